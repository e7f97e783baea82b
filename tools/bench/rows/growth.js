// How the time and memory of `bound` grow with each tenfold step in the number of inputs.

import { growthRow, peakMemory, typicalTimes } from '../growth.js';
import { bounded, loadPackage } from '../product.js';
import { size, time } from '../report.js';
import { KINDS, mixedScenes, packedScenes } from '../scenes.js';

const COUNTS = [1_000, 10_000, 100_000];
const SEEDS = 3;

/** @returns {Promise<import('../report.js').Results>} */
export async function measure() {
  const { bound } = await loadPackage();
  /** @param {import('../../../www/lib/types.js').Inputs[][]} lists */
  const durations = (lists) =>
    typicalTimes(lists.map((list) => list.map((scene) => () => bounded(bound(scene)))));
  const rows = [];
  for (const [kind, name] of KINDS) {
    const lists = COUNTS.map((ellipses) => packedScenes(kind, ellipses, SEEDS));
    const peaks = [];
    for (const [scene] of lists) peaks.push(await peakMemory(scene));
    rows.push(growthRow(`Time, ${name}`, COUNTS, durations(lists), time, 13));
    rows.push(growthRow(`Memory, ${name}`, COUNTS, peaks, size, 12));
    const mixed = COUNTS.map((inputs) => mixedScenes(kind, inputs, SEEDS));
    rows.push(growthRow(`Time, half-planes too, ${name}`, COUNTS, durations(mixed), time, 15));
  }
  return { rows };
}
