// The exercise of step 10, as a quiz on the host page sees it.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, drag, frames, openFigure, press, SCRIPT, tag } from '../support/figure.js';

const EXERCISE = 'step="10" readonly controls="reset reveal undo" view="0 0 2"';
/** By symmetry and its corners, the least ellipse around the lens of two unit circles 1 apart. */
const LEAST = { cx: 0, cy: 0, rx: 0.5, ry: Math.sqrt(0.75), angle: 0 };

const attempt = (page) => page.evaluate(() => figure.attempt);
const takeEvents = (page) => page.evaluate(() => events.splice(0));

test('the score is there from the start, and follows drags, keys and undo', async (t) => {
  const page = await openFigure(t, SCRIPT + tag(EXERCISE));
  const first = await attempt(page);
  assert.deepEqual([first.contains, first.revealed], [false, false]);
  assert(first.outside > 0 && first.outside < 1);
  assertNear(first, { area: Math.PI * first.ellipse.rx * first.ellipse.ry }, 1e-12);

  await drag(page, [0.1, 0.1], [0.4, 0.1]);
  const dragged = await attempt(page);
  assertNear(dragged.ellipse, { cx: 0.3, cy: 0 });
  assert(dragged.outside > first.outside);
  assert.match((await takeEvents(page)).join(), /^(input,)+change$/);

  await page.keyboard.press('x');
  assert((await attempt(page)).area > dragged.area);
  assert.deepEqual(await takeEvents(page), ['input', 'change']);
  await page
    .getByRole('status')
    .filter({ hasText: /^Your ellipse: centre 0.3/ })
    .waitFor({ state: 'attached' });
  await press(page, 'Undo');
  assert.deepEqual([await attempt(page), await takeEvents(page)], [dragged, ['input', 'change']]);

  await press(page, 'Reveal the optimum');
  assert.deepEqual(
    [(await attempt(page)).revealed, await takeEvents(page)],
    [true, ['input', 'change']],
  );
  await press(page, 'Reset');
  assert.deepEqual(await attempt(page), first);
});

test('a script sets the ellipse, and it is marked by the true optimum', async (t) => {
  const page = await openFigure(t, SCRIPT + tag(EXERCISE));
  const mark = (ellipse) =>
    page.evaluate((it) => Object.assign(figure, { attempt: it }).attempt, ellipse);
  const first = await attempt(page);
  const best = await mark(LEAST);
  assert.deepEqual([best.ellipse, best.contains, best.outside], [LEAST, true, 0]);
  assertNear(best, { ratio: 1 }, 1e-6);
  assertNear(await mark({ cx: 0, cy: 0, rx: 1, ry: 1 }), { ratio: 4 / Math.sqrt(3) }, 1e-6);
  assert.equal((await mark({ ...LEAST, rx: 0.499 })).contains, false);
  assert.equal((await mark({ ...LEAST, cx: 5 })).outside, 1);
  assert.deepEqual(await mark(best), best);

  await assert.rejects(mark({ ...LEAST, rx: -1 }), /rx/);
  assert.deepEqual([await attempt(page), await mark(null)], [best, first]);
  assert.deepEqual(await takeEvents(page), []);
  assert.equal(await page.evaluate(() => Object.assign(figure, { step: null }).attempt), undefined);
});

test('it works with cuts, and Undo does not take back what the author set', async (t) => {
  const page = await openFigure(t, SCRIPT + tag(EXERCISE));
  const whole = await attempt(page);
  await page.evaluate(() => void (figure.cuts = [{ kind: 'wall', x: 0, y: 0, angle: 0 }]));
  assert((await attempt(page)).ellipse.cy > whole.ellipse.cy + 0.3);
  await frames(page);
  assert(await page.getByRole('button', { name: 'Undo' }).isDisabled());
});
