// The controls of steps 8 and 9, and the reasons that the lesson gives in numbers.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkEquations } from '../support/equations.js';
import { frames, press } from '../support/figure.js';
import { TRIO, canvasOf, ellipsesOf, goTo, openLearn, substeps, textOf } from '../support/learn.js';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

async function openAt(t, step, substep, options) {
  const page = await openLearn(t, options);
  await goTo(page, step);
  for await (const name of substeps(page)) if (name === substep) return page;
  assert.fail(`there is no ${substep}`);
}

/** Checks the printed spread against the table above it, and returns it. */
async function checkedSpread(page) {
  const printed = Number(/σ ?= ?([\d.]+)/.exec(await textOf(page))[1]);
  const [weights, positions] = await page
    .locator('.learn-formula mtr')
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.querySelectorAll('mn')].map((it) => Number(it.textContent.replace('−', '-'))),
      ),
    );
  const square = weights.reduce((sum, weight, index) => sum + weight * positions[index] ** 2, 0);
  assert(Math.abs(Math.sqrt(square) - printed) <= 0.005, `${printed} from ${positions}`);
  return printed;
}

test('the line turns by keys and by a drag, and the spread follows from its table', async (t) => {
  const page = await openAt(t, 9, 'spread');
  const slider = page.getByRole('slider', { name: 'The angle of the line' });
  const [spread, picture] = [await checkedSpread(page), await canvasOf(page)];
  await slider.press('Home');
  await slider.press('ArrowRight');
  await checkedSpread(page);
  assert.notEqual(await canvasOf(page), picture);
  assert.equal(await slider.inputValue(), '1');

  // The line now runs almost level through the middle of the picture.
  const { x, y, width, height } = await page.locator('vesica-figure canvas').first().boundingBox();
  await page.mouse.move(x + width / 2 + 150, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 150, y + height / 2 - 150, { steps: 3 });
  await page.mouse.up();
  assert.notEqual(await checkedSpread(page), spread);
  assert(Math.abs((await slider.inputValue()) - 45) <= 1);
  assert.deepEqual(await ellipsesOf(page), TRIO);
});

for (const substep of ['centers', 'half']) {
  test(`the sums of "${substep}" check for every other ellipse`, async (t) => {
    const page = await openAt(t, 9, substep);
    for (const stop of [0, 25, 50, 75, 99, 100]) {
      await page.getByRole('slider').fill(String(stop));
      await frames(page);
      assert((await checkEquations(page)) >= 1);
    }
    assert.match(await textOf(page), substep === 'half' ? /= ?0\.50/ : /= ?1\.00 ?≤ ?1/);
  });
}

test('step 8 has an inequality for each vertex, and says why one that seems to touch has no ring', async (t) => {
  const page = await openAt(t, 8, 'unknowns');
  await press(page, 'Previous vertex');
  assert.match(await textOf(page), /Vertex 10 of 10: \|Qv\+d\|=0\.\d\d/);
  await goTo(page, 8, 4);
  assert.match(await textOf(page), /does not quite touch: \|Qv\+d\|=0\.99\d+<1/);
});

test('step 5 counts points before it names m, and step 6 cuts with the n that it computed', async (t) => {
  const page = await openAt(t, 5, 'touch');
  assert.doesNotMatch(await textOf(page), /\bm\b/);
  await page.getByRole('slider').fill('16');
  assert.equal(await page.evaluate(() => figure.m), 16);
  await goTo(page, 6);
  await frames(page);
  assert.equal(await checkEquations(page), 2);
  const n = (await page.locator('.learn-formula mn').allTextContents()).slice(-2);
  await press(page, 'Next');
  await frames(page);
  const used = await page.locator('.learn-formula mn').allTextContents();
  assert(
    n.every((it) => used.includes(it)),
    `${n} in ${used}`,
  );
});

for (const options of [PHONE, { viewport: { width: 700, height: 500 } }, {}]) {
  test(`the toolbar is beside the lesson's picture at ${options.viewport?.width ?? 1280} pixels`, async (t) => {
    const page = await openLearn(t, options);
    const [picture, tools] = await Promise.all(
      ['vesica-figure canvas', '.toolbar'].map((it) => page.locator(it).first().boundingBox()),
    );
    assert(tools.x >= picture.x + picture.width || tools.y + tools.height <= picture.y);
  });
}
