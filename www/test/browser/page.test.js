// The page as a whole: how it starts, its layout, its themes, and who can use it.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browsers, openPage } from '../support/browser.js';
import { frames } from '../support/figure.js';
import { colourDistance, readPixels } from '../support/pixels.js';
import { assertAccessible, openSite, unfold } from '../support/site.js';

const LIGHT_PAPER = [0xfd, 0xfc, 0xf9];
const DARK_PAPER = [0x15, 0x18, 0x1e];

const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Waits until the picture's own paper, in its top left corner, has this colour. */
function paperIs(page, colour) {
  return page.waitForFunction((expected) => {
    const canvas = document.querySelector('vesica-figure').shadowRoot.querySelector('canvas');
    const pixel = canvas.getContext('2d').getImageData(2, 2, 1, 1).data;
    return expected.every((value, i) => Math.abs(value - pixel[i]) < 30);
  }, colour);
}

for (const { browser, skip } of browsers) {
  test(`opens on three ellipses and the main layers, in ${browser}`, { skip }, async (t) => {
    const requests = [];
    const page = await openSite(t, {
      browser,
      headers: { 'content-security-policy': "default-src 'self' 'wasm-unsafe-eval'" },
      beforeLoad: (page) => page.on('request', (request) => requests.push(request.url())),
    });
    await page.waitForSelector('.ellipse');
    const shown = await page.evaluate(() => ({
      ellipses: document.querySelectorAll('.ellipse').length,
      layers: [...document.querySelectorAll('.legend label:has(:checked)')].map((it) =>
        it.textContent.trim(),
      ),
      hint: document.querySelector('page-hint').textContent.trim(),
      width: document.querySelector('vesica-figure').clientWidth / innerWidth,
    }));
    assert.equal(shown.ellipses, 3);
    assert.deepEqual(shown.layers, [
      'Ellipses',
      'Corners',
      'Region',
      'Arcs',
      'Polygon',
      'Bound',
      'Labels',
    ]);
    assert.match(shown.hint, /^Drag an ellipse/);
    assert(shown.width > 0.7);
    const { origin } = new URL(page.url());
    assert(requests.length > 0);
    // Firefox draws the marker of a <details> with a font of its own, from a data: URL.
    assert.deepEqual(
      requests.filter((url) => !url.startsWith(origin) && !url.startsWith('data:font/')),
      [],
    );
  });
}

test('says why when WebAssembly is blocked', async (t) => {
  const page = await openPage(t, {
    url: '/site/',
    headers: { 'content-security-policy': "script-src 'self'" },
    allowErrors: [/WebAssembly/],
  });
  await page.getByRole('heading', { name: 'Vesica could not start' }).waitFor();
  assert.match(await page.locator('#cause').textContent(), /could not start WebAssembly/);
  assert(await page.locator('vesica-figure').isHidden());
});

test('follows the system theme until the switch is set against it', async (t) => {
  const page = await openSite(t, { colorScheme: 'dark' });
  await paperIs(page, DARK_PAPER);
  await button(page, 'Use the light theme').click();
  await paperIs(page, LIGHT_PAPER);
  await page.reload();
  await page.waitForSelector('body[data-state=ready]');
  await paperIs(page, LIGHT_PAPER);
  assert(colourDistance((await readPixels(page)).at([4, 4]), LIGHT_PAPER) < 16);

  await button(page, 'Use the dark theme').click();
  await paperIs(page, DARK_PAPER);
  await page.emulateMedia({ colorScheme: 'light' });
  await paperIs(page, LIGHT_PAPER);
});

test('switches theme where storage is blocked', async (t) => {
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    });
  const page = await openSite(t, { beforeLoad: (page) => page.addInitScript(block) });
  await button(page, 'Use the dark theme').click();
  await paperIs(page, DARK_PAPER);
});

test('arrow keys move through the tabs, and only the open one is in the document', async (t) => {
  const page = await openSite(t);
  await page.getByRole('tab', { name: 'Explore' }).focus();
  for (const [key, name] of [
    ['ArrowRight', 'Learn'],
    ['End', 'Apply'],
    ['ArrowRight', 'Explore'],
    ['ArrowLeft', 'Apply'],
    ['Home', 'Explore'],
  ]) {
    await page.keyboard.press(key);
    await page.getByRole('tabpanel', { name }).waitFor();
    assert.equal(await page.locator('[role=tab]:focus').innerText(), name);
    assert.equal(await page.locator('page-legend').count(), name === 'Explore' ? 1 : 0);
  }
});

