// The figure as a guest in someone else's page: scrolling, hiding, transforms, themes and styles.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browsers } from '../support/browser.js';
import {
  assertDrags,
  assertNear,
  DARK,
  frames,
  LIGHT,
  openFigure,
  paperBecomes,
  pointOn,
  SCRIPT,
  tag,
  toClient,
} from '../support/figure.js';
import { colourDistance, readPixels } from '../support/pixels.js';

const ACCENT = [0xd1, 0x27, 0x3f];
const TRANSFORMS = [
  'transform: scale(0.6) translate(90px, 40px)',
  'transform: scale(1.3, 0.7)',
  'zoom: 1.4',
  'transform: rotate(25deg) scaleX(-0.8) skewY(10deg)',
  'transform: perspective(700px) rotateY(35deg) rotateX(15deg)',
];

for (const { browser, skip } of browsers) {
  const testIn = (name, body) => test(`${name}, in ${browser}`, { skip }, body);
  const open = (t, html) => openFigure(t, html, { browser });
  const wheel = (page, deltaY) =>
    browser === 'firefox' ? page.mouse.wheel({ deltaY }) : page.mouse.wheel(0, deltaY);

  testIn('the wheel scrolls the page, and zooms only with Ctrl', async (t) => {
    const page = await open(t, `${SCRIPT}<body style="height: 2000px">${tag()}`);
    await page.mouse.move(300, 300);
    await page.keyboard.down('Control');
    await wheel(page, 100);
    await page.keyboard.up('Control');
    await page.waitForFunction(() => figure.view !== 'all');
    const [view, scrolled] = await page.evaluate(() => [figure.view, scrollY]);
    assert.equal(scrolled, 0);
    await wheel(page, 100);
    await page.waitForFunction(() => scrollY > 0);
    assert.equal(await page.evaluate(() => figure.view), view);
  });

  testIn('keys act only with focus, and then the host does not get them', async (t) => {
    const host = '<script>keys = []; onkeydown = ({ key }) => void keys.push(key)</script>';
    const page = await open(t, SCRIPT + host + tag());
    const state = () => page.evaluate(() => [figure.ellipses.length, keys.join(' ')]);
    await page.mouse.move(500, 300);
    await page.keyboard.press('a');
    assert.deepEqual(await state(), [2, 'a']);
    await page.evaluate(() => figure.focus());
    for (const key of ['a', 'ArrowRight', 'q']) await page.keyboard.press(key);
    assert.deepEqual(await state(), [3, 'a q']);
  });

  testIn('made in a hidden tab or closed details, it draws when shown', async (t) => {
    const figure = tag('view="region" layers="region bound"');
    const page = await open(t, `${SCRIPT}<div id="tab" hidden><details>${figure}</details></div>`);
    await page.evaluate(() => {
      tab.style.width = '200px';
      figure.style.height = '600px';
      tab.hidden = false;
    });
    await frames(page);
    await page.evaluate(() => (figure.parentNode.open = true));
    await paperBecomes(page, LIGHT);
    const { ellipse } = await page.evaluate(() => figure.result);
    const [left] = await toClient(page, [-Math.min(ellipse.rx, ellipse.ry), 0]);
    assert(left > 20 && left < 50, `the bound fills the narrow picture, from ${left}`);
    const pixels = await readPixels(page);
    assert.notDeepEqual(pixels.at(await toClient(page, [0.2, 0.2])), LIGHT);
    assert.deepEqual(pixels.at(await toClient(page, [0.2, 1.3])), LIGHT);
  });

  testIn('its size settles in any layout, and follows its container both ways', async (t) => {
    const layouts = ['block', 'flex', 'inline-block', 'grid', 'table'];
    const boxes = layouts.map(
      (display) =>
        `<div style="display: ${display}; max-width: 100%">${tag('controls="full"')}</div>`,
    );
    const page = await open(t, `${SCRIPT}<main>${boxes.join('')}</main>`);
    const sizes = () =>
      page.evaluate(() =>
        [...document.querySelectorAll('vesica-figure')].map((one) => [
          one.offsetWidth,
          one.offsetHeight,
        ]),
      );
    for (const width of [701, 333, 701]) {
      await page.evaluate(
        (px) => void (document.querySelector('main').style.width = `${px}px`),
        width,
      );
      const first = await sizes();
      await frames(page, 6);
      assert.deepEqual(await sizes(), first);
      const fitted = Math.min(width, 480);
      for (const [across] of first) assert(across >= fitted && across <= width, `${first}`);
    }
  });

  testIn('the pointer is right under transforms and zoom', async (t) => {
    const figure = tag('view="0 0 1.5" layers="ellipses bound" controls="none"');
    const page = await open(t, `${SCRIPT}<div id="slide">${figure}</div>`);
    for (const style of TRANSFORMS) {
      await page.evaluate((css) => {
        slide.style.cssText = `width: 500px; margin: 100px; ${css}`;
        figure.ellipses = '0.2 0.1 1.2 0.8 0';
      }, style);
      // The picture vouches for `toClient`, and `toClient` for the drag.
      const [ellipse] = await page.evaluate(() => figure.ellipses);
      const spots = await Promise.all(
        [0.7, 2.4, 5].map((t) => toClient(page, pointOn(ellipse, t))),
      );
      await frames(page);
      const pixels = await readPixels(page);
      for (const spot of spots) {
        const miss = Math.min(...pixels.near(spot).map((found) => colourDistance(found, ACCENT)));
        assert(miss < 70, `no outline at ${spot} with ${style}`);
      }
      await assertDrags(page);
      await page.mouse.move(0, 0);
    }
  });

  testIn('a drag survives leaving the figure, and Escape gives it up', async (t) => {
    const page = await open(t, SCRIPT + tag('view="0 0 2" style="width: 400px; height: 400px"'));
    await page.mouse.move(...(await toClient(page, [1.1, 0.3])));
    await page.mouse.down();
    await page.mouse.move(...(await toClient(page, [5.1, -2.7])), { steps: 4 });
    await page.mouse.up();
    const moved = await page.evaluate(() => figure.ellipses);
    assertNear(moved[1], { cx: 4.5, cy: -3 }, 0.03);

    await page.mouse.move(...(await toClient(page, [-1.1, 0.3])));
    await page.mouse.down();
    await page.mouse.move(...(await toClient(page, [0, 0])), { steps: 2 });
    await page.keyboard.press('Escape');
    await page.mouse.move(...(await toClient(page, [1, 0])));
    await page.mouse.up();
    assert.deepEqual(await page.evaluate(() => figure.ellipses), moved);
    assert.equal(await page.evaluate(() => events.at(-1)), 'change');
  });

  testIn("it follows the host's dark switch, and custom properties", async (t) => {
    const page = await open(t, `<style>.night { color: oklch(0.9 0 0) }</style>${SCRIPT}${tag()}`);
    const flip = () => page.evaluate(() => document.documentElement.classList.toggle('night'));
    await paperBecomes(page, LIGHT);
    await flip();
    await paperBecomes(page, DARK);
    await page.evaluate(() => void (figure.theme = 'light'));
    await paperBecomes(page, LIGHT);
    await page.evaluate(() => void (figure.theme = null));
    await paperBecomes(page, DARK);
    await flip();
    await paperBecomes(page, LIGHT);
    await page.evaluate(() => document.body.style.setProperty('--vesica-paper', 'navy'));
    await paperBecomes(page, [0, 0, 128]);
  });
}

