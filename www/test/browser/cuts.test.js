// Walls, strips and wedges, in the element and on the page.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browsers } from '../support/browser.js';
import { SCRIPT, assertNear, drag, openFigure, tag, toClient } from '../support/figure.js';
import {
  choose,
  closeDialog,
  downloadBy,
  importText,
  openDialog,
  reload,
} from '../support/page.js';
import { assertAccessible, openSite } from '../support/site.js';

const DISC = { cx: 0, cy: 0, rx: 1, ry: 1, angle: 0 };
const WALL = { kind: 'wall', x: 0, y: 0, angle: 90 };
const STRIP = { kind: 'strip', x: 0, y: 0, angle: 0, width: 1 };
const WEDGE = { kind: 'wedge', x: -2, y: 0, angle: 0, opening: 40 };
/** The least ellipse around half of the unit disc. */
const HALF_DISC_BOUND = (4 * Math.PI) / 27 ** 0.5;

const read = (page, name) => page.$eval('vesica-figure', (figure, key) => figure[key], name);

async function openPageWith(t, cuts) {
  const page = await openSite(t);
  await importText(page, { version: 2, ellipses: [DISC], cuts, method: 'optimal' });
  return page;
}

for (const { browser, skip } of browsers) {
  test(`a wall dragged through the region empties it, in ${browser}`, { skip }, async (t) => {
    const html = SCRIPT + tag('cuts="wall 0.7 0 90" method="optimal" view="0 0 1.5"');
    const page = await openFigure(t, html, { browser });
    const areas = [(await read(page, 'result')).area];
    for (const x of [0.7, 0.2, -0.3]) {
      await drag(page, [x, -1.3], [x - 0.5, -1.3]);
      areas.push((await read(page, 'result')).area);
    }
    assert(areas[0] > areas[1] && areas[1] > areas[2] && areas[2] > 0, `areas ${areas}`);
    assert.deepEqual(await read(page, 'result'), { status: 'empty', witnesses: [1, 2] });
    assertNear((await read(page, 'cuts'))[0], { x: -0.8, y: 0, angle: 90 }, 0.05);
    assert.equal(await page.evaluate(() => events.filter((it) => it === 'change').length), 3);

    await page.keyboard.down('Control');
    await page.keyboard.press('z');
    await page.keyboard.up('Control');
    assert.equal((await read(page, 'result')).area, areas[2]);
  });
}

test('the attribute and the property set the cuts, over those of a scene', async (t) => {
  const scene = JSON.stringify({ version: 2, ellipses: [DISC], cuts: [STRIP], caption: 'Kept' });
  const page = await openFigure(t, `${SCRIPT}<vesica-figure scene='${scene}'></vesica-figure>`);
  const set = (name, value) =>
    page.evaluate(([key, it]) => ((figure[key] = it), figure.cuts), [name, value]);
  assert.deepEqual(await read(page, 'cuts'), [STRIP]);
  assert.deepEqual(await set('cuts', 'wall 0 0 90; wedge -2 0 0 40'), [WALL, WEDGE]);
  assert.deepEqual(await set('ellipses', [{ ...DISC, rx: 2 }]), [WALL, WEDGE]);
  const labelled = { ...WALL, label: '<b>' };
  assert.deepEqual(await set('cuts', [{ normal: [3, 0], offset: 0, label: '<b>' }]), [labelled]);
  await assert.rejects(set('cuts', [{ ...STRIP, width: -1 }]), /cut 1: width must be/);

  await page.locator('canvas').first().press('w');
  await page.evaluate(() => figure.reset());
  const { cuts, ellipses, caption } = await read(page, 'scene');
  assert.deepEqual([cuts, ellipses[0].rx, caption], [[labelled], 2, 'Kept']);
  assert.deepEqual(await set('cuts', ''), []);
  assert.deepEqual(await set('cuts', null), [STRIP]);
});

test('a bad cuts attribute is reported, and the ellipses still show', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('cuts="wedge 0 0 0 180"'));
  assert.match(await page.getByRole('alert').innerText(), /cuts.*cut 1: opening must be/);
  assert.equal((await read(page, 'ellipses')).length, 2);
});

test('the cuts outlast a bad ellipses attribute', async (t) => {
  const page = await openFigure(
    t,
    `${SCRIPT}<vesica-figure id="figure" ellipses="0 0 x 1" cuts="wall 0 0 90"></vesica-figure>`,
  );
  await page.evaluate(() => figure.setAttribute('ellipses', '0 0 1 1'));
  assert.deepEqual([await read(page, 'ellipses'), await read(page, 'cuts')], [[DISC], [WALL]]);
});

