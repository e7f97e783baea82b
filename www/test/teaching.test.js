// The answers in docs/teaching.md, held to the package's numbers.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { bound, init, intersect } from 'vesica';
import { GALLERY, inputsOf, sceneOf } from './gallery.scenes.js';

await init();

const guide = readFileSync(new URL('../../docs/teaching.md', import.meta.url), 'utf8');
const answers = guide
  .split('## Answers')[1]
  .split('\n## ')[0]
  .split(/^\d+\. /m)
  .slice(1);
const lens = sceneOf('lens').ellipses;
const paper = (ellipses, m) => bound(ellipses, { method: 'tangent-polygon', m });
const radii = ({ ellipse: { rx, ry } }) => [Math.min(rx, ry), Math.max(rx, ry)];
const firstM = (holds) => Array.from({ length: 33 }, (_, m) => m).find(holds);

/** The radius from which the first `count` discs of the scene share a point. */
function meetingRadius(count) {
  const discs = sceneOf('pairs').ellipses.slice(0, count);
  let [apart, together] = [0.1, 1];
  while (together - apart > 1e-9) {
    const r = (apart + together) / 2;
    if (intersect(discs.map((disc) => ({ ...disc, rx: r, ry: r }))).kind === 'empty') apart = r;
    else together = r;
  }
  return together;
}

/** Whether the polygon has more vertices than m alone gives it. */
function isRepaired(ellipses, m) {
  const cuts = intersect(ellipses).arcs.map(({ sweep }) => Math.floor((sweep * m) / 360 + 1e-9));
  return paper(ellipses, m).polygon.length > cuts.reduce((sum, k) => sum + k + 2, 0);
}

/** For each exercise, the values that its answer prints in bold. */
const SOLUTIONS = [
  () => [intersect(lens).area, intersect(lens).arcs[0].sweep],
  () => {
    const vertices = paper(lens, 8).polygon.length;
    return [vertices / 2 - 2, vertices];
  },
  () => {
    const [coarse, best] = [paper(lens, 0), bound(lens)];
    const half = (axis) => Math.max(...coarse.polygon.map((vertex) => vertex[axis]));
    assert.equal(coarse.polygon.length, 4);
    return [half(0), half(1), radii(best)[0], coarse.area / best.area];
  },
  () => [meetingRadius(2), meetingRadius(3)],
  () => [bound(sceneOf('reuleaux').ellipses).lowerBound],
  () => {
    const scenes = GALLERY.map(({ scene }) => scene.ellipses).filter(
      (ellipses) => ellipses.length > 0 && intersect(ellipses).corners.length > 0,
    );
    return [firstM((m) => !scenes.some((ellipses) => isRepaired(ellipses, m)))];
  },
  () => {
    const area = (m) => paper(sceneOf('two-arcs').ellipses, m).area;
    const rise = firstM((m) => m > 0 && area(m) > area(m - 1));
    return [rise, area(rise - 1), area(rise)];
  },
  () => {
    const inputs = inputsOf(sceneOf('triangle'));
    return [paper(inputs, 32).polygon.length, bound(inputs).area / intersect(inputs).area];
  },
];

for (const [index, answer] of answers.entries()) {
  test(`the answer to exercise ${index + 1}`, () => {
    const printed = [...answer.matchAll(/\*\*(.+?)\*\*/g)].map(([, text]) => Number(text));
    const computed = SOLUTIONS[index]().map((value) => Number(value.toFixed(4)));
    assert.deepEqual(printed, computed);
  });
}

test('every exercise has an answer, and every scene that is named is in the gallery', () => {
  const exercises = guide
    .split('## Exercises')[1]
    .split('## Answers')[0]
    .match(/^\d+\. /gm);
  assert.deepEqual([exercises.length, answers.length], [SOLUTIONS.length, SOLUTIONS.length]);
  const named = [...guide.matchAll(/(?:Gallery, |In |^\d\. )"(.+?)"/gm)].map(([, title]) => title);
  const titles = GALLERY.map(({ title }) => title);
  assert(named.length >= 5);
  for (const title of named) assert(titles.includes(title), title);
});