test('it follows the system only where the host does', async (t) => {
  const page = await openFigure(t, SCRIPT + tag(), { colorScheme: 'dark' });
  await paperBecomes(page, LIGHT);
  await page.addStyleTag({ content: ':root { color-scheme: light dark }' });
  await paperBecomes(page, DARK);
  await page.emulateMedia({ colorScheme: 'light' });
  await paperBecomes(page, LIGHT);
});

test('no style leaks in or out', async (t) => {
  const figure = tag(
    'controls="full" style="position: absolute; inset: 0 auto auto 0; width: 700px"',
  );
  const own = '<p part="error" class="notes frame row">Text <select></select><svg></svg></p>';
  const page = await openFigure(t, `${SCRIPT}${figure}<div style="margin-top: 650px">${own}</div>`);
  const shoot = async () => (await frames(page), page.locator('vesica-figure').screenshot());
  const before = await shoot();
  await page.addStyleTag({
    content: `
      body { font: italic bold 40px / 3 serif; letter-spacing: 4px; text-align: right; direction: rtl;
        text-transform: uppercase; text-shadow: 2px 2px red; white-space: pre; word-break: break-all;
        -webkit-text-stroke: 1px red; stroke: red; accent-color: lime; --ink: red; --rule: red }
      canvas, button, select, label, p, svg { border: 5px solid red !important; max-width: 9px }`,
  });
  assert(before.equals(await shoot()));

  const outside = await page.evaluate(() => [
    document.styleSheets.length + document.adoptedStyleSheets.length,
    getComputedStyle(document.querySelector('p')).position,
    figure.getAttributeNames().join(' '),
  ]);
  assert.deepEqual(outside, [1, 'static', 'id ellipses controls style']);
});

test('a finger scrolls the page from inside an ellipse, and a cancelled one undoes its drag', async (t) => {
  const html = `${SCRIPT}<body style="height: 2000px">${tag('view="0 0 2"')}`;
  const page = await openFigure(t, html, { hasTouch: true });
  const devtools = await page.context().newCDPSession(page);
  async function swipe([x, y]) {
    for (let step = 0; step <= 5; step++) {
      const touchPoints = [{ x, y: y - 20 * step }];
      const type = step ? 'touchMove' : 'touchStart';
      await devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
  }
  const end = (type) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints: [] });
  const before = await page.evaluate(() => figure.ellipses);

  await swipe(await toClient(page, [1.3, -0.6]));
  await page.waitForFunction(() => figure.ellipses[1].cy > 0.5);
  await end('touchCancel');
  await page.waitForFunction(() => events.at(-1) === 'change');
  assert.deepEqual(await page.evaluate(() => [figure.ellipses, scrollY]), [before, 0]);

  await swipe(await toClient(page, [-1, 0.3]));
  await end('touchEnd');
  await page.waitForFunction(() => scrollY > 0);
  assert.deepEqual(await page.evaluate(() => figure.ellipses), before);
});

test("Safari's trackpad pinch zooms around the pointer, and not the page", async (t) => {
  const page = await openFigure(t, SCRIPT + tag('view="0 0 3"'));
  const [prevented, view] = await page.evaluate(() => {
    const [clientX, clientY] = figure.toClient(1, 0);
    const send = (type, scale) => {
      const event = Object.assign(new Event(type, { cancelable: true }), {
        clientX,
        clientY,
        scale,
      });
      return !figure.shadowRoot.querySelector('canvas').dispatchEvent(event);
    };
    const sent = [send('gesturestart', 1), send('gesturechange', 1.25), send('gesturechange', 1.5)];
    return [sent, figure.scene.view];
  });
  assert.deepEqual(prevented, [true, true, true]);
  assertNear(view, { cx: 1 / 3, cy: 0, extent: 2 }, 1e-6);
});
