// Opens the Learn tab and moves through it.

import { sceneOf } from '../gallery.scenes.js';
import { frames } from './figure.js';
import { openSite } from './site.js';

export const STEPS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
export const TRIO = sceneOf('three').ellipses;
export const LENS = sceneOf('lens').ellipses;

export async function openLearn(t, { ellipses = TRIO, cuts = [], ...options } = {}) {
  const page = await openSite(t, { reducedMotion: 'reduce', ...options });
  await page.evaluate(() => void (window.figure = document.querySelector('vesica-figure')));
  await page.evaluate((scene) => void Object.assign(figure, scene), { ellipses, cuts });
  await frames(page);
  await page.getByRole('tab', { name: 'Learn' }).click();
  await atStep(page, 1);
  return page;
}

export const stepOf = (page) => page.evaluate(() => figure.step);
export const ellipsesOf = async (page) =>
  (await page.evaluate(() => figure.ellipses)).map(({ cx, cy, rx, ry, angle }) => ({
    cx,
    cy,
    rx,
    ry,
    angle,
  }));
export const canvasOf = (page) =>
  page.evaluate(() => figure.shadowRoot.querySelector('canvas').toDataURL());

export async function atStep(page, step) {
  await page.waitForSelector(`.learn-steps [aria-current=step][aria-label^="Step ${step}:"]`);
}

export async function goTo(page, step, substep = 0) {
  await page.locator(`.learn-steps [aria-label^="Step ${step}:"]`).click();
  await atStep(page, step);
  for (let turned = 0; turned < substep; turned++) await page.keyboard.press('PageDown');
}

/** Goes on to the lesson's end with a clicker, and yields the name of each substep. */
export async function* substeps(page) {
  for (;;) {
    await frames(page);
    const [name, atEnd] = await page.evaluate(() => [
      document.querySelector('.learn-page').dataset.page.split(' ').at(-1),
      document.querySelector('.learn-bar .primary').ariaDisabled === 'true',
    ]);
    yield name;
    if (atEnd) return;
    await page.keyboard.press('PageDown');
  }
}

export async function textOf(page) {
  await frames(page);
  const text = await page.locator('.learn-page').textContent();
  return text.replaceAll('\u2060', '').replace(/\s+/g, ' ');
}
