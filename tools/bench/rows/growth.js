// How the time and memory of `bound` grow with each tenfold step in the number of inputs.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { bounded, loadPackage } from '../product.js';
import { count, size, time, times } from '../report.js';
import { KINDS, mixedScenes, packedScenes } from '../scenes.js';
import { Stopwatch, warmUp } from '../timing.js';

const COUNTS = [1_000, 10_000, 100_000];
const SEEDS = 3;
const ROUNDS = 3;

/** @returns {Promise<import('../report.js').Results>} */
export async function measure() {
  const { bound } = await loadPackage();
  const rows = [];
  for (const [kind, name] of KINDS) {
    const lists = COUNTS.map((ellipses) => packedScenes(kind, ellipses, SEEDS));
    const peaks = [];
    for (const [scene] of lists) peaks.push(await peakMemory(scene));
    rows.push(growthRow(`Time, ${name}`, durations(bound, lists), time, 13));
    rows.push(growthRow(`Memory, ${name}`, peaks, size, 12));
    const mixed = COUNTS.map((inputs) => mixedScenes(kind, inputs, SEEDS));
    rows.push(growthRow(`Time, half-planes too, ${name}`, durations(bound, mixed), time, 15));
  }
  return { rows };
}

/**
 * The typical milliseconds for a scene of each list.
 * @param {import('../product.js').Vesica['bound']} bound
 * @param {import('../../../www/lib/types.js').Inputs[][]} lists
 */
function durations(bound, lists) {
  warmUp(() => bound(lists[0][0]));
  const watches = lists.map(
    (list) => new Stopwatch(list.map((scene) => () => bounded(bound(scene)))),
  );
  for (let round = 0; round < ROUNDS; round++) for (const watch of watches) watch.pass();
  return watches.map((watch) => watch.milliseconds);
}

/**
 * @param {Float64Array} scene
 * @returns {Promise<number>}
 */
async function peakMemory(scene) {
  const worker = new Worker(new URL('../footprint.js', import.meta.url), { workerData: scene });
  const [bytes] = await once(worker, 'message');
  return bytes;
}

/**
 * @param {string} work
 * @param {number[]} values One for each count.
 * @param {(value: number) => string} format
 * @param {number} limit
 * @returns {import('../report.js').Row}
 */
function growthRow(work, values, format, limit) {
  const steps = values.slice(1).map((value, index) => value / values[index]);
  return {
    work: `${work}, M = ${COUNTS.map(count).join(' → ')}`,
    ours: values.map(format).join(' → '),
    beside: 'itself',
    ratio: steps.map(times).join(', '),
    target: `at most ${times(limit)} a step`,
    met: steps.every((step) => step <= limit),
  };
}
