// The longest task that blocks the page with 100,000 ellipses.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { xlsx } from '../../../www/test/support/xlsx.js';
import { fromRoot } from '../../scripts/shell.js';
import { openSite, withChromium } from '../browser/chromium.js';
import { figureOf, planDrag } from '../browser/figure.js';
import { drag, longestTask } from '../browser/mouse.js';
import { limitRow } from '../report.js';
import { KINDS, scenes } from '../scenes.js';

/** @typedef {import('../browser/chromium.js').Page} Page */
/** @typedef {import('../browser/figure.js').VesicaFigure} VesicaFigure */

const COUNT = 100_000;
const COLUMNS = /** @type {const} */ (['cx', 'cy', 'rx', 'ry', 'angle']);
const FRAMES = 40;
/** The slowest response to an input that Core Web Vitals calls good. */
const LIMIT_MS = 200;
/** Long enough for the page to save a scene that has come to rest. */
const REST_MS = 2000;

export function measure() {
  return withChromium(async (browser) => {
    const rows = [];
    for (const [kind, name] of KINDS) {
      const [scene] = scenes(kind, COUNT, 1);
      const page = await openSite(browser);
      await page.waitForSelector('body[data-state=ready]');
      const list = await page.evaluateHandle((json) => JSON.parse(json), JSON.stringify(scene));
      const opening = await longestTask(browser, page, async () => {
        await figureOf(page).evaluate(
          (/** @type {VesicaFigure} */ figure, ellipses) => void (figure.ellipses = ellipses),
          list,
        );
        await finish(page);
      });

      const { path } = await planDrag(page, scene, FRAMES);
      const dragging = await longestTask(browser, page, async () => {
        // Half a lap, so that the scene ends changed, and is saved.
        await drag(page, path.slice(0, FRAMES / 2), async (frame) => {
          if (frame === FRAMES / 4)
            await page.waitForSelector('page-editor', { state: 'attached' });
        });
        await finish(page);
      });
      await page.close();

      const table = [COLUMNS, ...scene.map((ellipse) => COLUMNS.map((name) => ellipse[name]))];
      const csv = table.map((cells) => cells.join()).join('\n');
      rows.push(
        row(`set by a script, ${name}`, opening),
        row(`imported as CSV, ${name}`, await importing(browser, 'ellipses.csv', csv)),
        row(
          `imported as a workbook, ${name}`,
          await importing(browser, 'ellipses.xlsx', await xlsx({ Ellipses: table })),
        ),
        row(`dragging, ${name}`, dragging),
      );
    }
    return { rows };
  });
}

/**
 * The longest task of a new page that imports the file by way of its preview.
 * @param {Parameters<typeof openSite>[0]} browser
 * @param {string} name
 * @param {string | Uint8Array} content
 */
async function importing(browser, name, content) {
  // From a path, since Playwright would decode the contents of a buffer on the page's main thread.
  const file = fromRoot(`target/bench/${name}`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  const page = await openSite(browser);
  await page.waitForSelector('body[data-state=ready]');
  page.setDefaultTimeout(120_000);
  const longest = await longestTask(browser, page, async () => {
    await page.getByRole('button', { name: 'Import' }).click();
    await page.getByRole('radio', { name: 'Always' }).check();
    await page.locator('dialog [type=file]').setInputFiles(file);
    await page.getByRole('button', { name: 'Replace the scene' }).click();
    await page.waitForSelector('dialog', { state: 'detached' });
    await finish(page);
  });
  await page.close();
  return longest;
}

/** @param {Page} page */
async function finish(page) {
  await page.waitForTimeout(REST_MS);
  await page.waitForSelector('page-progress progress', { state: 'detached' });
  await page.waitForTimeout(REST_MS);
}

/** @type {(work: string, ms: number) => import('../report.js').Row} */
const row = (work, ms) => limitRow(`Longest task of the page, M = 100,000, ${work}`, ms, LIMIT_MS);
