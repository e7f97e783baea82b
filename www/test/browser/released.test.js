// <vesica-demo>, the links to demonstrations and what the page stores, as released.
// Each test allows an addition, and fails on a removal or a change.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/browser.js';
import { pictureOf, press, untilAt } from '../support/demo.js';
import { assertNear, SCRIPT } from '../support/figure.js';
import { ellipsesOf, openDialog } from '../support/page.js';
import { assertIncludes, released } from '../support/released.js';
import { openSite } from '../support/site.js';

/** Between them, these states have every setting and phase of each demonstration. */
const MOMENTS = JSON.parse(released('demos.json'));
const STORAGE = JSON.parse(released('storage.json'));
const { demo: _, ...SCENE } = JSON.parse(released('scene.json'));

const DEMO_SCRIPT = '<script src="vesica-demos.js"></script>';

async function openDemo(t, attributes = '') {
  const html = `${DEMO_SCRIPT}<vesica-demo id="demo" ${attributes}>Fallback</vesica-demo>`;
  const page = await openPage(t, { html });
  await page.evaluate(() => demo.ready);
  return page;
}

function openWithStorage(t) {
  const beforeLoad = (page) =>
    page.addInitScript((entries) => void Object.assign(localStorage, entries), STORAGE);
  return openSite(t, { beforeLoad });
}

function assertHasAll(actual, names) {
  const missing = names.split(' ').filter((name) => !actual.includes(name));
  assert.deepEqual(missing, []);
}

test('<vesica-demo> has the attributes, properties, methods and parts that it did', async (t) => {
  const page = await openDemo(t);
  const { attributes, parts, isPromise, values } = await page.evaluate(() => {
    const read = () => [demo.name, demo.state, demo.playing];
    const steps = [
      () => {},
      () => Object.assign(demo, { name: 'fusion', state: 'step=5' }),
      () => demo.play(),
      () => demo.pause(),
    ];
    return {
      values: steps.map((step) => (step(), read())),
      isPromise: demo.ready instanceof Promise,
      attributes: demo.constructor.observedAttributes,
      parts: [...demo.shadowRoot.querySelectorAll('[part]')].flatMap(({ part }) => [...part]),
    };
  });
  assertHasAll(attributes, 'controls name page state theme');
  assertHasAll(parts, 'canvas caption error panel transport');
  assert(isPromise);
  assert.deepEqual(values, [
    ['network', 'step=10', false],
    ['fusion', 'step=5', false],
    ['fusion', 'step=5', true],
    ['fusion', 'step=5', false],
  ]);
  assert.equal(await page.locator('#demo').getAttribute('name'), 'fusion');
  assert.equal(await page.locator('#demo').getAttribute('state'), 'step=5');
});

test('<vesica-demo> takes the colours of the custom properties that it did', async (t) => {
  for (const [name, properties] of [
    ['tracking', ['paper', 'ink', 'accent', 'region', 'ellipse-1', 'ellipse-2', 'ellipse-3']],
    ['fusion', ['ellipse-4']],
  ]) {
    const page = await openDemo(t, `name="${name}" theme="light" controls="compact"`);
    for (const property of properties) {
      const before = await pictureOf(page);
      await page.evaluate((it) => demo.style.setProperty(`--vesica-${it}`, '#c0a'), property);
      await page.waitForFunction(
        (old) => demo.shadowRoot.querySelector('[part=canvas]').toDataURL() !== old,
        before,
      );
    }
  }
});

test("each element's error event has the message and the error, and does not bubble", async (t) => {
  const html = `${SCRIPT}${DEMO_SCRIPT}<vesica-figure></vesica-figure><vesica-demo></vesica-demo>`;
  const page = await openPage(t, { html });
  for (const tag of ['vesica-figure', 'vesica-demo']) {
    const { message, ...rest } = await page.$eval(tag, async (element) => {
      await element.ready;
      const event = await new Promise((resolve) => {
        element.addEventListener('error', resolve);
        element.setAttribute('controls', 'bad');
      });
      const { bubbles, composed, constructor, error } = event;
      const type = constructor.name;
      return { message: event.message, type, bubbles, composed, isError: error instanceof Error };
    });
    assert.match(message, /^Bad controls attribute: /);
    assert.deepEqual(rest, { type: 'ErrorEvent', bubbles: false, composed: false, isError: true });
  }
});

test('a state opens in <vesica-demo> at the same moment, with the same table and link', async (t) => {
  const page = await openDemo(t, 'page="site/"');
  for (const { name, state, position, cells, link } of MOMENTS) {
    await page.evaluate((it) => void Object.assign(demo, it), { name, state });
    await untilAt(page, new RegExp(`^${position}$`));
    assert.equal(await page.evaluate(() => demo.state), state);
    assert.deepEqual(await page.getByRole('cell').allTextContents(), cells, state);
    const anchor = page.getByRole('link', { name: 'Open in Vesica' });
    await anchor.focus();
    assert.equal(new URL(await anchor.getAttribute('href')).hash, `#${link}`);
  }
});

test('a link to a demonstration opens in the page with the same ellipses and cuts', async (t) => {
  const page = await openSite(t, { url: `/site/#${MOMENTS[0].link}` });
  for (const { link, position, objects, state } of MOMENTS) {
    await page.evaluate((it) => void (location.hash = it), link);
    await untilAt(page, new RegExp(`^${position}$`));
    await press(page, 'Open in Explore');
    await page.getByRole('tab', { name: 'Explore', selected: true }).waitFor();
    const actual = await page.$eval('vesica-figure', (it) => [...it.ellipses, ...it.cuts]);
    assert.equal(actual.length, objects.length, state);
    // The fixture has ten digits of numbers below 1,000.
    for (const [index, object] of objects.entries()) {
      // A circle is the same at any angle.
      const { angle: _, ...circle } = object;
      assertNear(actual[index], object.rx && object.rx === object.ry ? circle : object, 1e-7);
    }
  }
});

test('the saved scene, theme and notation come back, and the scene gets the same link', async (t) => {
  const page = await openWithStorage(t);
  assertIncludes(await page.$eval('vesica-figure', ({ scene }) => scene), SCENE);
  const [, saved] = Object.entries(STORAGE).find(([key]) => key.startsWith('vesica.scene.'));
  assert.equal(new URL(page.url()).hash, `#${JSON.parse(saved).link}`);

  await page.getByRole('button', { name: 'Use the light theme' }).waitFor();
  await page.getByRole('tab', { name: 'Explore' }).click();
  await page.getByRole('button', { name: /^Café/ }).click();
  assert.equal(await page.getByLabel('Form of the numbers').first().inputValue(), 'covariance');
});

test('the remembered choices read each table as they did', async (t) => {
  const page = await openWithStorage(t);
  for (const { table, ellipses } of JSON.parse(released('tables.json'))) {
    const dialog = await openDialog(page, 'Import');
    await dialog.getByRole('textbox').fill(table);
    await press(dialog, 'Import text');
    await press(page, 'Replace the scene');
    await page.waitForSelector('dialog', { state: 'detached' });
    assert.deepEqual(await ellipsesOf(page), ellipses);
  }
});
