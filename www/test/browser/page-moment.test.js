// The address, Share, a reload, Back and Forward all give what was on screen.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init, parse } from 'vesica';
import { sceneOf } from '../gallery.scenes.js';
import { browsers } from '../support/browser.js';
import { DEMOS, inRoom, press, stepOf, untilAt } from '../support/demo.js';
import { goTo, openLearn, substeps, textOf } from '../support/learn.js';
import { assertShows, linkOf, screenOf } from '../support/moment.js';
import {
  LENS,
  LENS_LINK,
  circles,
  closeDialog,
  edit,
  ellipsesOf,
  importText,
  openDialog,
  ready,
  reload,
  savedCounts,
  seeToast,
  untilCount,
} from '../support/page.js';
import { released } from '../support/released.js';
import { openSite } from '../support/site.js';

await init();

const open = (t, link = '', options = {}) =>
  openSite(t, { url: `/site/${link}`, reducedMotion: 'reduce', ...options });
const showTab = (page, name) => page.getByRole('tab', { name }).click();
const untilTab = (page, name) => page.getByRole('tab', { name, selected: true }).waitFor();
const paste = (page, link) => page.evaluate((it) => void (location.hash = it), link);
const stored = (page) => page.evaluate(() => Object.keys(localStorage));
const demoIn = (link) => parse(link).demo;

async function showDemo(page, name) {
  await showTab(page, 'Apply');
  await page.getByRole('radio', { name: DEMOS[name] }).check();
}

/** Share gives the address, which shows the same in a fresh profile and stores nothing. So does a reload. */
async function assertHandsOut(t, page, parts) {
  const [screen, link] = [await screenOf(page), await linkOf(page)];
  assert.match(link, parts);
  const shared = await (await openDialog(page, 'Share')).getByRole('textbox').inputValue();
  assert.equal(shared, page.url());
  await closeDialog(page);
  const other = await open(t, link);
  await assertShows(other, screen, link);
  assert.equal(await linkOf(other), link);
  assert.deepEqual(await stored(other), []);
  await other.close();
  await reload(page);
  await assertShows(page, screen, `${link}, reloaded`);
}

test('every substep has a link of its own, which opens in a tab that shows another', async (t) => {
  const [page, other] = [await openLearn(t), await open(t)];
  const links = [];
  for await (const _ of substeps(page)) {
    const [screen, link] = [await screenOf(page), await linkOf(page)];
    assert(!links.includes(link), link);
    links.push(link);
    await paste(other, link);
    await assertShows(other, screen, link);
  }
  assert(links.some((link) => link.endsWith('&substep=round-2')));
  assert(links.some((link) => link.endsWith('&substep=proof')));
});

test('a link holds an answer, an example, a slider and the ellipse of step 10', async (t) => {
  const page = await openLearn(t);
  await goTo(page, 2);
  await press(page, 'Yes, a corner');
  assert.match(await textOf(page), /Not so/);
  await assertHandsOut(t, page, /&answer=yes$/);
  await goTo(page, 2, 1);
  await press(page, 'Next crossing');
  await assertHandsOut(t, page, /&substep=corners&example=\d+$/);
  await goTo(page, 4, 2);
  await page.getByRole('slider').fill('3');
  await assertHandsOut(t, page, /&substep=stretch&value=0\.\d+$/);
  await goTo(page, 10);
  await press(page, 'Scale to fit');
  await assertHandsOut(t, page, /&attempt=([^,]+,){4}0$/);
});

test('a link holds a view that held still while m changed, until the next substep', async (t) => {
  const page = await openLearn(t);
  await goTo(page, 6, 2);
  await page.getByRole('slider').fill('2');
  await assertHandsOut(t, page, /&substep=polygon&view=/);
  await press(page, 'Fit all');
  assert.match(await linkOf(page), /&substep=polygon$/);
  await page.getByRole('slider').fill('16');
  await reload(page);
  await press(page, 'Back');
  assert.match(await linkOf(page), /&substep=tangent$/);
});

test('a link holds the card, also a random one, and a card alone is a link', async (t) => {
  const page = await open(t);
  await press(page, 'Gallery');
  await page.getByRole('button', { name: /^The S-procedure, far off/ }).click();
  await assertHandsOut(t, page, /&card=[\w-]+$/);
  await press(page, 'Gallery');
  await press(page, 'Show');
  await assertHandsOut(t, page, /&card=random-12-1$/);

  await paste(page, 'card=lens');
  await page.getByRole('heading', { name: 'A lens' }).waitFor();
  assert.deepEqual(await ellipsesOf(page), sceneOf('lens').ellipses);
  assert.deepEqual(await stored(page), []);
});

