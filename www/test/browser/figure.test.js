// The picture under real pointers and keys: both the numbers and the pixels.

import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { bound, init } from 'vesica';
import { browsers } from '../support/browser.js';
import {
  assertNear,
  LENS,
  LIGHT as PAPER,
  openFigure as openTag,
  pointOn,
  toClient,
} from '../support/figure.js';
import { colourDistance, readPixels } from '../support/pixels.js';

const ACCENT = [0xd1, 0x27, 0x3f];
const BLUE = [0x00, 0x72, 0xb2];
/** The region's translucent fill, on the paper. */
const REGION = [0xe1, 0xe7, 0xed];

before(init);

/** A figure at 100 pixels a unit, and the means to work it in the plane's own coordinates. */
async function openFigure(t, { ellipses = LENS, attributes = '', ...options } = {}) {
  const html = `<script src="vesica.js"></script>
    <body style="margin: 20px; height: 2000px">
    <vesica-figure style="width: 800px; height: 600px" view="0 0 3" m="8" ellipses="${ellipses}" ${attributes}></vesica-figure>`;
  const page = await openTag(t, html, options);
  const at = (point) => toClient(page, point);
  const moveTo = async (point, steps = 1) => page.mouse.move(...(await at(point)), { steps });
  return {
    page,
    at,
    moveTo,
    state: () =>
      page.evaluate(() => ({ ellipses: figure.ellipses, result: figure.result, events })),
    caption: () =>
      page.evaluate(() => figure.shadowRoot.querySelector('[part=caption]').textContent),
    async drag(from, to) {
      await moveTo(from);
      await page.mouse.down();
      await moveTo(to, 4);
      await page.mouse.up();
    },
    /** Asserts that each `[point, colour]` is on screen, to within two pixels. */
    async assertColours(...expected) {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      const pixels = await readPixels(page);
      for (const [point, colour] of expected) {
        const misses = pixels.near(await at(point)).map((found) => colourDistance(found, colour));
        const allowed = colour === PAPER || colour === REGION ? 3 : 40;
        assert(Math.min(...misses) <= allowed, `no ${colour} at ${point}`);
      }
    },
  };
}

for (const { browser, skip } of browsers) {
  test(`drag, reshape and rotate in ${browser}`, { skip }, async (t) => {
    const { page, drag, state, assertColours } = await openFigure(t, { browser });
    async function assertResult() {
      const { ellipses, result } = await state();
      assert.deepEqual(result, bound(ellipses, { method: 'tangent-polygon', m: 8 }));
      await assertColours(...[0.9, 2.4, 4].map((spot) => [pointOn(result.ellipse, spot), ACCENT]));
      return ellipses[0];
    }
    await assertColours([[-0.3, 0.2], REGION], [[0.8, 0.2], PAPER]);
    await assertResult();

    await drag([-1.1, 0.3], [-0.6, 0.3]);
    assertNear(await assertResult(), { cx: 0, cy: 0, rx: 1, ry: 1, angle: 0 });
    await assertColours([[0.8, 0.2], REGION], [[-1.44, 0.34], PAPER]);

    await drag([-1, 0], [-2, 0]);
    await drag([0, 1], [0, 0.5]);
    const flat = await assertResult();
    assertNear(flat, { cx: 0, cy: 0, rx: 2, ry: 0.5, angle: 0 });
    await assertColours([[1.3, 0.2], REGION], [[0.3, 0.75], PAPER], [pointOn(flat, 2.5), BLUE]);

    await page.keyboard.down('Shift');
    await drag([2.3, 0], [1.05, 1.9]);
    await page.keyboard.up('Shift');
    const turned = await assertResult();
    assert.deepEqual(turned, { ...flat, angle: 60 });
    await assertColours([[1.3, 0.2], PAPER], [[0.3, 0.75], REGION], [pointOn(turned, 2.5), BLUE]);

    await page.keyboard.down('Control');
    await page.keyboard.press('z');
    assert.deepEqual((await state()).ellipses[0], flat);
  });
}

