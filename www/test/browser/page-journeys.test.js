// Random journeys through edits, zooms, the gallery, links, reloads, Back and Forward in two tabs, beside
// a model of what must be saved and of what each entry of the history must show.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { init, parse } from 'vesica';
import { press } from '../support/figure.js';
import { linkOf } from '../support/moment.js';
import {
  LENS_LINK,
  edit,
  ellipsesOf,
  openTab,
  ready,
  reload,
  untilCount,
} from '../support/page.js';
import { seed } from '../support/seed.js';
import { openSite } from '../support/site.js';

await init();

/** Each edit gives a scene a count of ellipses that no other scene has, so a count stands for a scene. */
const FIRST_COUNT = 30;
const visitOf = (page) => new URL(page.url()).search;
const untilLink = (page, link) =>
  page.waitForFunction((it) => (dispatchEvent(new Event('blur')), location.hash === it), link);
const countOf = async (page) => (await ellipsesOf(page)).length;

/** The counts of the stored scenes, newest first, once the tab has saved what it would save. */
async function storedCounts(page) {
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  const texts = await page.evaluate(() => Object.values({ ...localStorage }));
  const entries = texts.map((text) => JSON.parse(text)).toSorted((a, b) => b.time - a.time);
  return entries.map(({ link }) => parse(link).ellipses.length);
}

/**
 * `saved` has the counts that must be stored, newest first. A tab has the `scene` on screen, the own scene
 * that it last `left`, and the `entries` of its history, of which it is `at` one. A scene `isSaved` once
 * this tab has edited it, and its next edit then takes that one's place in storage.
 */
const ACTIONS = {
  async edit({ page, scene }, model) {
    const count = model.nextCount++;
    await edit(page, count);
    model.saved = [count, ...model.saved.filter((it) => !scene.isSaved || it !== scene.count)];
    Object.assign(scene, { count, isOwn: true, isSaved: true });
  },
  async zoom({ page }) {
    if (await page.locator('page-toolbar').isVisible()) await press(page, 'Zoom in');
  },
  async lesson({ page }) {
    await page.getByRole('tab', { name: 'Learn' }).click();
    await press(page, /^Step 3/);
    await page.keyboard.press('PageDown');
  },
  async card(tab) {
    await press(tab.page, 'Gallery');
    await press(tab.page, /^Nested/);
    show(tab, { count: await countOf(tab.page) });
  },
  async link(tab) {
    if (tab.scene.isLink && !tab.scene.isOwn) return;
    await tab.page.evaluate((link) => (location.hash = link), LENS_LINK);
    await tab.page.getByRole('tab', { name: 'Explore', selected: true }).waitFor();
    await untilCount(tab.page, 2);
    addEntry(tab);
    show(tab, { count: 2, isLink: true });
  },
  async openInExplore(tab) {
    await tab.page.getByRole('tab', { name: 'Apply' }).click();
    await press(tab.page, 'Step back');
    await noteEntry(tab);
    await press(tab.page, 'Open in Explore');
    addEntry(tab);
    show(tab, { count: await countOf(tab.page) });
  },
  async reload({ page }) {
    const before = [await ellipsesOf(page), await linkOf(page)];
    await reload(page);
    assert.deepEqual(await ellipsesOf(page), before[0]);
    await untilLink(page, before[1]);
  },
  async backToMine(tab, model) {
    if (tab.scene.isOwn) return;
    await tab.page.getByRole('button', { name: 'Back to my scene' }).click();
    show(tab, tab.left ?? { count: model.saved[0], isOwn: true });
    assert.equal(await countOf(tab.page), tab.scene.count);
  },
  back: (tab) => move(tab, -1),
  forward: (tab) => move(tab, 1),
  async newVisit(tab, model) {
    await tab.page.goto(new URL(`/site/?visit=${model.visits++}`, tab.page.url()).href);
    await ready(tab.page);
    addEntry(tab);
    [tab.scene, tab.left] = [{ count: model.saved[0], isOwn: true }, undefined];
    assert.equal(await countOf(tab.page), model.saved[0]);
  },
};

function show(tab, scene) {
  if (tab.scene.isOwn && tab.scene !== scene) tab.left = tab.scene;
  tab.scene = scene;
}

function addEntry(tab) {
  tab.entries.length = ++tab.at;
}

async function noteEntry({ page, scene, entries, at }) {
  entries[at] = { scene, count: scene.count, link: await linkOf(page), visit: visitOf(page) };
}

/** The entry shows what it did, unless its scene has since been edited under another entry. */
async function move(tab, by) {
  const [{ page }, entry] = [tab, tab.entries[tab.at + by]];
  if (!entry) return;
  const isSameVisit = entry.visit === visitOf(page);
  await (by < 0 ? page.goBack() : page.goForward());
  await ready(page);
  tab.at += by;
  const isResumed = isSameVisit && [tab.scene, tab.left].includes(entry.scene);
  show(tab, isResumed ? entry.scene : { ...entry.scene, isSaved: false });
  if (!isSameVisit) tab.left = undefined;
  await untilCount(page, entry.scene.count);
  if (entry.count === entry.scene.count) await untilLink(page, entry.link);
}

test('no journey loses an edit, and none stores what was only looked at', async (t) => {
  const names = [
    'edit',
    'edit',
    'backToMine',
    'back',
    'back',
    'back',
    'forward',
    ...Object.keys(ACTIONS),
  ];
  const step = fc.tuple(fc.nat(1), fc.constantFrom(...names));
  const journey = fc.array(step, { minLength: 30, maxLength: 30 });

  async function travel(steps) {
    const model = { saved: [], nextCount: FIRST_COUNT, visits: 0 };
    const first = await openSite(t, { reducedMotion: 'reduce' });
    const tabs = [{ page: first, scene: {}, entries: [], at: 0 }];
    await ACTIONS.edit(tabs[0], model);
    const scene = { count: FIRST_COUNT, isOwn: true };
    tabs.push({ page: await openTab(first), scene, entries: [], at: 0 });
    for (const tab of tabs) await noteEntry(tab);
    for (const [position, [which, name]] of steps.entries()) {
      await tabs[which].page.bringToFront();
      await ACTIONS[name](tabs[which], model);
      await noteEntry(tabs[which]);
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
