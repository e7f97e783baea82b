// Large scenes on the page, which a worker solves.

import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { bound, init, intersect } from 'vesica';
import { frames, toClient } from '../support/figure.js';
import { ellipsesOf } from '../support/page.js';
import { colourDistance, readPixels } from '../support/pixels.js';
import { assertAccessible, openSite } from '../support/site.js';
import { WITHOUT_WORKER, hold, release } from '../support/worker.js';

const ACCENT = [0xd1, 0x27, 0x3f];
/** Discs of radius 2 that each touch the unit disc, and so each own an arc. */
const RING = Array.from({ length: 2000 }, (_, k) => {
  const turn = (2 * Math.PI * k) / 2000;
  return { cx: -Math.cos(turn), cy: -Math.sin(turn), rx: 2, ry: 2, angle: 0 };
});
const LENS = [-0.5, 0.5].map((cx) => ({ cx, cy: 0, rx: 1, ry: 1, angle: 0 }));

before(init);

async function openHeld(t, options) {
  const page = await openSite(t, options);
  await hold(page);
  await page.evaluate((ellipses) => {
    window.figure = document.querySelector('vesica-figure');
    figure.ellipses = ellipses;
  }, RING);
  await working(page).waitFor();
  return page;
}

const working = (page) => page.getByRole('progressbar', { name: 'Working' });

async function settled(page) {
  await frames(page);
  await working(page).waitFor({ state: 'detached' });
}

/** The areas that the page shows, and its result, must be those of the package. */
async function assertExact(page) {
  await settled(page);
  const { ellipses, method, m, result } = await page.evaluate(() => ({
    ellipses: figure.ellipses,
    method: figure.method,
    m: figure.m,
    result: figure.result,
  }));
  assert.deepEqual(result, bound(ellipses, { method, m }));
  const [region, , area] = await page.locator('.areas td').allInnerTexts();
  const expected = [intersect(ellipses).area, result.area].map((it) => it.toPrecision(6));
  assert.deepEqual([region, area], expected);
}

async function isBoundDrawn(page) {
  await frames(page);
  const top = await toClient(page, [0, 1]);
  return (await readPixels(page)).near(top).some((it) => colourDistance(it, ACCENT) < 30);
}

test('the page says that it is working, until the result and its picture come', async (t) => {
  const page = await openHeld(t);
  await page.evaluate(() => void (figure.layers = 'bound'));
  assert.match(await page.locator('[part=caption]').innerText(), /Working/);
  assert.equal(await isBoundDrawn(page), false);
  await page.evaluate(() =>
    Promise.all(
      document
        .querySelector('page-progress .notice')
        .getAnimations()
        .map((it) => it.finished),
    ),
  );
  await assertAccessible(page);
  await release(page);
  await assertExact(page);
  assert.equal(await isBoundDrawn(page), true);

  for (const settings of [{ m: 4096 }, { method: 'expanded' }]) {
    await page.evaluate((it) => void Object.assign(figure, it), settings);
    await assertExact(page);
  }
});

test('an ellipse follows the pointer while the worker is busy', async (t) => {
  const page = await openHeld(t);
  await page.mouse.move(...(await toClient(page, [2.4, 1.6])));
  await page.mouse.down();
  await page.mouse.move(...(await toClient(page, [2.9, 2])), { steps: 5 });
  assert.notDeepEqual(await page.evaluate(() => figure.ellipses), RING);
  assert(await working(page).isVisible());
  await release(page);
  await settled(page);
  await page.mouse.up();
  await assertExact(page);
  assert((await page.evaluate(() => figure.result.area)) < 3);
});

test('work on a scene that has been replaced is dropped', async (t) => {
  const page = await openHeld(t);
  const worker = page.workers()[0] ?? (await page.waitForEvent('worker'));
  const ended = new Promise((end) => worker.once('close', end));
  await page.evaluate((ellipses) => void (figure.ellipses = ellipses), LENS);
  await ended;
  await assertExact(page);
});

test('a script that asks for the result does not wait for the worker', async (t) => {
  const page = await openHeld(t);
  const { method, m, result } = await page.evaluate(() => ({
    method: figure.method,
    m: figure.m,
    result: figure.result,
  }));
  assert.deepEqual(result, bound(RING, { method, m }));
});

test('the other tabs wait too, and then show a large scene', async (t) => {
  const page = await openHeld(t);
  await page.getByRole('tab', { name: 'Learn' }).click();
  const wait = page.getByText('being worked out');
  await wait.waitFor();
  await release(page);
  for (let step = 1; step <= 10; step++) {
    await page.getByRole('button', { name: `Step ${step}:` }).click();
    await settled(page);
    await wait.waitFor({ state: 'detached' });
  }
  await page.getByRole('tab', { name: 'Compare' }).click();
  await page
    .getByRole('row', { name: /Expanded/ })
    .getByRole('cell', { name: bound(RING, { method: 'expanded' }).area.toPrecision(4) })
    .waitFor();
  await page.waitForSelector('vesica-chart');
});

test('Cancel takes back the change that the page is working on', async (t) => {
  const page = await openHeld(t);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await settled(page);
  assert.equal((await ellipsesOf(page)).length, 3);
});

test('a wait for another method offers no Cancel, which would undo the last edit', async (t) => {
  const page = await openHeld(t);
  await release(page);
  await settled(page);
  await hold(page);
  await page.evaluate(() => void (figure.method = 'expanded'));
  await working(page).waitFor();
  assert.equal(await page.getByRole('button', { name: 'Cancel' }).count(), 0);
});

test('a long list is checked, kept exactly, and brought back by a reset', async (t) => {
  const page = await openHeld(t);
  const set = (list) => page.evaluate((it) => void (figure.ellipses = it), list);
  await assert.rejects(set(RING.with(1500, { ...RING[0], ry: -1 })), /ellipse 1501: ry must be/);
  await page.getByRole('button', { name: 'Add an ellipse' }).click();
  await page.evaluate(() => figure.reset());
  assert.deepEqual(await ellipsesOf(page), RING);
  const labelled = RING.with(1999, { ...RING[0], label: 'Last' });
  await set(labelled);
  assert.deepEqual(await ellipsesOf(page), labelled);
});

test('without a worker, the page says so and solves in place', async (t) => {
  const page = await openSite(t, WITHOUT_WORKER);
  await page.evaluate((ellipses) => {
    window.figure = document.querySelector('vesica-figure');
    figure.ellipses = ellipses;
  }, RING);
  await page.locator('.toast', { hasText: 'cannot be solved in the background' }).waitFor();
  await assertExact(page);
});
