// <vesica-demo>, from dist/vesica-demos.js.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fromRoot } from '../../../tools/scripts/shell.js';
import { browsers, openPage } from '../support/browser.js';
import {
  DEMOS,
  canvasOf,
  framesAskedFor,
  inRoom,
  pictureOf,
  press,
  stepOf,
  untilAt,
} from '../support/demo.js';
import { assertAccessible } from '../support/site.js';

const SCRIPT = '<script src="vesica-demos.js"></script>';

async function open(t, body, options) {
  const page = await openPage(t, {
    html: `${SCRIPT}<main><h1>Test</h1>${body}</main>`,
    ...options,
  });
  await page.evaluate(() =>
    Promise.all([...document.querySelectorAll('vesica-demo')].map((it) => it.ready)),
  );
  return page;
}

const stateOf = (page) => page.$eval('vesica-demo', (demo) => demo.state);

for (const { browser, skip } of browsers) {
  test(`the snippets in the docs play in ${browser}`, { skip }, async (t) => {
    const docs = readFileSync(fromRoot('docs/embedding.md'), 'utf8');
    const tags = docs.match(/<vesica-demo name=[^>]*><\/vesica-demo>/g);
    assert(tags.length >= 2);
    const page = await open(t, tags.join(''), { browser });
    const errors = await page.$$eval('vesica-demo', (demos) =>
      demos.map((it) => it.shadowRoot.querySelector('[part=error]').textContent).join(''),
    );
    assert.equal(errors, '');
    await page.$eval('vesica-demo', (demo) => demo.shadowRoot.querySelector('button').click());
    await page.waitForFunction(() =>
      /^step=[1-9]\b/.test(document.querySelector('vesica-demo').state),
    );
  });
}

test('each needs no other file, is accessible, and lives beside a figure under a strict policy', async (t) => {
  const requests = [];
  const tags = Object.keys(DEMOS).map(
    (name, index) =>
      `<vesica-demo name="${name}" theme="${index % 2 ? 'dark' : 'auto'}" page="site/"></vesica-demo>`,
  );
  const page = await open(
    t,
    `${SCRIPT}<script src="vesica.js"></script><vesica-figure></vesica-figure>${tags.join('')}`,
    {
      headers: {
        'Content-Security-Policy':
          "default-src 'none'; img-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
      },
      beforeLoad: (it) =>
        it.on('request', (request) => requests.push(new URL(request.url()).pathname)),
    },
  );
  assert.deepEqual(
    new Set(requests.filter((it) => it !== '/favicon.ico')),
    new Set(['/', '/vesica-demos.js', '/vesica.js']),
  );
  assert.equal(await page.getByRole('button', { name: 'Play' }).count(), 4);
  assert.match(
    await page.getByRole('link', { name: 'Open in Vesica' }).first().getAttribute('href'),
    /\/site\/#scene=2\./,
  );
  await page.$eval('vesica-figure', (figure) => figure.ready);
  await assertAccessible(page);
});

test('nothing runs while it is paused, off screen or out of the document', async (t) => {
  const page = await open(
    t,
    '<vesica-demo name="tracking"></vesica-demo><div style="height: 500vh"></div>',
  );
  assert.equal(await framesAskedFor(page), 0);
  await press(page, 'Play');
  assert((await framesAskedFor(page)) > 0);

  await page.evaluate(() => scrollTo(0, 3000));
  assert.equal(await framesAskedFor(page), 0);
  const step = await stepOf(page);
  await page.evaluate(() => scrollTo(0, 0));
  await page.waitForFunction(
    (old) => !document.querySelector('vesica-demo').state.startsWith(`step=${old}`),
    step,
  );

  const demo = await page.$('vesica-demo');
  assert.equal(await demo.evaluate((it) => (it.remove(), it.playing)), false);
  assert.equal(await framesAskedFor(page), 0);
  await demo.evaluate((it) => document.body.prepend(it));
  await press(page, 'Step');
  await untilAt(page, 'predict');
});

test('a clicker steps after Play and Pause, and past the end it turns the slide', async (t) => {
  const page = await open(t, '<vesica-demo state="step=2"></vesica-demo>');
  await page.evaluate(() => {
    window.heard = [];
    document.addEventListener('keydown', (it) => it.defaultPrevented || window.heard.push(it.key));
  });
  await press(page, 'Play');
  await press(page, 'Pause');
  const step = await stepOf(page);
  for (const key of ['PageDown', 'ArrowRight', 'ArrowRight', 'PageUp']) {
    await page.keyboard.press(key);
  }
  await untilAt(page, `Round ${step + 2}`);
  assert.deepEqual(await page.evaluate(() => window.heard), []);

  await page.$eval('vesica-demo', (demo) => (demo.state = 'step=10'));
  await untilAt(page, 'Round 10');
  await page.keyboard.press('PageDown');
  await canvasOf(page).press('ArrowRight');
  await page.keyboard.press('ArrowLeft');
  await untilAt(page, 'Round 9');
  assert.deepEqual(await page.evaluate(() => window.heard), ['PageDown', 'ArrowRight']);
});