test('a figure that has all the cuts it can hold says why it adds no more', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('controls="full"'));
  await page.evaluate((wall) => void (figure.cuts = Array(1000).fill(wall)), WALL);
  await page.locator('canvas[part=canvas]').press('w');
  await page
    .getByRole('alert')
    .getByText(/Nothing was changed.*1,?000/)
    .waitFor();
  await page.getByRole('button', { name: 'Add a strip' }).click();
  assert.equal((await read(page, 'cuts')).length, 1000);
  await page.getByRole('button', { name: 'Add an ellipse' }).click();
  await page.getByRole('alert').waitFor({ state: 'hidden' });
});

test('a finger moves a strip, and the keys reach it and say what it is', async (t) => {
  const html = SCRIPT + tag('cuts="strip 0 0 90 0.4" view="0 0 1.5"');
  const page = await openFigure(t, html, { hasTouch: true });
  const session = await page.context().newCDPSession(page);
  const touch = async (type, ...points) => {
    const pixels = await Promise.all(points.map((point) => toClient(page, point)));
    const touchPoints = pixels.map(([x, y]) => ({ x, y }));
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
  };
  await touch('touchStart', [0.2, -1.35]);
  await touch('touchMove', [0.35, -1.35]);
  await touch('touchMove', [0.5, -1.35]);
  await touch('touchEnd');
  assertNear((await read(page, 'cuts'))[0], { x: 0.3, width: 0.4 });

  await page.locator('canvas').first().press('r');
  await page
    .getByRole('status')
    .getByText(/^Strip 1: a strip through .* 93 degrees; width 0.4\./)
    .waitFor({ state: 'attached' });
});

test('the page adds, types, keeps and deletes each kind', async (t) => {
  const page = await openPageWith(t, []);
  for (const { kind, ...numbers } of [WALL, STRIP, WEDGE]) {
    await page.getByRole('button', { name: `Add a ${kind}` }).click();
    const editor = page.getByRole('group', { name: new RegExp(`^${kind} 1$`, 'i') });
    for (const [index, value] of Object.values(numbers).entries()) {
      await editor.getByRole('textbox').nth(index).fill(String(value));
      await page.keyboard.press('Enter');
    }
  }
  assert.deepEqual(await read(page, 'cuts'), [WALL, STRIP, WEDGE]);
  await page.getByLabel('Opening in degrees').fill('190');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByText('below 180 degrees').waitFor();
  await assertAccessible(page);

  await page.getByRole('button', { name: 'Delete Wedge 1' }).click();
  await reload(page);
  assert.deepEqual(await read(page, 'cuts'), [WALL, STRIP]);
  assert.match(page.url(), /#scene=2\./);
});

test('Compare, the exports and the embed all have the cuts', async (t) => {
  const page = await openPageWith(t, [WALL]);
  await page.getByRole('tab', { name: 'Compare' }).click();
  await page
    .getByRole('row', { name: /^Optimal/ })
    .getByText(HALF_DISC_BOUND.toFixed(3))
    .waitFor();

  await openDialog(page, 'Export');
  const results = JSON.parse(await downloadBy(page, 'Results JSON'));
  assert.deepEqual(
    [results.cuts, results.halfPlanes],
    [[WALL], [{ normal: [1, 0], offset: 0, cut: 0 }]],
  );
  assertNear(results.region, { area: Math.PI / 2 }, 1e-12);
  assertNear(results.bound, { area: HALF_DISC_BOUND }, 1e-8);
  const table = String(await downloadBy(page, 'Results CSV'));
  assert.match(table, /^half-plane,1,,1,0,.*,0,,\r$/m);
  assert.match(table, /^edge,[01],,,,,,,,1,/m);
  for (const format of ['SVG', 'TikZ']) {
    await choose(page.getByRole('dialog'), format);
    assert.match(String(await downloadBy(page, `Download ${format}`)), /Wall\\? 1/);
  }
  const inputs = String(await downloadBy(page, 'Ellipses CSV'));
  await closeDialog(page);

  const code = (await openDialog(page, 'Embed')).getByRole('textbox', { name: 'HTML' });
  assert.match(await code.inputValue(), / cuts="wall 0 0 90" /);
  await closeDialog(page);

  await importText(page, [DISC]);
  assert.deepEqual(await read(page, 'cuts'), []);
  await importText(page, inputs);
  assert.deepEqual(await read(page, 'cuts'), [WALL]);
});
