// The page of lecture notes: its figures work, its mathematics is right, and the manual quotes it.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { bound, init, intersect, strip } from 'vesica';
import { fromRoot } from '../../../tools/scripts/shell.js';
import { manual } from '../../../tools/sites/recipes.js';
import { openPage } from '../support/browser.js';
import { assertNear, drag, frames, pointOn, press, toClient } from '../support/figure.js';
import { assertAccessible, openSite } from '../support/site.js';

before(init);

/** The most lines that one figure may take, with its script. */
const MAX_LINES = 16;
/** The notes place the sum's points with `DOMMatrix`, which Chromium rounds to 32 bits. */
const SINGLE_PRECISION = 1e-6;
const URL = '/site/notes.html';

/** Opens the notes, and scrolls to the figure with this id, which the page then calls `figure`. */
async function openAt(t, id, options) {
  const page = await openPage(t, { url: URL, viewport: { width: 1000, height: 900 }, ...options });
  await page.evaluate((name) => {
    window.figure = document.getElementById(name);
    figure.scrollIntoView({ block: 'center' });
    return Promise.all([...document.querySelectorAll('vesica-figure')].map((it) => it.ready));
  }, id);
  await frames(page);
  return page;
}

const areaOf = ({ rx, ry }) => Math.PI * rx * ry;

/** How far an ellipse reaches along the unit vector (x, y). */
function support({ cx, cy, rx, ry, angle }, x, y) {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return cx * x + cy * y + Math.hypot(rx * (x * cos + y * sin), ry * (y * cos - x * sin));
}

test("the manual's snippets are the page's own five figures, and are short", () => {
  const notes = readFileSync(fromRoot('notes.html'), 'utf8').replaceAll('\r\n', '\n');
  const chapter = manual.split(/^## /m).find((part) => part.startsWith('Lecture notes\n'));
  const snippets = chapter.match(/(?<=^```\w+\n).*?(?=^```)/gms);
  for (const snippet of snippets) {
    assert(notes.includes(snippet), snippet);
    assert(snippet.trim().split('\n').length <= MAX_LINES, snippet);
  }
  const parts = (text) => text.match(/<vesica-figure id="\w+"|<script>/g);
  assert.deepEqual(parts(snippets.join()), parts(notes));
});

test('Help links to the notes, which load only vesica.js', async (t) => {
  const page = await openSite(t);
  await press(page, 'Help');
  const [notes] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: /lecture notes/ }).click(),
  ]);
  await notes.locator('#covered', { hasText: '%' }).waitFor();
  const loaded = await notes.evaluate(() =>
    performance.getEntriesByType('resource').map((it) => it.name),
  );
  assert.deepEqual(loaded, [notes.url().replace('notes.html', 'vesica.js')]);
});

test("John's ellipse lies in the set, and twice it covers the set", async (t) => {
  const page = await openAt(t, 'john');
  const slider = page.getByRole('slider');
  for (const isDragged of [false, true]) {
    if (isDragged) await drag(page, [0, 0], [0.3, 0.2]);
    const ellipses = await page.evaluate(() => figure.ellipses);
    const covered = (ellipse) => intersect([...ellipses, ellipse]).area / intersect(ellipses).area;
    for (const factor of [1, 1.3, 2]) {
      await slider.fill(String(factor));
      const [inner, scaled] = await page.evaluate(() => figure.guides);
      assertNear(inner, bound(ellipses, { method: 'expanded' }).inscribed, 1e-9);
      assertNear(scaled, { cx: inner.cx, rx: factor * inner.rx, ry: factor * inner.ry }, 1e-12);
      assertNear({ area: intersect([...ellipses, inner]).area }, { area: areaOf(inner) }, 1e-6);
      const percent = Number.parseInt(await page.locator('#covered').textContent());
      assertNear({ percent }, { percent: 100 * covered(scaled) - 0.5 }, 0.501);
      assert.equal(percent === 100, factor === 2);
    }
  }
});

