// Measuring and reporting how time and memory grow with each tenfold step in the number of inputs.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { count, times } from './report.js';
import { Stopwatch, warmUp } from './timing.js';

const ROUNDS = 3;

/**
 * The typical milliseconds of a call in each list. The lists take turns.
 * @param {(() => unknown)[][]} lists
 */
export function typicalTimes(lists) {
  warmUp(lists[0][0]);
  const watches = lists.map((calls) => new Stopwatch(calls));
  for (let round = 0; round < ROUNDS; round++) for (const watch of watches) watch.pass();
  return watches.map((watch) => watch.milliseconds);
}

/**
 * How many bytes one call of `bound` adds to a fresh wasm memory.
 * @param {Float64Array} scene
 * @param {import('../../www/lib/types.js').BoundOptions} options
 * @returns {Promise<number>}
 */
export async function peakMemory(scene, options = {}) {
  const workerData = { scene, options };
  const worker = new Worker(new URL('./footprint.js', import.meta.url), { workerData });
  const [bytes] = await once(worker, 'message');
  return bytes;
}

/**
 * @param {string} work
 * @param {number[]} counts
 * @param {number[]} values One for each count.
 * @param {(value: number) => string} format
 * @param {number} limit
 * @returns {import('./report.js').Row}
 */
export function growthRow(work, counts, values, format, limit) {
  const steps = values.slice(1).map((value, index) => value / values[index]);
  return {
    work: `${work}, M = ${counts.map(count).join(' → ')}`,
    ours: values.map(format).join(' → '),
    beside: 'itself',
    ratio: steps.map(times).join(', '),
    target: `at most ${times(limit)} a step`,
    met: steps.every((step) => step <= limit),
  };
}
