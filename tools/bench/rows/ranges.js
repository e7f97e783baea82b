// `locate` from Python beside SciPy's least squares, and how a log's time and memory grow.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { installPackage } from '../../scripts/python.js';
import { fromRoot, output } from '../../scripts/shell.js';
import { installPythonPeers } from '../peers/install.js';
import { QUIET } from '../product.js';
import { growthRow } from '../growth.js';
import { peerRow, size, time } from '../report.js';
import { median } from '../timing.js';

const COUNTS = [10_000, 100_000, 1_000_000];

/** @returns {Promise<import('../report.js').Results>} */
export async function measure() {
  const { python, versions } = installPythonPeers();
  installPackage(python, [], QUIET);
  /** @type {{ epochs: number, times: Record<string, number[]>, held: number, error: number }} */
  const { epochs, times, held, error } = JSON.parse(
    output(python, [fromRoot('tools/bench/peers/ranges.py')], {
      env: { ...process.env, OPENBLAS_NUM_THREADS: '1' },
    }),
  );
  const [ours, theirs] = [times.vesica, times.scipy].map((it) => median(it) / epochs);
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
        text: `${held} of ${epochs} bounds hold the truth. SciPy's median error is ${error.toFixed(2)}.`,
        passed: held === epochs && error < 1,
      },
    ],
    versions,
  };
}
