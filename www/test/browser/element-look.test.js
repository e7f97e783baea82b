// The custom properties that fit a figure into its site: translucent colours, fonts and weight.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openPage } from '../support/browser.js';
import { LIGHT, SCRIPT, frames, openFigure, tag, toClient } from '../support/figure.js';
import { colourDistance, readPixels } from '../support/pixels.js';

const HOST = [120, 200, 255];
const ON_BLUE = `<body style="background: rgb(${HOST})">`;
const FONT = '@expo-google-fonts/stix-two-text/700Bold/STIXTwoText_700Bold.ttf';

/** Keeps the text and the font of each `fillText` in `written`, and the widest line in `widest`. */
const SPY = `<script>
  window.written = [];
  window.widest = 0;
  const { fillText, stroke } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const { actualBoundingBoxLeft: left, actualBoundingBoxRight: right } = this.measureText(text);
    written.push({ text, font: this.font, left: x - left, right: x + right });
    fillText.apply(this, arguments);
  };
  CanvasRenderingContext2D.prototype.stroke = function () {
    widest = Math.max(widest, this.lineWidth);
    stroke.call(this);
  };
</script>`;

const setProperty = (page, name, value) =>
  page.evaluate(
    ([key, to]) => document.body.style.setProperty(`--vesica-${key}`, to),
    [name, value],
  );

async function countOf(page, colour) {
  const { data } = await readPixels(page);
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    if (colourDistance(colour, data.subarray(at, at + 3)) <= 1) count++;
  return count;
}

async function assertColourAt(page, point, expected) {
  const found = (await readPixels(page)).at(await toClient(page, point));
  assert(colourDistance(found, expected) <= 2, `${point} is ${found}, not ${expected}`);
}

test('a transparent paper shows the host everywhere, on screen and in print', async (t) => {
  const figure = tag('controls="full" layers="all" style="width: 700px"');
  const page = await openFigure(t, SCRIPT + ON_BLUE + figure);
  await page.mouse.click(...(await toClient(page, [-1.5, 0])));
  assert((await countOf(page, LIGHT)) > 100_000);

  await setProperty(page, 'paper', 'transparent');
  await frames(page, 4);
  assert.equal(await countOf(page, LIGHT), 0);
  // The handle there is hollow: it erases the outline that runs through it.
  await assertColourAt(page, [-1.5, 0], HOST);
  await page.emulateMedia({ media: 'print' });
  await frames(page, 4);
  assert.equal(await countOf(page, LIGHT), 0);
});

test('a translucent paper is laid on once, and other colours keep their alpha', async (t) => {
  const style = '--vesica-paper: #ffffff80; --vesica-region: transparent; width: 700px';
  const page = await openFigure(
    t,
    SCRIPT + ON_BLUE + tag(`layers="region bound" style="${style}"`),
  );
  const mixed = HOST.map((value) => (value + 255) / 2);
  await frames(page);
  await assertColourAt(page, [1.2, 0.2], mixed);
  await assertColourAt(page, [0, 0], mixed);

  await setProperty(page, 'accent', 'oklch(0 0 0 / 50%)');
  await frames(page, 4);
  const { near } = await readPixels(page);
  const outline = await page.evaluate(() => {
    const { rx, ry } = figure.result.ellipse;
    return figure.toClient(Math.min(rx, ry), 0);
  });
  const darkestBlue = Math.min(...near(outline).map((colour) => colour[2]));
  assert(Math.abs(darkestBlue - 128) <= 3, `the bound's blue is ${darkestBlue}`);
});

test('with a transparent paper, the text around the figure chooses the theme', async (t) => {
  const host = '<body style="background: black; color: white; --vesica-paper: transparent">';
  const page = await openFigure(t, SCRIPT + host + tag());
  await page.waitForSelector('.frame.dark');
});

test('the fonts reach the canvas and the words, and a web font is drawn when it arrives', async (t) => {
  const host = '<body style="--vesica-font: Late, monospace; --vesica-label-font: cursive">';
  const page = await openFigure(t, SPY + SCRIPT + host + tag());
  await frames(page);
  const lastWritten = (pattern) =>
    page.evaluate((it) => written.findLast(({ text }) => text.match(it)), pattern);
  const before = await lastWritten('^1');
  assert.match(before.font, /Late, monospace/);
  assert.match((await lastWritten('^E')).font, /italic .*cursive/);
  const caption = page.locator('[part=caption]');
  assert.equal(await caption.evaluate((it) => getComputedStyle(it).fontFamily), 'Late, monospace');

  const bytes = readFileSync(new URL(`../../../node_modules/${FONT}`, import.meta.url));
  await page.evaluate((base64) => {
    written.length = 0;
    const data = Uint8Array.from(atob(base64), (it) => it.charCodeAt(0));
    document.fonts.add(new FontFace('Late', data));
  }, bytes.toString('base64'));
  await page.waitForFunction(() => written.length > 0);
  const after = await lastWritten('^1');
  assert.notEqual(after.right - after.left, before.right - before.left);
});

test('a label in a wide font stays inside the picture', async (t) => {
  const host = '<body style="--vesica-label-font: monospace">';
  const page = await openFigure(t, SPY + SCRIPT + host + tag('style="width: 400px"'));
  await page.evaluate(() => {
    figure.ellipses = figure.ellipses.map((it) => ({ ...it, label: 'il'.repeat(12) }));
  });
  await frames(page);
  const labels = await page.evaluate(() => written.filter(({ text }) => text.startsWith('il')));
  assert(labels.length >= 2);
  for (const { left, right } of labels) assert(left >= -1 && right <= 401, `${left} to ${right}`);
});

test('the weight scales lines and type, and goes back when it is removed', async (t) => {
  const page = await openFigure(t, SPY + SCRIPT + tag('layers="bound grid" style="width: 1000px"'));
  const measure = async (weight) => {
    await setProperty(page, 'weight', weight);
    await frames(page, 4);
    await page.evaluate(() => {
      widest = 0;
      figure.m++;
    });
    await frames(page);
    const { height } = await page.locator('[part=caption]').boundingBox();
    return { height, ...(await page.evaluate(() => ({ widest, font: written.at(-1).font }))) };
  };
  const [plain, heavy] = [await measure(''), await measure('2')];
  assert.equal(heavy.widest, 2 * plain.widest);
  assert.equal(parseFloat(heavy.font), 2 * parseFloat(plain.font));
  assert(heavy.height > 1.9 * plain.height);
  assert.deepEqual(await measure(''), plain);
  assert.deepEqual(await measure('heavy'), plain);
});

test('a demonstration takes the same properties', async (t) => {
  const style = '--vesica-paper: transparent; --vesica-font: monospace; --vesica-weight: 1.5';
  const html = `${SPY}<script src="vesica-demos.js"></script>${ON_BLUE}
    <vesica-demo id="demo" name="tracking" style="${style}"></vesica-demo>`;
  const page = await openPage(t, { html });
  await page.waitForFunction(() => written.length > 0);
  assert((await countOf(page, LIGHT)) < 200, 'only the letters of Play are of paper');
  assert.match(await page.evaluate(() => written.at(-1).font), /^(16.5|19.5|21)px monospace/);
  const words = await page.locator('[part=panel]').evaluate((it) => {
    const { fontSize, fontFamily } = getComputedStyle(it);
    return [fontSize, fontFamily];
  });
  assert.deepEqual(words, [`${14 * 1.5}px`, 'monospace']);
});
