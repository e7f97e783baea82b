// The lesson on scenes with walls, strips and wedges.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sceneOf } from '../gallery.scenes.js';
import { checkEquations } from '../support/equations.js';
import { drag, press } from '../support/figure.js';
import { goTo, openLearn, substeps, textOf } from '../support/learn.js';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

/** By scene of the gallery: what some substeps say, and how many equations are printed at least. */
const WALKS = {
  corridor: [
    {
      region: /rules out its hatched side/,
      corners: /inside all the other shapes/,
      owner: /This arc belongs to Odometry/,
      touch: /A straight edge wastes nothing/,
      share: /It is the only arc/,
      tangent: /A straight edge is its own tangent/,
      proof: /Nothing can be smaller/,
    },
    20,
  ],
  triangle: [
    {
      owner: /This edge belongs to Wall \d.* no arc/,
      touch: /only straight edges. It is a polygon already/,
      polygon: /= ?1\.000.* has 3 vertices/,
      noRepair: /nothing to repair/,
      least: /3 of 3 vertices block it. The bound is 0% larger/,
      round: /the optimum already/,
      weights: /(0\.3[34] ?[+=] ?){3}1\.00/,
    },
    10,
  ],
};

for (const [id, [words, leastEquations]] of Object.entries(WALKS)) {
  test(`every substep fits a phone, and its words and sums are right, for the ${id}`, async (t) => {
    const { ellipses, cuts } = sceneOf(id);
    const page = await openLearn(t, { ellipses, cuts, ...PHONE });
    const unseen = new Set(Object.keys(words));
    let equations = 0;
    for await (const name of substeps(page)) {
      const text = await textOf(page);
      assert.doesNotMatch(text, /NaN|undefined|null|Infinity/);
      if (unseen.delete(name)) assert.match(text, words[name]);
      equations += await checkEquations(page);
      const last = page.locator('.learn-page > :not(.learn-aside, .visually-hidden)').last();
      const { y, height } = await last.boundingBox();
      const overflows = await page
        .locator('.learn-formula math')
        .evaluateAll((all) => all.some((it) => it.scrollWidth > it.clientWidth + 1));
      assert(y + height <= PHONE.viewport.height && !overflows, name);
    }
    assert.deepEqual([...unseen], []);
    assert(equations >= leastEquations, `only ${equations} equations`);
  });
}

test('a wedge’s apex is a crossing, and its edges are sides', async (t) => {
  const { ellipses, cuts } = sceneOf('bearing');
  const page = await openLearn(t, { ellipses, cuts });
  await goTo(page, 2, 1);
  await press(page, 'Previous crossing');
  assert.match(await textOf(page), /the two edges of Bearing lies in every shape, so it is kept/);
  await goTo(page, 4);
  await press(page, 'Next side');
  assert.match(await textOf(page), /This edge belongs to Bearing/);
  await press(page, 'Next');
  assert.match(await textOf(page), /a ?= ?6\.00/);
});

test('a scene of the gallery counts as changed once a wall has moved', async (t) => {
  const page = await openLearn(t);
  await press(page, 'Gallery');
  await press(page, /^Around a triangle/);
  assert.doesNotMatch(await textOf(page), /was changed/);
  assert.match(await page.locator('[part=caption]').innerText(), /the smallest possible ellipse/);
  await drag(page, [-3, -1], [-3, -0.5]);
  assert.match(await textOf(page), /before the scene was changed/);
});