test('the picture and the events keep up during a drag', async (t) => {
  const { page, moveTo, state, caption, assertColours } = await openFigure(t);
  await moveTo([1.1, 0.3]);
  await page.mouse.down();
  await moveTo([1.6, 0.3]);
  await assertColours([[-0.3, 0.2], PAPER], [[0.25, 0.2], REGION]);
  assert.deepEqual((await state()).events, ['input']);

  await moveTo([2.6, 0.3]);
  await assertColours([pointOn({ cx: -0.5, cy: 0, rx: 1, ry: 1, angle: 0 }, 2), BLUE]);
  assert.equal(await caption(), 'No region: E₁ and E₂ have no point in common.');
  await page.mouse.up();
  const { result, events } = await state();
  assert.equal(result.status, 'empty');
  assert.deepEqual(events, ['input', 'input', 'change']);
});

test('every method gives what bound gives, and its ratio to the optimum', async (t) => {
  const ellipses = '-0.9 -0.2 2.7 1.3 24; 0.9 -0.1 2.6 1.5 -28; 0.2 0.7 2.4 1.45 8';
  const { page, state, caption, assertColours } = await openFigure(t, { ellipses });
  for (const method of ['optimal', 'tangent-polygon', 's-procedure', 'expanded', 'ywcc16']) {
    await page.evaluate((name) => Object.assign(figure, { method: name, m: 12 }).method, method);
    const shown = await state();
    assert.deepEqual(shown.result, bound(shown.ellipses, { method, m: 12 }));
    await assertColours([pointOn(shown.result.ellipse, 2), ACCENT]);
    assert.match(await caption(), /the smallest possible/);
  }
  assert.deepEqual((await state()).events, [], 'a script is not a person');
});

test('the keyboard alone selects, moves and adds', async (t) => {
  const { page, state } = await openFigure(t);
  for (const key of ['Tab', 'n', 'Shift+ArrowUp', 'x', 'r', 'a']) await page.keyboard.press(key);
  const { ellipses } = await state();
  assert.deepEqual(ellipses[0], { cx: -0.5, cy: 0.2, rx: 1.04, ry: 1, angle: 3 });
  assert.equal(ellipses.length, 3);
  await page
    .getByRole('status')
    .filter({ hasText: 'E₃: centre 0, 0' })
    .waitFor({ state: 'attached' });
  assert.equal(await page.evaluate(() => scrollY), 0);
});

test('a finger drags an outline, two pinch, and one elsewhere scrolls the page', async (t) => {
  const { page, at, state } = await openFigure(t, { hasTouch: true });
  const devtools = await page.context().newCDPSession(page);
  /** Each finger goes from its first point to its second. */
  async function swipe(...fingers) {
    const paths = await Promise.all(fingers.map((ends) => Promise.all(ends.map(at))));
    for (let step = 0; step <= 5; step++) {
      const touchPoints = paths.map(([from, to], id) => {
        const [x, y] = [0, 1].map((axis) => from[axis] + ((to[axis] - from[axis]) * step) / 5);
        return { x, y, id };
      });
      await devtools.send('Input.dispatchTouchEvent', {
        type: step ? 'touchMove' : 'touchStart',
        touchPoints,
      });
    }
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  await swipe([
    [1.35, -0.7],
    [1.35, 0.3],
  ]);
  assertNear((await state()).ellipses[1], { cx: 0.5, cy: 1, rx: 1, ry: 1 });
  await swipe(
    [
      [-1, -2],
      [-2, -2],
    ],
    [
      [1, -2],
      [2, -2],
    ],
  );
  const [, , extent] = await page.evaluate(() => figure.view.split(' ').map(Number));
  assertNear({ extent }, { extent: 1.5 });
  assert.equal(await page.evaluate(() => scrollY), 0);

  const { ellipses } = await state();
  await swipe([
    [-0.8, -0.3],
    [-0.8, 0.4],
  ]);
  await page.waitForFunction(() => scrollY > 0);
  assert.deepEqual((await state()).ellipses, ellipses);
});

test('a pen drags', async (t) => {
  const { page, at, state } = await openFigure(t);
  const devtools = await page.context().newCDPSession(page);
  const strokes = { mousePressed: [1.1, 0.3], mouseMoved: [1.1, 0.8], mouseReleased: [1.1, 0.8] };
  for (const [type, point] of Object.entries(strokes)) {
    const [x, y] = await at(point);
    await devtools.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      button: 'left',
      clickCount: 1,
      pointerType: 'pen',
    });
  }
  assertNear((await state()).ellipses[1], { cx: 0.5, cy: 0.5 });
});

