// Scenes of ellipses alone, beside another build of the package: the one in the checkout that
// VESICA_BASELINE names.

import { isDeepStrictEqual } from 'node:util';
import { loadPackage } from '../product.js';
import { count, time, times } from '../report.js';
import { KINDS, scenes } from '../scenes.js';
import { Stopwatch, warmUp } from '../timing.js';

/** Each call that is timed takes this many ellipses in all, so that the clock resolves it. */
const BATCH = 2_000;
const COUNTS = [2, 20, 2_000];
const ROUNDS = 200;
const LIMIT = 1.05;
const TARGET = `at most ${times(LIMIT)}`;

/** @returns {Promise<import('../report.js').Results>} */
export async function measure() {
  const folder = process.env['VESICA_BASELINE'];
  if (!folder) {
    return {
      rows: [{ work: 'Ellipses alone, beside `VESICA_BASELINE`', ours: '', target: TARGET }],
    };
  }
  const builds = [await loadPackage(), await loadPackage(folder)];
  const rows = [];
  let [same, total] = [0, 0];
  for (const [kind, name] of KINDS) {
    for (const ellipses of COUNTS) {
      const batch = scenes(kind, ellipses, BATCH / ellipses);
      const calls = builds.map(
        ({ bound }) =>
          () =>
            batch.map((scene) => bound(scene)),
      );
      const [results, expected] = calls.map((call) => call());
      same += results.filter((result, index) => isDeepStrictEqual(result, expected[index])).length;
      total += batch.length;

      calls.forEach(warmUp);
      const watches = calls.map((call) => new Stopwatch([call]));
      for (let round = 0; round < ROUNDS; round++) for (const watch of watches) watch.pass();
      const [ours, theirs] = watches.map((watch) => watch.milliseconds / batch.length);
      rows.push({
        work: `Ellipses alone, ${name}, M = ${count(ellipses)}`,
        ours: time(ours),
        beside: `baseline ${time(theirs)}`,
        ratio: times(ours / theirs),
        target: TARGET,
        met: ours / theirs <= LIMIT,
      });
    }
  }
  const text = `Baseline: ${count(same)} of ${count(total)} results are the same in every bit.`;
  return { rows, checks: [{ text, passed: same === total }] };
}
