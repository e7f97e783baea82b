// A worker that posts how much one call of `bound` grows a fresh wasm memory. That memory never
// shrinks, so the growth is the peak.

import { parentPort, workerData } from 'node:worker_threads';
import { bounded, loadPackage } from './product.js';
import { spyOnMemory } from './spy.js';

const bytes = spyOnMemory();
const { bound } = await loadPackage();
const before = bytes();
bounded(bound(workerData.scene, workerData.options));
parentPort?.postMessage(bytes() - before);
