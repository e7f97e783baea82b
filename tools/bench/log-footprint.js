// A worker that reads and locates a log of so many ranges. It posts the milliseconds, and how much a
// fresh wasm memory grew. That memory never shrinks, so the growth is the peak.

import { parentPort, workerData } from 'node:worker_threads';
import { loadPackage } from './product.js';
import { spyOnMemory } from './spy.js';
import { duration, warmUp } from './timing.js';

const ANCHORS = [
  [0, 0],
  [20, 0],
  [20, 12],
  [0, 12],
  [10, 14],
];

/** @param {number} ranges */
function simulatedLog(ranges) {
  const rows = Array.from({ length: ranges }, (_, row) => {
    const [time, anchor] = [Math.floor(row / ANCHORS.length), row % ANCHORS.length];
    const [x, y] = ANCHORS[anchor];
    const range = Math.hypot(x - 10 - 4 * Math.cos(time / 20), y - 6 - 4 * Math.sin(time / 20));
    return `${time},A${anchor},${x},${y},${(range + (row % 7) / 7).toFixed(2)}`;
  });
  return ['time,anchor,x,y,range', ...rows].join('\n');
}

const bytes = spyOnMemory();
const { locate, parseRanges } = await loadPackage();
const play = (/** @type {string} */ log) => locate(parseRanges(log).epochs, { margin: 0.1 });
const [short, long] = [100, workerData].map(simulatedLog);
warmUp(() => play(short));
const before = bytes();
const ms = duration(() => play(long));
parentPort?.postMessage({ ms, bytes: bytes() - before });