test('the sum and its bound follow a drag, which is one undo step', async (t) => {
  const page = await openAt(t, 'sum');
  const state = () => page.evaluate(() => [...figure.ellipses, ...figure.guides]);
  const first = await state();
  const { cx, cy } = first[0];
  await page.mouse.move(...(await toClient(page, [cx, cy])));
  await page.mouse.down();
  for (const shift of [0.3, 0.6, 0.9]) {
    await page.mouse.move(...(await toClient(page, [cx + shift, cy])));
    const [a, b, { points }, around] = await state();
    assertNear(a, { cx: cx + shift }, 0.02);
    const gaps = Array.from({ length: 72 }, (_, k) => {
      const [x, y] = [Math.cos((k * Math.PI) / 36), Math.sin((k * Math.PI) / 36)];
      const reach = Math.max(...points.map((point) => point[0] * x + point[1] * y));
      assertNear({ reach }, { reach: support(a, x, y) + support(b, x, y) }, SINGLE_PRECISION);
      return support(around, x, y) - reach;
    });
    assert(
      Math.min(...gaps) > -SINGLE_PRECISION && Math.min(...gaps) < 0.01,
      'the bound touches the sum',
    );
  }
  await page.mouse.up();
  await page.keyboard.press('Control+z');
  assert.deepEqual(await state(), first);
  for (const key of ['n', 'Delete']) await page.keyboard.press(key);
  assert.equal((await state()).length, 1);
  await press(page.locator('#sum'), 'Reset');
  assert.deepEqual(await state(), first);
});

test('the prior stays, and the number in the prose follows the measurement', async (t) => {
  const page = await openAt(t, 'update');
  const state = () => page.evaluate(() => [...figure.ellipses, ...figure.cuts]);
  const [prior, first] = await state();
  async function assertNumber() {
    const [, { x, y, angle, width }] = await state();
    const normal = [Math.sin((angle * Math.PI) / 180), -Math.cos((angle * Math.PI) / 180)];
    const { area } = bound([prior, ...strip([x, y], normal, width)]);
    const percent = Math.round((100 * area) / areaOf(prior));
    assert.equal(await page.locator('#left').textContent(), `${percent}%`);
    return percent;
  }
  const atFirst = await assertNumber();
  const edge = [first.x + first.width / 2 / Math.sin((first.angle * Math.PI) / 180), first.y];
  await drag(page, edge, [edge[0] + 1.2, edge[1]]);
  assert((await assertNumber()) < atFirst);
  await drag(page, pointOn(prior, 3), [-2, 0.5]);
  assert.deepEqual((await state())[0], prior);
});

test('the story closes in on the least ellipse', async (t) => {
  const page = await openAt(t, 'story');
  const results = [];
  for (const words of [/^Tangents at/, /^With more/]) {
    await press(page, 'Next');
    assert.match(await page.locator('vesica-step:visible').innerText(), words);
    results.push(await page.evaluate(() => figure.result));
  }
  const [loose, least] = results;
  assert(loose.area > 1.05 * least.area, 'there is room to spare');
  assert(least.contacts.length >= 3 && least.contacts.length <= 5);
});

test('the exercise is marked', async (t) => {
  const page = await openAt(t, 'quiz');
  const least = bound(await page.evaluate(() => figure.ellipses)).ellipse;
  const reveal = page.getByRole('button', { name: 'Reveal the optimum' });
  async function mark(factor) {
    const ellipse = factor && { ...least, rx: least.rx * factor };
    if (ellipse) await page.evaluate((it) => void (figure.attempt = it), ellipse);
    await press(page, 'Mark my answer');
    return page.locator('#verdict').textContent();
  }
  assert.match(await mark(), /^Not yet: part/);
  assert.equal(await reveal.count(), 0);
  assert.match(await mark(0.99), /^Not yet: part/);
  assert.equal(await mark(1.1001), 'Not yet: it has 10.1% more area.');
  assert.equal(await mark(1.05), 'Correct: it has 5% more area.');
  await reveal.waitFor();
  await page.locator('#quiz [part=canvas]').press('x');
  assert.equal(await page.locator('#verdict').textContent(), '');
});

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 360],
]) {
  test(`the notes are accessible and whole, ${colorScheme} at ${width} pixels`, async (t) => {
    const page = await openAt(t, 'story', { colorScheme, viewport: { width, height: 800 } });
    await assertAccessible(page);
    assert.equal(await page.locator('[part=error]:visible').count(), 0);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
  });
}
