// `locate` from Python beside SciPy's least squares, and how a log's time and memory grow.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { growthRow } from '../growth.js';
import { runBesidePeers } from '../peers/install.js';
import { peerRow, size, time } from '../report.js';
import { median } from '../timing.js';

const EPOCHS = 500;
const COUNTS = [10_000, 100_000, 1_000_000];

/** @returns {Promise<import('../report.js').Results>} */
export async function measure() {
  const { results, versions } = runBesidePeers('ranges.py', { epochs: EPOCHS });
  /** @type {{ times: Record<string, number[]>, held: number, error: number }} */
  const { times, held, error } = results;
  const [ours, theirs] = [times.vesica, times.scipy].map((it) => median(it) / EPOCHS);
  const peer = "SciPy's `least_squares`";

  /** @type {{ ms: number, bytes: number }[]} */
  const runs = [];
  for (const workerData of COUNTS) {
    const worker = new Worker(new URL('../log-footprint.js', import.meta.url), { workerData });
    runs.push((await once(worker, 'message'))[0]);
  }
  const work = 'to read and locate M ranges';
  const [durations, peaks] = [runs.map((it) => it.ms), runs.map((it) => it.bytes)];
  return {
    rows: [
      peerRow('`locate` from Python, an epoch of 6 ranges', { ours, peer, theirs }, 30),
      growthRow(`Time ${work}`, COUNTS, durations, time, 13),
      growthRow(`Wasm memory ${work}`, COUNTS, peaks, size, 13),
    ],
    checks: [
      {
        text: `${held} of ${EPOCHS} bounds hold the truth. SciPy's median error is ${error.toFixed(2)}.`,
        passed: held === EPOCHS && error < 1,
      },
    ],
    versions,
  };
}
