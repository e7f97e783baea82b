// The magnified inset, and the caption over the picture.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SCRIPT, frames, openFigure, press, toClient } from '../support/figure.js';
import { colourDistance, readPixels } from '../support/pixels.js';
import { openSite } from '../support/site.js';

const ACCENT = [0xd1, 0x27, 0x3f];
/** Ranges of kilometres from three masts, each ten metres past a sensor at the origin. */
const RANGES = [
  [-2100, -900],
  [2500, -1300],
  [300, 2600],
].map(([cx, cy]) => {
  const radius = Math.hypot(cx, cy) + 10;
  return { cx, cy, rx: radius, ry: radius, angle: 0 };
});

async function showRanges(page) {
  await page.evaluate((ellipses) => {
    window.figure = document.querySelector('vesica-figure');
    Object.assign(figure, { ellipses, view: 'all' });
  }, RANGES);
  await frames(page, 4);
}

/** The box, in client pixels, around all that the canvas has in the bound's colour away from the origin. */
async function magnifiedBound(page) {
  const [originX, originY] = await toClient(page, [0, 0]);
  const { x, y, width, height } = await page.locator('[part=canvas]').boundingBox();
  const pixels = await readPixels(page);
  const [xs, ys] = [[], []];
  for (let row = Math.ceil(y); row < y + height - 1; row++) {
    for (let column = Math.ceil(x); column < x + width - 1; column++) {
      if (colourDistance(pixels.at([column, row]), ACCENT) > 20) continue;
      if (Math.hypot(column - originX, row - originY) < 10) continue;
      xs.push(column);
      ys.push(row);
    }
  }
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [right, bottom] = [Math.max(...xs), Math.max(...ys)];
  assert(right - left > 40, 'no bound is large enough to read');
  return { left, top, right, bottom, middle: [(left + right) / 2, (top + bottom) / 2] };
}

const viewOf = (page) => page.evaluate(() => figure.view);

/** The view is centred on the sensor, and reaches tens of metres. */
async function assertZoomedIn(page) {
  const view = await viewOf(page);
  const [cx, cy, extent] = view.split(' ').map(Number);
  assert(Math.hypot(cx, cy) < 10 && extent > 20 && extent < 50, view);
}

test('a click on the inset, or Enter, makes it the view', async (t) => {
  const page = await openFigure(t, `${SCRIPT}<vesica-figure style="width: 800px"></vesica-figure>`);
  await showRanges(page);
  const { middle } = await magnifiedBound(page);
  await page.mouse.move(...middle);
  assert.equal(await page.$eval('[part=canvas]', (it) => it.style.cursor), 'zoom-in');
  await page.mouse.click(...middle);
  await assertZoomedIn(page);
  assert.deepEqual(await page.evaluate(() => figure.ellipses), RANGES);

  await page.keyboard.press('0');
  await frames(page);
  assert.equal(await viewOf(page), 'all');
  await page.keyboard.press('Enter');
  await assertZoomedIn(page);
});

for (const [width, height] of [
  [1440, 900],
  [390, 844],
]) {
  test(`at ${width} × ${height} the inset is clear of the controls, and a tap opens it`, async (t) => {
    const page = await openSite(t, { viewport: { width, height }, hasTouch: true });
    await showRanges(page);
    const { left, top, right, bottom, middle } = await magnifiedBound(page);
    for (const control of await page.locator('page-toolbar, page-hint, [part=caption]').all()) {
      const box = await control.boundingBox();
      const [across, down] = [box.x + box.width, box.y + box.height];
      assert(right < box.x || left > across || bottom < box.y || top > down, JSON.stringify(box));
    }
    await page.touchscreen.tap(...middle);
    await assertZoomedIn(page);
  });
}

test('a curve runs on unbroken behind the caption', async (t) => {
  const html = `${SCRIPT}<vesica-figure style="width: 800px; height: 600px" ellipses="0 0 2 9 0"
    view="0 0 3" layers="bound"></vesica-figure>`;
  const page = await openFigure(t, html);
  await frames(page);
  const [x, y] = await toClient(page, [-2 * Math.sqrt(1 - (2.8 / 9) ** 2), 2.8]);
  const caption = await page.locator('[part=caption]').boundingBox();
  assert(caption.x < x && x < caption.x + caption.width);
  assert(caption.y < y && y < caption.y + caption.height);
  const pixels = await readPixels(page);
  // These rows are inside the caption's box, and above and below its letters.
  for (const row of [caption.y + 2, caption.y + caption.height - 2]) {
    const colours = [-3, -2, -1, 0, 1, 2, 3].map((step) => pixels.at([x + step, row]));
    assert(colours.some((colour) => colourDistance(colour, ACCENT) < 10));
  }
});

for (const [width, height] of [
  [1440, 900],
  [390, 844],
]) {
  test(`at ${width} × ${height} the page’s caption is clear of the picture, and its hint of the buttons`, async (t) => {
    const page = await openSite(t, { viewport: { width, height } });
    await press(page, 'Gallery');
    await press(page, /^Locating a sensor/);
    const [caption, picture, hint, fit] = await Promise.all(
      ['[part=caption]', '[part=canvas]', 'page-hint .notice', '[aria-label="Fit all"]'].map((it) =>
        page.locator(it).boundingBox(),
      ),
    );
    assert(caption.y + caption.height <= picture.y);
    const isBeside = hint.x >= fit.x + fit.width || hint.x + hint.width <= fit.x;
    assert(isBeside || hint.y >= fit.y + fit.height);
  });
}
