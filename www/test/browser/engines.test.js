// The main things that a reader does, by the same steps in Chromium, Firefox and WebKit.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engines } from '../support/browser.js';
import {
  assertDrags,
  assertNear,
  DARK,
  frames,
  LIGHT,
  openFigure,
  paperBecomes,
  SCRIPT,
  tag,
} from '../support/figure.js';
import { atStep, canvasOf, STEPS, stepOf } from '../support/learn.js';
import { openSite } from '../support/site.js';

/** The least ellipse around the lens of `tag` passes through its two tips and its two sides. */
const LEAST_AREA = (Math.PI * Math.sqrt(3)) / 4;

/** Clicks with the mouse on the first match of `selector` whose text or label starts with `name`. */
async function click(page, selector, name) {
  await page.waitForSelector(selector);
  const centre = await page.evaluate(
    ([css, start]) => {
      const target = [...document.querySelectorAll(css)].find((it) =>
        (it.getAttribute('aria-label') ?? it.textContent).trim().startsWith(start),
      );
      target.scrollIntoView({ block: 'nearest' });
      const { x, y, width, height } = target.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },
    [selector, name],
  );
  await page.mouse.move(...centre);
  await page.mouse.down();
  await page.mouse.up();
}

async function assertDragsAndUndoes(page) {
  const ellipses = () => page.evaluate(() => figure.ellipses);
  const before = await ellipses();
  await assertDrags(page);
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  await page.keyboard.up('Control');
  assert.deepEqual(await ellipses(), before);
}

for (const { browser, skip } of engines) {
  test(`the page, in ${browser}`, { skip }, async (t) => {
    const page = await openSite(t, { browser });
    await page.evaluate(() => void (window.figure = document.querySelector('vesica-figure')));

    await t.test('loads and paints', async () => {
      await paperBecomes(page, LIGHT);
      assert.equal(await page.evaluate(() => figure.result.status), 'bounded');
    });

    await t.test('drags and undoes', () => assertDragsAndUndoes(page));

    await t.test('has a picture and a text for each step of the lesson', async () => {
      await click(page, '[role=tab]', 'Learn');
      const [pictures, texts] = [new Set(), new Set()];
      for (const step of STEPS) {
        await click(page, '.learn-steps button', `Step ${step}:`);
        await atStep(page, step);
        await frames(page);
        assert.equal(await stepOf(page), step);
        pictures.add(await canvasOf(page));
        texts.add(await page.evaluate(() => document.querySelector('.learn-page').innerText));
      }
      assert.deepEqual([pictures.size, texts.size], [STEPS.length, STEPS.length]);
    });

    await t.test('plays a demonstration', async () => {
      const hasRounds = `/Round [1-9]/.test(document.querySelector('.demo-position').textContent)`;
      const picture = `document.querySelector('.demo-picture canvas').toDataURL()`;
      await click(page, '[role=tab]', 'Apply');
      await page.waitForSelector('.demo-position');
      await click(page, 'button', 'Restart');
      await page.waitForFunction(`!${hasRounds}`);
      await frames(page);
      await page.evaluate(`void (window.first = ${picture})`);
      await click(page, 'button', 'Play');
      await page.waitForFunction(hasRounds);
      // A round starts from the picture of the one before, so the change may be some frames away.
      await page.waitForFunction(`${picture} !== window.first`);
    });
  });

  test(`an embed computes, drags, undoes and turns dark, in ${browser}`, { skip }, async (t) => {
    const page = await openFigure(t, SCRIPT + tag('controls="full" method="optimal"'), { browser });
    await paperBecomes(page, LIGHT);
    assertNear(await page.evaluate(() => figure.result), { area: LEAST_AREA }, 1e-8);
    await assertDragsAndUndoes(page);
    await page.evaluate(() => void (document.body.style.color = 'white'));
    await paperBecomes(page, DARK);
  });
}
