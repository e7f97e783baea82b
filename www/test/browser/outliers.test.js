// Outliers in the page and the element: the offer, the slider, and what needs a plain region.

import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { bound, enclose, init, parse } from 'vesica';
import { drag, frames, LENS, openFigure, press, SCRIPT } from '../support/figure.js';
import { downloadBy, openDialog, reload } from '../support/page.js';
import { assertAccessible, openSite } from '../support/site.js';

before(init);

/** A lens, and a third disc around it. */
const ELLIPSES = `${LENS}; 0 0.5 1.2 1.2`;
const COST = /Suspected: E₃\. With 1 outlier, the bound holds the truth only if at most 1 /;

async function openPage(t, properties = { ellipses: ELLIPSES, view: '0 1 4' }) {
  const page = await openSite(t, { reducedMotion: 'reduce' });
  await nameFigure(page);
  await page.evaluate((values) => void Object.assign(figure, values), properties);
  await frames(page);
  return page;
}

const nameFigure = (page) =>
  page.evaluate(() => void (window.figure = document.querySelector('vesica-figure')));
const outliersOf = (page) => page.evaluate(() => figure.outliers);

/** The figure's bound must be what the package gives for its ellipses. */
async function assertBounded(page, outliers) {
  const { ellipses, method, m, result } = await page.evaluate(() => ({
    ...figure.scene,
    result: figure.result,
  }));
  assert.equal(result.status, 'bounded');
  assert.equal(result.area, bound(ellipses, { method, m, outliers }).area);
  return result.area;
}

/** Drags the third disc away from the lens, accepts the offer, and drags on. */
async function emptyAcceptAndDragOn(page) {
  await drag(page, [0, 1.4], [0, 4]);
  assert.equal(await page.evaluate(() => figure.result.status), 'empty');
  await page.getByText(COST).waitFor();
  await assertAccessible(page);
  await press(page, 'Allow 1 outlier');
  await page.getByText(COST).waitFor({ state: 'hidden' });
  const area = await assertBounded(page, 1);
  await page.getByText('Valid if at most 1 of the 3 is wrong.').first().waitFor();

  await drag(page, [1.2, 0], [0.9, 0]);
  assert((await assertBounded(page, 1)) > area);
}

test('in the page, an emptied region is mended in one click, and that is saved and undone', async (t) => {
  const page = await openPage(t);
  await emptyAcceptAndDragOn(page);

  await openDialog(page, 'Export');
  const results = await downloadBy(page, 'Results JSON');
  assert.deepEqual([JSON.parse(results).region.loops.length, parse(results).outliers], [1, 1]);
  assert.match(String(await downloadBy(page, 'Results CSV')), /,outliers\r\n.*\r\nloop,0,/s);
  await page.keyboard.press('Escape');

  await page.getByRole('slider', { name: 'May be wrong' }).press('End');
  await assertBounded(page, 2);
  for (const outliers of [1, 1, 0]) {
    await press(page, 'Undo');
    assert.equal(await outliersOf(page), outliers);
  }
  await press(page, 'Allow 1 outlier');
  await page.waitForURL((url) => url.hash.includes('scene=') && parse(url.href).outliers === 1);
  await reload(page);
  await nameFigure(page);
  await assertBounded(page, 1);
});

test('the element has the same offer, a slider and an attribute', async (t) => {
  const tag = `<vesica-figure id="figure" ellipses="${ELLIPSES}" view="0 1 4" controls="full"></vesica-figure>`;
  const page = await openFigure(
    t,
    `<html lang="en"><title>Notes</title>${SCRIPT}<main><h1>Notes</h1>${tag}</main>`,
  );
  await emptyAcceptAndDragOn(page);

  await page.evaluate(() => void (events.length = 0));
  await page.getByRole('slider', { name: 'Ellipses that may be wrong' }).press('End');
  assert.deepEqual(await page.evaluate(() => [figure.outliers, events]), [2, ['input', 'change']]);
  await press(page, 'Reset');
  assert.equal(await outliersOf(page), 0);

  await page.evaluate(() => figure.setAttribute('outliers', '1'));
  await assertBounded(page, 1);
  await page.evaluate(() => void (figure.outliers = -1));
  await page.getByText('outliers must be a whole number from 0 to 1999, but is -1').waitFor();
});

test('the lesson and Compare say that they need no outliers, and lead there', async (t) => {
  const page = await openPage(t);
  for (const [tab, subject, content] of [
    ['Learn', 'The lesson', '.learn-purpose'],
    ['Compare', 'The comparison', '.compare-table td:text-matches("[0-9]")'],
  ]) {
    await page.evaluate(() => void (figure.outliers = 1));
    await page.getByRole('tab', { name: tab }).click();
    await page.getByText(`${subject} needs the region that all the ellipses share`).waitFor();
    await press(page, 'Allow no outliers');
    await page.locator(content).first().waitFor();
    assert.equal(await outliersOf(page), 0);
  }
});

test('the gallery’s cloud of points can be dragged, and its ellipse follows', async (t) => {
  const page = await openPage(t);
  await openDialog(page, 'Gallery');
  await page.getByRole('button', { name: /^A cloud of points/ }).click();
  await frames(page);
  const area = await page.evaluate(() => figure.result.area);
  await drag(page, [0.5, 0.1], [0.5, 2.6]);
  const { points, result } = await page.evaluate(() => ({
    ...figure.scene,
    result: figure.result,
  }));
  assert(result.area > area);
  assert.equal(result.area, enclose(points).area);
});
