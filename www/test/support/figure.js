// Ways to work and watch the element that a page calls `figure`, in either browser.

import assert from 'node:assert/strict';
import { openPage } from './browser.js';

/** The paper of each theme. */
export const LIGHT = [0xfd, 0xfc, 0xf9];
export const DARK = [0x15, 0x18, 0x1e];

export const SCRIPT = '<script src="vesica.js"></script>';
export const LENS = '-0.5 0 1 1 0; 0.5 0 1 1 0';

export const tag = (attributes = '', content = '') =>
  `<vesica-figure id="figure" ellipses="${LENS}" ${attributes}>${content}</vesica-figure>`;

/** Opens `html`, waits for its figures, and lists the first one's events from then on in `events`. */
export async function openFigure(t, html, options) {
  const page = await openPage(t, { html, ...options });
  await page.evaluate(() => {
    // The name that an id gives goes when the element leaves the document.
    window.figure = document.querySelector('vesica-figure');
    window.events = [];
    for (const type of ['input', 'change']) figure.addEventListener(type, () => events.push(type));
    return Promise.all([...document.querySelectorAll('vesica-figure')].map((one) => one.ready));
  });
  return page;
}

/** Clicks the button of that name in a page or a dialog. */
export const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

export const toClient = (page, point) => page.evaluate(([x, y]) => figure.toClient(x, y), point);

/** Drags between two points of the plane. */
export async function drag(page, from, to) {
  await page.mouse.move(...(await toClient(page, from)));
  await page.mouse.down();
  await page.mouse.move(...(await toClient(page, to)), { steps: 3 });
  await page.mouse.up();
}

/** Drags the first ellipse a quarter to the left by its outline. It, and nothing else, must follow. */
export async function assertDrags(page) {
  const [before, ...others] = await page.evaluate(() => figure.ellipses);
  const from = pointOn(before, 3.8);
  const to = [from[0] - 0.25, from[1]];
  const [a, b] = [await toClient(page, from), await toClient(page, to)];
  const pixel = 0.25 / Math.hypot(a[0] - b[0], a[1] - b[1]);
  await drag(page, from, to);
  const [after, ...rest] = await page.evaluate(() => figure.ellipses);
  // Firefox puts the pointer on whole pixels, and a dragged number is rounded to about one.
  assertNear(after, { cx: before.cx - 0.25, cy: before.cy }, 2.5 * pixel);
  assert.deepEqual([{ ...after, cx: before.cx, cy: before.cy }, ...rest], [before, ...others]);
}

/** Waits until the picture's corner has this colour. */
export function paperBecomes(page, colour) {
  // As text, since the two drivers pass arguments differently.
  const context = `figure.shadowRoot.querySelector('canvas').getContext('2d')`;
  return page.waitForFunction(
    `${context}.getImageData(2, 2, 1, 1).data.join() === '${colour},255'`,
  );
}

export function assertNear(actual, expected, slack = 0.011) {
  for (const [field, value] of Object.entries(expected)) {
    assert(Math.abs(actual[field] - value) <= slack, `${field} is ${actual[field]}, not ${value}`);
  }
}

export function pointOn({ cx, cy, rx, ry, angle }, t) {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const [x, y] = [rx * Math.cos(t), ry * Math.sin(t)];
  return [cx + x * cos - y * sin, cy + x * sin + y * cos];
}

/** Lets the browser draw a few frames. */
export function frames(page, count = 2) {
  return page.evaluate(async (left) => {
    while (left--) await new Promise(requestAnimationFrame);
  }, count);
}
