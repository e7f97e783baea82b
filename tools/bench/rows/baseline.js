// Scenes of ellipses alone, beside another build of the package: the one in the checkout that
// VESICA_BASELINE names.

import { bounded, loadPackage } from '../product.js';
import { agreement, count, time, times } from '../report.js';
import { KINDS, scenes } from '../scenes.js';
import { Stopwatch, warmUp } from '../timing.js';

/** Each call that is timed takes this many ellipses in all, so that the clock resolves it. */
const BATCH = 2_000;
const COUNTS = [2, 20, 2_000];
const ROUNDS = 200;
/** That of `optimal`. Two builds may round differently. */
const TOLERANCE = 1e-9;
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
  const areas = [];
  for (const [kind, name] of KINDS) {
    for (const ellipses of COUNTS) {
      const batch = scenes(kind, ellipses, BATCH / ellipses);
      const calls = builds.map(
        ({ bound }) =>
          () =>
            batch.map((scene) => bound(scene)),
      );
      const [results, expected] = calls.map((call) => call());
      for (const [index, result] of results.entries())
        areas.push({ ours: bounded(result).area, theirs: bounded(expected[index]).area });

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
  return { rows, checks: [agreement('Baseline', areas, TOLERANCE)] };
}
