// What an author's script can do with a figure: answer a drag, follow the view, and compute.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/browser.js';
import { SCRIPT, assertNear, drag, frames, openFigure, press, tag } from '../support/figure.js';

const VIEW = 'view="0 0 3" style="width: 600px"';
const sceneOf = (page) => page.evaluate(() => figure.scene);

/** Each runs in the page as a listener, and marks the first ellipse's height in its own way. */
const ANSWERS = {
  guides: () => (figure.guides = [{ kind: 'ellipse', ...Vesica.sum(...figure.ellipses) }]),
  cuts: () => (figure.cuts = `wall 0 ${figure.ellipses[0].cy - 0.5} 0`),
  ellipses: () => {
    const [first, second] = figure.ellipses;
    figure.ellipses = [first, { ...second, cy: first.cy }];
  },
  scene: () =>
    (figure.scene = { ...figure.scene, version: 2, points: [{ x: 0, y: figure.ellipses[0].cy }] }),
};
const MARKED_HEIGHT = {
  guides: ({ guides }) => guides[0].cy,
  cuts: ({ cuts }) => cuts[0].y + 0.5,
  ellipses: ({ ellipses }) => ellipses[1].cy,
  scene: ({ points }) => points[0].y,
};

for (const [name, answer] of Object.entries(ANSWERS)) {
  test(`a listener may set ${name} during a drag, which goes on and is one undo step`, async (t) => {
    const page = await openFigure(t, SCRIPT + tag(`${VIEW} controls="full"`));
    const before = await sceneOf(page);
    await page.evaluate(`figure.addEventListener('input', window.answer = ${answer})`);
    await drag(page, [-1, 0.3], [-1, 1.2]);
    const after = await sceneOf(page);
    assertNear(
      { cy: after.ellipses[0].cy, marked: MARKED_HEIGHT[name](after) },
      { cy: 0.9, marked: 0.9 },
      0.03,
    );
    assert.deepEqual(await page.evaluate(() => events), ['input', 'input', 'input', 'change']);

    // The listener also answers the undo and the redo, and neither answer is a step.
    await page.keyboard.press('Control+z');
    assert.deepEqual((await sceneOf(page)).ellipses, before.ellipses);
    await page.keyboard.press('Control+y');
    assert.deepEqual(await sceneOf(page), after);

    await page.evaluate(() => figure.removeEventListener('input', answer));
    await page.keyboard.press('Control+z');
    await frames(page);
    assert.deepEqual((await sceneOf(page)).ellipses, before.ellipses);
    assert(await page.getByRole('button', { name: 'Undo' }).isDisabled());
  });
}

test('a listener may hold the dragged ellipse to a line, and Reset undoes that too', async (t) => {
  const page = await openFigure(t, SCRIPT + tag(VIEW));
  await page.evaluate(() =>
    figure.addEventListener('input', () => {
      figure.ellipses = figure.ellipses.map((ellipse) => ({ ...ellipse, cy: 0 }));
    }),
  );
  await drag(page, [-1, 0.3], [-1.9, 1.2]);
  assertNear((await sceneOf(page)).ellipses[0], { cx: -1.4, cy: 0 }, 0.03);
  await press(page, 'Reset');
  assert.equal((await sceneOf(page)).ellipses[0].cx, -0.5);
});

test('viewchange follows a pan, a zoom and a fit, and not an edit', async (t) => {
  const page = await openFigure(t, SCRIPT + tag(VIEW));
  await frames(page);
  await page.evaluate(() => {
    window.count = 0;
    figure.addEventListener('viewchange', () => count++);
  });
  const countAfter = async (action) => {
    await action;
    await frames(page);
    return page.evaluate(() => [count, (count = 0)][0]);
  };
  assert.equal(await countAfter(drag(page, [-1, 0.3], [-1, 0.8])), 0);
  assert.equal(await countAfter(drag(page, [0, -2], [1, -2])), 3);
  assert.equal(await countAfter(press(page, 'Zoom in')), 1);
  assert.equal(await countAfter(press(page, 'Fit all')), 1);
  assert.equal(await countAfter(press(page, 'Fit all')), 0);

  // Each new guide widens the fitted view.
  await page.evaluate(() =>
    figure.addEventListener('viewchange', () => (figure.guides = `ellipse 0 0 ${10 * count} 1`)),
  );
  assert.equal(
    await countAfter(
      page.evaluate(
        () => void Object.assign(figure, { method: 'expanded', guides: 'path 0 0 5 5' }),
      ),
    ),
    1,
  );
});

test('a locked ellipse stays, is said to be locked, and has no Delete', async (t) => {
  const html = `<vesica-figure ellipses="0 0 1 1 locked 'prior'; 0 0 2 2" controls="full" ${VIEW}></vesica-figure>`;
  const page = await openFigure(t, SCRIPT + html);
  await drag(page, [1, 0], [1.5, 0]);
  const [prior, other] = (await sceneOf(page)).ellipses;
  assertNear({ prior: prior.cx, other: other.cx }, { prior: 0, other: 0.5 }, 0.03);
  await page.keyboard.press('n');
  await page.getByText(/^prior: .* It is locked\./).waitFor({ state: 'attached' });
  assert(await page.getByRole('button', { name: 'Delete' }).isDisabled());
});

test('Vesica has the compute functions, and says when it is too soon for them', async (t) => {
  const early = `<script>
    window.disc = { cx: 0, cy: 0, rx: 1, ry: 1 };
    try { Vesica.sum(disc, disc) } catch (error) { window.message = error.message }
  </script>`;
  const page = await openPage(t, { html: SCRIPT + early + tag() + SCRIPT });
  assert.match(await page.evaluate(() => message), /not ready.*a figure’s `ready`/);
  const { names, sum, area } = await page.evaluate(async () => {
    await figure.ready;
    const inputs = [disc, ...Vesica.strip([0, 0], [0, 1], 4)];
    return {
      names: Object.keys(Vesica),
      sum: Vesica.sum(disc, disc),
      area: Vesica.bound(inputs).area,
    };
  });
  assertNear({ ...sum, area }, { rx: 2, ry: 2, area: Math.PI }, 1e-6);
  const others = ['parse', 'toSVG', 'parseRanges', 'locate', 'calibrate'];
  assert.deepEqual(
    names,
    Object.keys(await import('vesica')).filter((it) => !others.includes(it)),
  );
});