test('an outline is where it should be at a zoom of a hundred billion', async (t) => {
  const ellipse = { cx: 0.3, cy: -0.2, rx: 2, ry: 0.7, angle: 25 };
  const { page, assertColours } = await openFigure(t, {
    ellipses: Object.values(ellipse).join(' '),
    attributes: 'layers="region arcs"',
  });
  const [x, y] = pointOn(ellipse, 1);
  await page.evaluate((view) => (figure.view = view), `${x} ${y} 3e-11`);
  await assertColours(
    ...[-1.5e-11, 0, 1.5e-11].map((step) => [pointOn(ellipse, 1 + step), BLUE]),
    [[x, y - 6e-13], REGION],
    [[x, y + 6e-13], PAPER],
  );
});

test('a dense screen gets its own count of pixels', async (t) => {
  const { page, assertColours } = await openFigure(t, { deviceScaleFactor: 2 });
  const size = await page.locator('canvas').evaluate(({ width, height }) => [width, height]);
  assert.deepEqual(size, [1600, 1200]);
  await assertColours([[-0.3, 0.2], REGION], [[0.8, 0.2], PAPER]);
});

test('a crowd looks the same from its kept backdrop as painted afresh', async (t) => {
  const discs = Array.from({ length: 300 }, (_, k) => `${Math.cos(k)} ${Math.sin(k)} 2 2 0`);
  const { page, moveTo } = await openFigure(t, { ellipses: discs.join(';') });
  await moveTo([2.9, 0.3]);
  await page.mouse.down();
  await moveTo([2.5, 0.3], 6);
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const kept = await readPixels(page);
  // Another paper and back again throws the kept drawing away.
  await page.evaluate(async () => {
    for (const theme of ['dark', 'light']) {
      figure.theme = theme;
      await new Promise(requestAnimationFrame);
    }
  });
  const fresh = await readPixels(page);
  assert(kept.data.every((value, i) => Math.abs(value - fresh.data[i]) <= 2));
  assert.match(await page.locator('[part=omissions]').textContent(), /rejected crossings/);
});

test('nothing runs while idle', async (t) => {
  const { page, drag } = await openFigure(t, { beforeLoad: (blank) => blank.clock.install() });
  await drag([1.1, 0.3], [1.3, 0.3]);
  await page.clock.runFor(1000);
  await page.evaluate(() => {
    window.calls = [];
    const spy = (owner, name, real = owner[name]) => {
      owner[name] = function (...args) {
        calls.push(name);
        return real.apply(this, args);
      };
    };
    for (const name of ['requestAnimationFrame', 'setTimeout', 'getComputedStyle'])
      spy(window, name);
    spy(CanvasRenderingContext2D.prototype, 'clearRect');
  });
  await page.clock.runFor(60_000);
  assert.deepEqual(await page.evaluate(() => calls), []);
  await drag([1.3, 0.3], [1.1, 0.3]);
  await page.clock.runFor(100);
  assert(
    (await page.evaluate(() => calls)).includes('clearRect'),
    'the spies see work when there is some',
  );
});
