// Whose scene is on screen, as the gallery, undo, imports and reloads take turns.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press } from '../support/figure.js';
import { openSite } from '../support/site.js';
import {
  LENS_LINK,
  circles,
  edit,
  ellipsesOf,
  importText,
  openTab,
  reload,
  savedCounts,
} from '../support/page.js';

const seePage = (page, title) => page.locator('.learn-page h2', { hasText: title }).waitFor();
const returnButtons = (page) => page.getByRole('button', { name: 'Back to my scene' }).count();
const FIRST_STEP = 'One ellipse for many';

/** Leaves an own scene of four circles for a card of the gallery. */
async function openCard(t, title) {
  const page = await openSite(t, { reducedMotion: 'reduce' });
  await edit(page, 4);
  await page.getByRole('tab', { name: 'Learn' }).click();
  await press(page, 'Gallery');
  await press(page, new RegExp(`^${title}`));
  await seePage(page, title);
  return page;
}

/** The ellipses that the bare address opens with, once the page has saved. */
async function nextVisit(page) {
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  return ellipsesOf(await openTab(page));
}

test('undoing a scene of the gallery makes the one before it my own again', async (t) => {
  const page = await openCard(t, 'A lens');
  await press(page, 'Undo');
  await seePage(page, FIRST_STEP);
  await press(page, 'Add');
  await press(page, 'Add');
  assert.equal(await returnButtons(page), 0);
  const mine = await ellipsesOf(page);
  assert.equal(mine.length, 6);
  assert.deepEqual(await nextVisit(page), mine);
});

test('redo brings back the card, its overlay and the way back', async (t) => {
  const page = await openCard(t, 'The S-procedure, far off');
  const picture = () =>
    page.$eval('vesica-figure', async ({ shadowRoot }) => {
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      return shadowRoot.querySelector('canvas').toDataURL();
    });
  const before = await picture();
  await press(page, 'Undo');
  await seePage(page, FIRST_STEP);
  await press(page, 'Redo');
  await seePage(page, 'The S-procedure, far off');
  assert.doesNotMatch(await page.locator('.learn-page').innerText(), /was changed/);
  assert((await picture()) === before);
  assert.deepEqual(await nextVisit(page), circles(4));
  await press(page, 'Back to my scene');
  assert.deepEqual(await ellipsesOf(page), circles(4));
});

test('an import ends the gallery, and becomes my scene until it is undone', async (t) => {
  const page = await openCard(t, 'A lens');
  await importText(page, circles(5));
  await seePage(page, FIRST_STEP);
  assert.equal(await returnButtons(page), 0);
  await press(page, 'Next');
  assert.deepEqual(await nextVisit(page), circles(5));

  await press(page, 'Gallery');
  await press(page, /^Nested/);
  await press(page, 'Back to my scene');
  assert.deepEqual(await ellipsesOf(page), circles(5));

  await importText(page, circles(7));
  await press(page, 'Undo');
  assert.deepEqual(await nextVisit(page), circles(5));
});

test('a reload keeps the card and the way back', async (t) => {
  const page = await openCard(t, 'A lens');
  await reload(page);
  await seePage(page, 'A lens');
  assert.doesNotMatch(await page.locator('.learn-page').innerText(), /was changed/);
  await press(page, 'Next');
  await seePage(page, 'A Reuleaux triangle');
  await press(page, 'Back to my scene');
  assert.deepEqual(await ellipsesOf(page), circles(4));
});

test('redo across scenes saves each as it was left, however quickly it comes', async (t) => {
  const page = await openSite(t);
  await edit(page, 4);
  await press(page, 'Add');
  await press(page, 'Add');
  await importText(page, circles(9));
  const keys = (shiftKey) =>
    page.evaluate((shift) => {
      // On a Greek layout, and with no pause for autosave between them.
      const key = { key: 'ζ', code: 'KeyZ', ctrlKey: true, shiftKey: shift, bubbles: true };
      for (let count = 0; count < 3; count++)
        document.body.dispatchEvent(new KeyboardEvent('keydown', key));
    }, shiftKey);
  await keys(false);
  assert.deepEqual(await nextVisit(page), circles(4));
  await keys(true);
  assert.deepEqual(await savedCounts(page), [9, 6]);
});

test('an edited card is kept through the whole gallery, and is the way back', async (t) => {
  const page = await openCard(t, 'A lens');
  await edit(page, 7);
  for (let card = 0; card < 22; card++) await press(page, card % 8 < 4 ? 'Next' : 'Back');
  await reload(page);
  assert.deepEqual(await savedCounts(page), [7, 4]);
  for (const tab of ['Explore', 'Compare', 'Apply', 'Learn']) {
    await page.getByRole('tab', { name: tab }).click();
    assert.equal(await returnButtons(page), 1, tab);
  }
  await press(page, 'Back to my scene');
  assert.deepEqual(await ellipsesOf(page), circles(7));
});

test('neither the way back nor a message covers the toolbar of a phone', async (t) => {
  const page = await openSite(t, { viewport: { width: 390, height: 844 } });
  await edit(page, 4);
  await page.evaluate((link) => (location.hash = link), LENS_LINK);
  const toolbar = page.getByRole('group', { name: 'Tools' });
  const [bar, tools] = [
    await page.getByText('Your own scene is kept').boundingBox(),
    await toolbar.boundingBox(),
  ];
  assert(bar.y > tools.y + tools.height);

  await importText(page, {
    version: 2,
    ellipses: circles(3),
    caption: 'A long caption. '.repeat(20),
  });
  const message = await page.locator('.toast').boundingBox();
  assert(message.y + message.height <= (await toolbar.boundingBox()).y);
});