test('Tab reaches every kind of control, and each shows the focus', async (t) => {
  const page = await unfold(await openSite(t));
  await page.locator('.ellipse').first().click();
  await button(page, 'Help').focus();
  const reached = [];
  while (!reached.includes('Grid')) {
    assert(reached.length < 60, `Tab went round: ${reached}`);
    await page.keyboard.press('Tab');
    const { name, outline } = await page.evaluate(() => {
      const element = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
      const ring = element.closest('.choices label') ?? element;
      return {
        name: element.ariaLabel ?? (element.labels?.[0] ?? element).innerText.trim(),
        outline: getComputedStyle(ring).outlineStyle,
      };
    });
    assert.equal(outline, 'solid', `${name} shows no focus`);
    reached.push(name);
  }
  for (const name of ['Undo', 'Explore', 'Tangent polygon', 'Exact m', 'Delete E₁', 'Radius rx']) {
    assert(reached.includes(name), `Tab missed ${name}`);
  }
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe-core finds no fault in Explore or Help, ${colorScheme}`, async (t) => {
    const page = await openSite(t, { colorScheme, viewport: { width: 1280, height: 1500 } });
    await assertAccessible(page);
    await unfold(page);

    await page.evaluate(() => {
      const circle = (_, cx) => ({ cx, cy: 0, rx: 1, ry: 1 });
      document.querySelector('vesica-figure').ellipses = Array.from({ length: 9 }, circle);
    });
    await page.getByRole('radio', { name: 'Expanded' }).check();
    await page.locator('.ellipse').first().click();
    await page.getByLabel('Radius rx').fill('0');
    await page.keyboard.press('Enter');
    await page.locator('#rx-error').waitFor();
    await assertAccessible(page);

    await button(page, 'Help').click();
    await page.getByRole('dialog', { name: 'Help' }).waitFor();
    await assertAccessible(page);
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'detached' });
    assert.equal(await page.locator(':focus').getAttribute('aria-label'), 'Help');
  });
}

for (const [name, width, height, sheet] of [
  ['a small phone', 360, 640, true],
  ['a laptop at 200%', 640, 360, false],
]) {
  test(`fits ${name}`, async (t) => {
    const page = await openSite(t, { viewport: { width, height }, hasTouch: sheet });
    await page.locator('.ellipse').first().click();
    await page.locator('.editor').waitFor();
    const picture = await page.locator('vesica-figure').boundingBox();
    const panel = await page.locator('#panel').boundingBox();
    assert(sheet ? panel.y >= picture.y + picture.height : panel.x >= picture.width);
    assert(picture.height > 0.4 * height);
    const outside = await page.evaluate(() =>
      [...document.querySelectorAll('button, input, td')]
        .filter((element) => element.getBoundingClientRect().right > innerWidth)
        .map((element) => element.outerHTML),
    );
    assert.deepEqual(outside, []);
    assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), height);
  });
}

test('forced colours still tell the chosen method from the others', async (t) => {
  const page = await unfold(
    await openSite(t, { forcedColors: 'active', viewport: { width: 1280, height: 1500 } }),
  );
  const boxes = await Promise.all(
    ['Tangent polygon', 'Optimal'].map((name) => page.getByRole('radio', { name }).boundingBox()),
  );
  const pixels = await readPixels(page);
  const [chosen, other] = boxes.map(({ x, y }) => pixels.at([x + 5, y + 5]));
  assert(colourDistance(chosen, other) > 100);
});

test('asks for no frame while idle', async (t) => {
  const page = await openSite(t);
  await page.locator('.ellipse').first().click();
  await frames(page);
  const requests = await page.evaluate(async () => {
    const request = window.requestAnimationFrame.bind(window);
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    for (let frame = 0; frame < 20; frame++) await new Promise(request);
    return count;
  });
  assert.equal(requests, 0);
});

test('a screen reader hears one summary after a run of changes', async (t) => {
  const page = await openSite(t);
  await page.evaluate(() => {
    const live = '[role=status], [role=alert], [aria-live], output';
    const roots = [document, document.querySelector('vesica-figure').shadowRoot];
    window.heard = [];
    for (const region of roots.flatMap((root) => [...root.querySelectorAll(live)])) {
      const observer = new MutationObserver(() => window.heard.push(region.textContent));
      observer.observe(region, { childList: true, characterData: true, subtree: true });
    }
    const slider = document.querySelector('#m-slider');
    for (let step = 0; step < 10; step++) {
      slider.stepUp();
      slider.dispatchEvent(new Event('input'));
    }
  });
  await page.waitForFunction(() => window.heard.length > 0);
  await frames(page);
  const heard = await page.evaluate(() => window.heard);
  assert.equal(heard.length, 1);
  assert.match(heard[0], /region has area .* larger than the smallest possible/);
});
