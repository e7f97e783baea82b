// In front of a room: the link as a QR code, and a clicker in the slides of reveal.js.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import decodeQR from 'qr/decode.js';
import { fromRoot } from '../../../tools/scripts/shell.js';
import { openPage } from '../support/browser.js';
import { canvasOf, press, stepOf, untilAt } from '../support/demo.js';
import { goTo, textOf } from '../support/learn.js';
import { linkOf } from '../support/moment.js';
import { closeDialog, edit } from '../support/page.js';
import { readPixels } from '../support/pixels.js';
import { assertAccessible, openSite } from '../support/site.js';

/** No such host exists: the test answers its requests from dist/site. */
const HOST = 'https://vesica.example';

/** Opens the page as if it were on a web server. `scripts` gets the path of each script that it loads. */
function openHosted(t, { scripts = [], ...options } = {}) {
  const beforeLoad = (page) =>
    page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname.endsWith('.js')) scripts.push(pathname);
      return route.fulfill({
        path: fromRoot(`dist/site${pathname.replace(/\/$/, '/index.html')}`),
      });
    });
  return openSite(t, {
    url: `${HOST}/#card=three`,
    reducedMotion: 'reduce',
    beforeLoad,
    ...options,
  });
}

async function showLink(page) {
  await press(page, 'Show the link');
  await page.getByRole('dialog').waitFor();
  return page.getByRole('dialog');
}

const scan = async (page) => decodeQR(await readPixels(page));

for (const [colorScheme, viewport] of [
  ['light', { width: 1440, height: 900 }],
  ['dark', { width: 390, height: 844 }],
]) {
  test(`the QR code on screen is the link to the lesson or the run: ${colorScheme}`, async (t) => {
    const scripts = [];
    const page = await openHosted(t, { scripts, colorScheme, viewport });
    await goTo(page, 10, 1);
    await press(page, 'Scale to fit');
    await press(page, 'Present');
    const [text, loaded] = [await textOf(page), scripts.length];
    await showLink(page);
    assert.equal(scripts.length, loaded + 1, 'the library loads only now');
    assert.match(await linkOf(page), /&substep=reveal&attempt=/);
    assert.equal(await scan(page), HOST + '/' + (await linkOf(page)));
    await assertAccessible(page);

    await page.keyboard.press('PageDown');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    assert.equal(await textOf(page), text);
    await page.keyboard.press('PageDown');
    await press(page, 'See it applied');
    await untilAt(page, 'Round');
    await press(page, 'Present');
    await press(page, 'Play');
    await showLink(page);
    assert.equal(await scan(page), HOST + '/' + (await linkOf(page)));
  });
}

test('a long link gets a warning, and one that is too long gets no code', async (t) => {
  const page = await openHosted(t, { viewport: { width: 1920, height: 1080 } });
  await press(page, 'Present');
  for (const [count, message, codes] of [
    [20, /may scan only from near the screen/, 1],
    [100, /This link has [\d,]+ characters, and a QR code holds 2,953/, 0],
    [2000, /too big for a link/, 0],
  ]) {
    await edit(page, count);
    const dialog = await showLink(page);
    assert.match(await dialog.innerText(), message);
    assert.equal(await dialog.getByRole('img').count(), codes);
    if (codes) assert.equal(await scan(page), page.url());
    await press(dialog, 'Close');
  }
});

test('on localhost there is no code, and the reason is given', async (t) => {
  const page = await openSite(t, { url: '/site/#card=three' });
  await press(page, 'Present');
  const dialog = await showLink(page);
  assert.match(await dialog.innerText(), /served from your own computer/);
  assert.equal(await dialog.getByRole('img').count(), 0);
  await closeDialog(page);
});

/** Three slides, of which the middle one is on screen and holds `content`. */
async function openSlides(t, content) {
  const fromReveal = (name) => [
    `/${name}`,
    readFileSync(fromRoot(`node_modules/reveal.js/dist/${name}`)),
  ];
  const page = await openPage(t, {
    viewport: { width: 1280, height: 800 },
    url: '/#/1',
    files: Object.fromEntries(['reveal.js', 'reveal.css'].map(fromReveal)),
    html: `<link rel="stylesheet" href="reveal.css">
      <div class="reveal"><div class="slides">
        <section>Before</section><section>${content}</section><section>After</section>
      </div></div>
      <script src="vesica-demos.js"></script><script src="reveal.js"></script>
      <script>window.started = Reveal.initialize()</script>`,
  });
  await page.evaluate(() =>
    Promise.all([started, document.querySelector('vesica-demo').ready]).then(() => {}),
  );
  return page;
}

const slideOf = (page) => page.evaluate(() => Reveal.getIndices().h);
const DEMO = '<vesica-demo state="step=2" style="height: 600px"></vesica-demo>';

for (const [next, previous] of [
  ['PageDown', 'PageUp'],
  ['ArrowRight', 'ArrowLeft'],
]) {
  test(`in reveal.js, ${next} steps after any click, and then turns the slide`, async (t) => {
    const page = await openSlides(t, DEMO);
    const toRound = (step) =>
      page.$eval('vesica-demo', (demo, it) => (demo.state = `step=${it}`), step);
    const clicks = {
      'Play and Pause': () => press(page, 'Play').then(() => press(page, 'Pause')),
      'the picture': () => canvasOf(page).click({ position: { x: 4, y: 4 } }),
      'the caption': () => page.locator('.demo-caption').click(),
      'the scrubber': () => page.getByRole('slider', { name: 'Position in the run' }).click(),
      'a slider': () => page.getByRole('slider').nth(1).click(),
      Reset: () => press(page, 'Reset'),
    };
    for (const [name, click] of Object.entries(clicks)) {
      await click();
      await toRound(9);
      const settings = await page.$eval('vesica-demo', ({ state }) => state.replace('=9', '=10'));
      await page.keyboard.press(next);
      assert.equal(await page.$eval('vesica-demo', ({ state }) => state), settings, name);
      assert.equal(await slideOf(page), 1, name);

      await page.keyboard.press(next);
      assert.equal(await slideOf(page), 2, name);
      await page.keyboard.press(previous);
      assert.deepEqual([await slideOf(page), await stepOf(page)], [1, 10], name);
    }
  });
}

test('in reveal.js, the arrows move a slider that was reached with Tab', async (t) => {
  const page = await openSlides(t, DEMO);
  await page.getByRole('slider').nth(1).click();
  await press(page, 'Reset');
  await page.getByRole('slider').nth(1).focus();
  await page.keyboard.press('ArrowRight');
  assert.match(await page.$eval('vesica-demo', ({ state }) => state), /^step=10 sensors=/);
  assert.equal(await slideOf(page), 1);
});
