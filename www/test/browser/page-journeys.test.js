// Random journeys through edits, zooms, the gallery, links and reloads in two tabs, beside a model of
// what must be saved.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { init, parse } from 'vesica';
import { press } from '../support/figure.js';
import { LENS_LINK, edit, ellipsesOf, openTab, ready, reload } from '../support/page.js';
import { seed } from '../support/seed.js';
import { openSite } from '../support/site.js';

await init();

/** Each edit gives a scene a count of ellipses that no other scene has, so a count stands for a scene. */
const FIRST_COUNT = 30;
const countOf = async (page) => (await ellipsesOf(page)).length;

/** The counts of the stored scenes, newest first, once the tab has saved what it would save. */
async function storedCounts(page) {
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  const texts = await page.evaluate(() => Object.values({ ...localStorage }));
  const entries = texts.map((text) => JSON.parse(text)).toSorted((a, b) => b.time - a.time);
  return entries.map(({ link }) => parse(link).ellipses.length);
}

/**
 * `saved` has the counts that must be stored, newest first. A tab's `own` is the own scene on screen, if
 * it shows one, and `left` the one that it last left. A scene `isSaved` once this tab has edited it.
 */
const ACTIONS = {
  async edit(tab, model) {
    const count = model.nextCount++;
    await edit(tab.page, count);
    const replaced = tab.own?.isSaved && tab.own.count;
    model.saved = [count, ...model.saved.filter((it) => it !== replaced)];
    tab.own = { count, isSaved: true };
  },
  zoom: (tab) => press(tab.page, 'Zoom in'),
  async lesson({ page }) {
    await page.getByRole('tab', { name: 'Learn' }).click();
    await press(page, /^Step 3/);
  },
  async card(tab) {
    await press(tab.page, 'Gallery');
    await press(tab.page, /^Nested/);
    leave(tab);
  },
  async link(tab) {
    // With a part of its own, since the same address again would be no navigation.
    await tab.page.evaluate((link) => (location.hash = `${link}&at=${history.length}`), LENS_LINK);
    await tab.page.waitForFunction(
      () => document.querySelector('vesica-figure').ellipses.length === 2,
    );
    leave(tab);
  },
  async reload({ page }) {
    const before = await ellipsesOf(page);
    await reload(page);
    assert.deepEqual(await ellipsesOf(page), before);
  },
  async back(tab, model) {
    if (tab.own) return;
    await tab.page.getByRole('button', { name: 'Back to my scene' }).click();
    tab.own = tab.left ?? { count: model.saved[0] };
    assert.equal(await countOf(tab.page), tab.own.count);
  },
  async newVisit(tab, model) {
    await tab.page.goto(new URL(`/site/?visit=${model.visits++}`, tab.page.url()).href);
    await ready(tab.page);
    [tab.own, tab.left] = [{ count: model.saved[0] }, undefined];
    assert.equal(await countOf(tab.page), model.saved[0]);
  },
};

function leave(tab) {
  [tab.left, tab.own] = [tab.own ?? tab.left, undefined];
}

test('no journey loses an edit, and none stores what was only looked at', async (t) => {
  const names = ['edit', 'edit', 'back', ...Object.keys(ACTIONS)];
  const step = fc.tuple(fc.nat(1), fc.constantFrom(...names));
  const journey = fc.array(step, { minLength: 20, maxLength: 20 });

  async function travel(steps) {
    const model = { saved: [], nextCount: FIRST_COUNT, visits: 0 };
    const first = { page: await openSite(t, { reducedMotion: 'reduce' }) };
    await ACTIONS.edit(first, model);
    const tabs = [first, { page: await openTab(first.page), own: { count: FIRST_COUNT } }];
    for (const [position, [which, name]] of steps.entries()) {
      await tabs[which].page.bringToFront();
      await ACTIONS[name](tabs[which], model);
      const stored = await storedCounts(tabs[which].page);
      assert.deepEqual(stored, model.saved, `after step ${position}, ${name}`);
    }
    for (const { page } of tabs) await page.close();
  }

  await fc.assert(fc.asyncProperty(journey, travel), {
    seed: seed(1),
    numRuns: 3,
    endOnFailure: true,
  });
});
