// `bound` with outliers beside trying every subset, and how it and `enclose` grow.

import { growthRow, peakMemory, typicalTimes } from '../growth.js';
import { bounded, loadPackage } from '../product.js';
import { agreement, peerRow, size, time } from '../report.js';
import { packedScenes, scenes } from '../scenes.js';

const SUBSETS = { count: 20, outliers: 3, seeds: 10 };
const COUNTS = [20, 200, 2_000];
const ENCLOSED = [1_000, 10_000, 100_000];
const SEEDS = 3;

/** @returns {Promise<import('../report.js').Results>} */
export async function measure() {
  const vesica = await loadPackage();
  const { row, check } = besideSubsets(vesica);
  const rows = [row, ...(await growthWithOutliers(vesica)), ...growthOfEnclose(vesica)];
  return { rows, checks: [check] };
}

/** @param {import('../product.js').Vesica} vesica */
function besideSubsets({ bound, enclose }) {
  const { count, outliers, seeds } = SUBSETS;
  const all = scenes('random', count, seeds);
  const choices = all.map((scene) => without(scene, outliers));
  const [ours, theirs] = typicalTimes([
    all.map((scene) => () => bounded(bound(scene, { outliers }))),
    choices.map((subsets) => () => subsets.map((subset) => bounded(bound(subset)))),
  ]);

  // Ellipses around the subsets' fine polygons come as close to the optimum as the polygons are fine.
  const vertices = (/** @type {(typeof all)[number]} */ subset) => {
    const { polygon = [], ellipse } = bounded(bound(subset, { method: 'tangent-polygon', m: 128 }));
    return polygon.length ? polygon : [ellipse];
  };
  const areas = all.map((scene, index) => ({
    ours: bounded(bound(scene, { outliers })).area,
    theirs: bounded(enclose(choices[index].flatMap((subset) => [...vertices(subset)]))).area,
  }));
  const work = `\`optimal\` with outliers, M = ${count}, q = ${outliers}`;
  return {
    row: peerRow(work, { ours, peer: 'every subset', theirs }, 50),
    check: agreement('The ellipse around every subset’s polygon', areas, 1e-3),
  };
}

/**
 * Half the ellipses may be wrong, which leaves the most outlines to sweep and the most sides.
 * @param {import('../product.js').Vesica} vesica
 */
async function growthWithOutliers({ bound }) {
  const lists = COUNTS.map((count) => packedScenes('random', count, SEEDS));
  const options = COUNTS.map((count) => ({ outliers: count / 2 }));
  const durations = typicalTimes(
    lists.map((list, step) => list.map((scene) => () => bounded(bound(scene, options[step])))),
  );
  // The first count is left out, as it needs less than the 64 KiB by which a wasm memory grows.
  const peaks = [];
  for (const step of [1, 2]) peaks.push(await peakMemory(lists[step][0], options[step]));
  return [
    growthRow('Time, q = M / 2', COUNTS, durations, time, 130),
    growthRow('Memory, q = M / 2', COUNTS.slice(1), peaks, size, 30),
  ];
}

/** @param {import('../product.js').Vesica} vesica */
function growthOfEnclose({ enclose }) {
  const ellipses = ENCLOSED.map((count) => scenes('random', count, SEEDS));
  const points = ellipses.map((list) => list.map((scene) => scene.map(({ cx, cy }) => [cx, cy])));
  return Object.entries({ points, ellipses }).map(([name, lists]) => {
    const calls = lists.map((list) => list.map((items) => () => bounded(enclose(items))));
    return growthRow(`Time of \`enclose\`, ${name}`, ENCLOSED, typicalTimes(calls), time, 13);
  });
}

/**
 * Each way to leave `count` of the items out.
 * @template Item
 * @param {Item[]} items
 * @param {number} count
 * @returns {Item[][]}
 */
function without(items, count) {
  if (count === 0) return [items];
  return items.flatMap((_, first) =>
    without(items.slice(first + 1), count - 1).map((rest) => items.slice(0, first).concat(rest)),
  );
}