test('a long computation finishes while only the panel is on screen', async (t) => {
  const page = await open(
    t,
    '<vesica-demo name="network"></vesica-demo><div style="height: 500vh"></div>',
    {
      viewport: { width: 390, height: 400 },
    },
  );
  await page.locator('[part=panel]').evaluate((panel) => panel.scrollIntoView());
  await page.$eval('vesica-demo', (demo) => void (demo.state = 'step=3 sensors=500'));
  await page.getByText('After round 3').waitFor();
  assert(await canvasOf(page).evaluate((it) => it.getBoundingClientRect().bottom < 0));
});

test('with reduced motion, it plays in still pictures', async (t) => {
  const page = await open(t, '<vesica-demo name="network" state="step=1"></vesica-demo>', {
    reducedMotion: 'reduce',
  });
  const pictures = await canvasOf(page).evaluate(async (canvas) => {
    const demo = canvas.getRootNode().host;
    const seen = new Set();
    demo.play();
    while (demo.state !== 'step=3') {
      await new Promise(requestAnimationFrame);
      seen.add(canvas.toDataURL());
    }
    return seen.size;
  });
  assert(pictures <= 3, `${pictures} pictures of 3 rounds`);
});

test('a finger drags a beacon, and the state brings that back', async (t) => {
  const page = await open(t, '<vesica-demo name="tracking" controls="compact"></vesica-demo>', {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
  });
  assert.equal(await page.getByRole('table').count(), 0);
  const client = await page.context().newCDPSession(page);
  for (const [type, point] of [
    ['touchStart', [1.5, 1.5]],
    ['touchMove', [3, 6]],
    ['touchMove', [3, 12]],
    ['touchEnd'],
  ]) {
    const [x, y] = point ? await inRoom(page, point) : [];
    await client.send('Input.dispatchTouchEvent', { type, touchPoints: point ? [{ x, y }] : [] });
  }
  const [state, picture] = [await stateOf(page), await pictureOf(page)];
  const [, x, y] = state.match(/^step=70 @70 beacon1=(.+),(.+)$/);
  assert(Math.hypot(x - 3, y - 12) < 0.3, state);

  await page.$eval('vesica-demo', (demo) => (demo.state = 'step=1'));
  assert((await pictureOf(page)) !== picture);
  await page.$eval('vesica-demo', (demo, text) => (demo.state = text), state);
  assert((await pictureOf(page)) === picture);
});

test('a height given to it leaves the controls of playing within reach', async (t) => {
  const page = await open(t, '<vesica-demo style="height: 420px"></vesica-demo>');
  await press(page, 'Step back');
  await untilAt(page, 'Round 9');
  assert.equal((await page.locator('vesica-demo').boundingBox()).height, 420);
});

test('its sizes do not depend on the rem of the host page', async (t) => {
  const page = await open(t, '<vesica-demo style="width: 600px"></vesica-demo>');
  const sizesAt = (rem) =>
    page.$eval(
      'vesica-demo',
      (demo, fontSize) => {
        document.documentElement.style.fontSize = fontSize;
        return [...demo.shadowRoot.querySelectorAll('.frame *:not(vesica-chart *)')].map((it) => [
          it.clientWidth,
          it.clientHeight,
          getComputedStyle(it).fontSize,
        ]);
      },
      rem,
    );
  const usual = await sizesAt('16px');
  for (const rem of ['10px', '24px']) assert.deepEqual(await sizesAt(rem), usual);
});

test('a bad attribute is shown as text and fires an error, until it is mended', async (t) => {
  const page = await open(t, '<vesica-demo></vesica-demo>');
  for (const [name, value, cause] of [
    ['name', '<b>robot</b>', /Bad name attribute: there is no demonstration "<b>robot<\/b>"/],
    ['state', 'sensors=2001', /Bad state attribute: sensors must be a number from 10 to 2000/],
    ['state', 'x'.repeat(100_000), /the limit is 45,000 characters/],
    ['theme', 'blue', /theme must be auto, light or dark/],
    ['page', 'javascript:void 0', /page must be an http/],
  ]) {
    const message = await page.$eval(
      'vesica-demo',
      (demo, attribute) =>
        new Promise((resolve) => {
          demo.addEventListener('error', (event) => resolve(event.message), { once: true });
          demo.setAttribute(...attribute);
        }),
      [name, value],
    );
    assert.match(message, cause);
    assert.equal(await page.getByRole('alert').textContent(), message);
    await page.$eval('vesica-demo', (demo, attribute) => demo.removeAttribute(attribute), name);
    assert.equal(await page.getByRole('alert').count(), 0);
    assert(await canvasOf(page).isVisible());
  }
});