test('a link holds the tab, and what is chosen in Compare', async (t) => {
  const page = await open(t, `#${LENS_LINK}`);
  await showTab(page, 'Compare');
  await assertHandsOut(t, page, /^#scene=2\.[\w-]+$/);
  await page.getByRole('radio', { name: 'Excess' }).check();
  await page.getByText('The chart as a table').click();
  for (const box of await page.getByRole('checkbox', { disabled: false }).all()) {
    await box.uncheck();
  }
  await assertHandsOut(t, page, /&overlays=[\w-]+&chart=excess&table=open$/);

  await press(page, 'Run the experiment');
  await page.getByRole('radio', { name: '5', exact: true }).check();
  const link = await linkOf(page);
  await closeDialog(page);
  assert.doesNotMatch(await linkOf(page), /experiment/);
  await (await open(t, link)).getByText(/scenes of 5 ellipses, at\s+m\s+= 16/).waitFor();
  assert.deepEqual(await stored(page), []);

  // This scene alone would open Compare.
  await importText(page, { version: 2, ellipses: LENS, compare: ['optimal'] });
  await showTab(page, 'Explore');
  await assertHandsOut(t, page, /&tab=explore$/);
});

test('a link opens at its substep once a worker has solved its scene', async (t) => {
  const page = await open(t, '#card=random-5000-1');
  await goTo(page, 8);
  await page.locator('.learn-substeps i').first().waitFor();
  await page.keyboard.press('PageDown');
  const screen = await screenOf(page);
  assert.equal(await linkOf(page), '', 'the scene is too big for a link');
  await reload(page);
  await assertShows(page, screen, 'a reload');
});

test('a released link to a demonstration stays as it is in the address', async (t) => {
  const page = await open(t);
  for (const { link, position } of JSON.parse(released('demos.json'))) {
    await paste(page, link);
    await untilAt(page, new RegExp(`^${position}$`));
    assert.equal(await linkOf(page), `#${link}`);
  }
});

test('a bad part of a link is named, the rest opens, and Back finds the link again', async (t) => {
  const page = await open(t);
  await edit(page, 4);
  await paste(page, LENS_LINK);
  await showTab(page, 'Learn');
  await goTo(page, 10);
  const atStep10 = await linkOf(page);
  for (const [part, message] of [
    ['tab=<b>', 'tab must be explore, learn, compare or apply, but is "<b>"'],
    ['substep=proof', 'on this scene, step 10 has no substep "proof"'],
    ['card=gone', 'the gallery has no card "gone"'],
    ['card=random-100001-1', 'the gallery has no card'],
    ['value=1e999', 'value must be a number'],
    ['view=0,0,-1', 'view must have a finite cx and cy, and a positive finite extent'],
    ['example=-1', 'example must be a whole number'],
    ['attempt=1,2,,4,5', 'attempt must be five numbers'],
    ['attempt=0,0,-1,1,0', 'in the ellipse of step 10, rx'],
    ['tab=learn&overlays=optimal,best', 'overlays must be none, or a list of'],
    [`answer=${'%'.repeat(5000)}`, `answer must be yes or no, but is "${'%'.repeat(40)}…"`],
  ]) {
    await paste(page, `${atStep10}&${part}`);
    await seeToast(page, `Part of the link did not open: ${message}`);
    assert.match(await textOf(page), /Try it yourself/);
    assert.deepEqual(await ellipsesOf(page), LENS);
    const link = await linkOf(page);
    assert.equal(link.replace('%3Cb%3E', '<b>'), `${atStep10}&${part}`);
    await press(page, 'Next');
    assert.equal(await linkOf(page), `${atStep10}&substep=reveal`);
    await page.goBack();
    assert.equal(await linkOf(page), link);
    await page.goForward();
    await page.locator('.toast').waitFor({ state: 'detached' });
  }
  assert.deepEqual(await savedCounts(page), [4]);

  await paste(page, `${atStep10}&colour=red&substep=recap).`);
  await seeToast(page, 'does not know what it means by "colour"');
  assert.equal(await linkOf(page), `${atStep10}&substep=recap&colour=red`);
});

test('a link to a demonstration that does not open says why, and stays in the address', async (t) => {
  const page = await open(t);
  const link = await page.evaluate(async () => {
    const scene = { version: 2, ellipses: [], demo: 'network sensors=5000' };
    const figure = Object.assign(document.createElement('vesica-figure'), { scene, page: '/' });
    document.body.append(figure);
    await figure.ready;
    const anchor = figure.shadowRoot.querySelector('a');
    anchor.dispatchEvent(new Event('pointerenter'));
    return anchor.hash;
  });
  const other = await open(t, link);
  for (const again of [false, true]) {
    if (again) await reload(other);
    await seeToast(other, 'sensors must be a number from 10 to 2000');
    assert.equal(demoIn(await linkOf(other)), 'network sensors=5000');
  }
});

test('Back from "Open in Explore" returns to the demonstration, also after a reload', async (t) => {
  const page = await open(t);
  await edit(page, 4);
  await showDemo(page, 'tracking');
  await press(page, 'Push the robot');
  await press(page, 'Step');
  const demo = await screenOf(page);
  await press(page, 'Open in Explore');
  await untilTab(page, 'Explore');
  const explored = await screenOf(page);
  for (const isReloaded of [false, true]) {
    if (isReloaded) await reload(page);
    await page.goBack();
    await assertShows(page, demo, 'Back');
    assert.deepEqual(await ellipsesOf(page), circles(4));
    if (isReloaded) await reload(page);
    await page.goForward();
    await assertShows(page, explored, 'Forward');
    await page.getByRole('button', { name: 'Back to my scene' }).waitFor();
  }
  // This time before the page has started.
  await page.reload();
  await page.goBack();
  await assertShows(page, demo, 'Back');
  await showTab(page, 'Explore');
  await edit(page, 5);
  assert.deepEqual(await savedCounts(page), [5]);
});

test('a reload keeps a run that is playing, its steering, and the other demonstrations', async (t) => {
  const page = await open(t, '', { reducedMotion: 'no-preference' });
  await showDemo(page, 'network');
  await press(page, 'Step back');
  await showDemo(page, 'fusion');
  await page.getByRole('slider', { name: 'Position in the run' }).fill('7');
  await showDemo(page, 'tracking');
  await press(page, 'Play');
  await page.mouse.click(...(await inRoom(page, [4, 14])));
  await untilAt(page, /Step (9\d|\d{3})/);
  const before = await stepOf(page);
  await reload(page);
  assert((await stepOf(page)) >= before);
  await press(page, 'Pause');
  assert.match(demoIn(await linkOf(page)), /^tracking step=\d+ .*@\d+ goal=.* driver=reader/);

  const step = await stepOf(page);
  await showTab(page, 'Explore');
  await reload(page);
  await reload(page);
  await showTab(page, 'Apply');
  assert.equal(await stepOf(page), step);
  await page.getByRole('button', { name: 'Play' }).waitFor();
  await showDemo(page, 'network');
  await untilAt(page, 'Round 9');
  await showDemo(page, 'fusion');
  await untilAt(page, 'Sample 7');
  assert.deepEqual(await stored(page), []);
});

for (const { browser, skip } of browsers) {
  test(`Back and a reload keep a change of the same instant: ${browser}`, { skip }, async (t) => {
    const page = await openSite(t, { browser, url: '/site/#card=lens' });
    await page.waitForSelector('.learn-page');
    await page.evaluate((link) => {
      document.querySelector('.learn-bar .primary').click();
      document.querySelector('[aria-label^="Step 3"]').click();
      location.hash = link;
    }, LENS_LINK);
    await page.waitForSelector('#tab-Explore[aria-selected=true]');
    const loaded = new Promise((resolve) => page.once('load', resolve));
    await page.evaluate(() => {
      document.querySelector('#tab-Compare').click();
      location.reload();
    });
    await loaded;
    await ready(page);
    await page.waitForSelector('#tab-Compare[aria-selected=true]');
    await page.evaluate(() => history.back());
    await page.waitForSelector('[aria-label^="Step 3"][aria-current=step]');
  });
}

test('the lesson plays on after a reload', async (t) => {
  const page = await openLearn(t);
  await press(page, 'Play');
  await reload(page);
  await press(page, 'Pause');
});

test('no pace of changes passes Safari’s limit of 100 new addresses in 30 seconds', async (t) => {
  const page = await open(t, '#card=lens', { beforeLoad: (it) => it.clock.install() });
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.evaluate(() => {
    const { replaceState } = history;
    history.replaceState = (...all) => (window.writes++, replaceState.apply(history, all));
  });
  for (const gap of [150, 410, 810, 1010]) {
    await page.evaluate(() => (window.writes = 0));
    for (let press = 0; press * gap < 6000; press++) {
      await page.keyboard.press(press % 2 ? 'PageUp' : 'PageDown');
      await page.clock.runFor(gap);
    }
    const writes = await page.evaluate(() => window.writes);
    assert(writes > 0 && writes < 20, `${writes} in 6 s, with a key every ${gap} ms`);
  }
});

test('where the address cannot be written, edits are saved and the page goes on', async (t) => {
  const beforeLoad = (page) =>
    page.addInitScript(() => {
      history.replaceState = history.pushState = () => {
        throw new DOMException('Too many', 'SecurityError');
      };
    });
  const page = await open(t, '', { beforeLoad });
  await importText(page, circles(4));
  await showDemo(page, 'fusion');
  await press(page, 'Open in Explore');
  await untilCount(page, 2);
  await reload(page);
  assert.deepEqual(await ellipsesOf(page), circles(4));
});
