// The element in a host page: its attributes, its properties, and its life in the document.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/browser.js';
import { readPixels } from '../support/pixels.js';

const SCRIPT = '<script src="vesica.js"></script>';
const LENS = '<vesica-figure id="figure" ellipses="-0.5 0 1 1 0; 0.5 0 1 1 0"></vesica-figure>';

async function open(t, html) {
  const page = await openPage(t, { html });
  await page.evaluate(() => figure.ready);
  return page;
}

/** Waits until the paper has this colour. */
function paperBecomes(page, colour) {
  return page.waitForFunction((expected) => {
    const context = figure.shadowRoot.querySelector('canvas').getContext('2d');
    return context.getImageData(2, 2, 1, 1).data.join() === `${expected},255`;
  }, colour);
}

test('ellipses go in and come out exactly, and bad ones are refused', async (t) => {
  const page = await open(t, SCRIPT + LENS);
  const given = [
    { cx: 0.1 + 0.2, cy: -0, rx: 1 / 3, ry: 1e-7, angle: 725, label: '<b>', color: '#123456' },
    { cx: 0, cy: 0, rx: 1, ry: 2 },
  ];
  const set = (list) =>
    page.evaluate((ellipses) => Object.assign(figure, { ellipses }).ellipses, list);
  const expected = [given[0], { ...given[1], angle: 0 }];
  assert.deepEqual(await set(given), expected);
  await assert.rejects(set([given[1], { ...given[1], ry: NaN }]), /ellipse 2.*ry/);
  assert.deepEqual(await page.evaluate(() => figure.ellipses), expected);
  assert.deepEqual(await set([]), []);
  assert.equal(await page.evaluate(() => figure.result), undefined);
});

test('properties set before the script loads are kept', async (t) => {
  const early =
    "<script>figure.ellipses = [{ cx: 1, cy: 2, rx: 3, ry: 4 }]; figure.method = 'optimal'</script>";
  const page = await open(t, LENS + early + SCRIPT);
  assert.deepEqual(
    await page.evaluate(() => [figure.ellipses, figure.getAttribute('method'), figure.m]),
    [[{ cx: 1, cy: 2, rx: 3, ry: 4, angle: 0 }], 'optimal', 16],
  );
});

test('a bad attribute shows its message until it is mended', async (t) => {
  const page = await open(t, SCRIPT + LENS);
  const alert = page.getByRole('alert');
  const cases = [
    ['ellipses', '0 0 -1 1 0', /rx must be/, '0 0 1 1 0'],
    ['ellipses', '0 0 1 1; 0 0 1', /ellipse 2/, '0,0,1,1; -1 0 2 1 30;'],
    ['method', 'best', /^Bad method attribute: method must be optimal/, 'optimal'],
    ['m', 'many', /must be a number, but is "many"/, '0'],
    ['layers', 'arcs glitter', /no layer "glitter"/, 'arcs'],
    ['view', '0 0', /three numbers/, 'region'],
  ];
  const set = (...pair) => page.evaluate(([name, value]) => figure.setAttribute(name, value), pair);
  for (const [name, bad, message, good] of cases) {
    await set(name, bad);
    assert.match(await alert.textContent(), message);
    await set(name, good);
    assert.equal(await alert.count(), 0);
  }
});

test("it follows the host's text colour, and custom properties", async (t) => {
  const page = await open(t, `<style>.night { color: oklch(0.9 0 0) }</style>${SCRIPT}${LENS}`);
  await paperBecomes(page, [0xfd, 0xfc, 0xf9]);
  await page.evaluate(() => document.documentElement.classList.add('night'));
  await paperBecomes(page, [0x15, 0x18, 0x1e]);
  await page.evaluate(() => document.body.style.setProperty('--vesica-paper', 'navy'));
  await paperBecomes(page, [0, 0, 128]);
});

test('made while hidden, it is fitted and drawn when shown', async (t) => {
  const tag = LENS.replace('id=', 'view="region" id=');
  const page = await open(t, `${SCRIPT}<div hidden style="width: 400px">${tag}</div>`);
  await page.evaluate(() => (figure.parentNode.hidden = false));
  await paperBecomes(page, [0xfd, 0xfc, 0xf9]);
  const [inside, outside] = await page.evaluate(() => [
    figure.toClient(0.2, 0.2),
    figure.toClient(1.1, 0.2),
  ]);
  const pixels = await readPixels(page);
  assert.notDeepEqual(pixels.at(inside), pixels.at(outside));
});

test('it keeps its scene and still drags after leaving the document, under a transform', async (t) => {
  const slide = '<div id="slide" style="transform: scale(0.6) translate(90px, 40px)"></div>';
  const page = await open(t, SCRIPT + LENS + slide);
  const [from, to] = await page.evaluate(async () => {
    const element = figure;
    element.ellipses = '0 0 2 1 0';
    element.remove();
    await new Promise(requestAnimationFrame);
    slide.append(element);
    return [element.toClient(0.5, 0.2), element.toClient(1, 0.2)];
  });
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to);
  await page.mouse.up();
  const [{ cx, ...rest }] = await page.evaluate(() => figure.ellipses);
  assert(Math.abs(cx - 0.5) < 0.002, `cx is ${cx}`);
  assert.deepEqual(rest, { cy: 0, rx: 2, ry: 1, angle: 0 });
});

test('the wheel scrolls the page, and zooms only with Ctrl', async (t) => {
  const page = await open(t, `${SCRIPT}<body style="height: 2000px">${LENS}`);
  await page.mouse.move(300, 300);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 100);
  await page.keyboard.up('Control');
  const view = await (
    await page.waitForFunction(() => figure.view !== 'all' && figure.view)
  ).jsonValue();
  await page.mouse.wheel(0, 100);
  await page.waitForFunction(() => scrollY === 100);
  assert.equal(await page.evaluate(() => figure.view), view);
});
