// The longest task of a page of documentation with 30 figures, as it loads and as it scrolls.

import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/shell.js';
import { VIEWPORT, withChromium } from '../browser/chromium.js';
import { host } from '../browser/host.js';
import { longestTask } from '../browser/mouse.js';
import { limitRow } from '../report.js';
import { scenes } from '../scenes.js';
import { median } from '../timing.js';

/** @typedef {import('../browser/chromium.js').Page} Page */

const FIGURES = 30;
const VISITS = 3;
/** Browsers call a task of more than this a long task. */
const LIMIT_MS = 50;
const WHEEL_PX = 200;
/** The figures take these in turn. */
const KINDS = ['', 'controls="full"', 'step="7"', 'compare="optimal s-procedure"', 'view="region"'];

export function measure() {
  return withChromium(async (browser) => {
    const script = readFileSync(fromRoot('dist/vesica.js'));
    const origin = await host(browser, { 'docs.html': docsPage(), 'vesica.js': script });
    const loading = [];
    const scrolling = [];
    for (let visit = 0; visit < VISITS; visit++) {
      const page = await browser.newPage({ viewport: VIEWPORT });
      loading.push(await longestTask(browser, page, () => load(page, `${origin}/docs.html`)));
      scrolling.push(await longestTask(browser, page, () => scrollToEnd(page)));
      await page.close();
    }
    return { rows: [row('loading', median(loading)), row('scrolling', median(scrolling))] };
  });
}

function docsPage() {
  const text = `<p>${'The ellipses share a region, and one more ellipse bounds it. '.repeat(8)}</p>`;
  const sections = scenes('random', 5, FIGURES).map((scene, index) => {
    const ellipses = scene.map(({ cx, cy, rx, ry, angle }) => [cx, cy, rx, ry, angle].join(' '));
    const attributes = `ellipses="${ellipses.join('; ')}" ${KINDS[index % KINDS.length]}`;
    return `<h2>Figure ${index + 1}</h2>${text}<vesica-figure ${attributes}></vesica-figure>`;
  });
  return `<!doctype html><script src="vesica.js"></script>
    <main style="max-width: 800px; margin: auto">${sections.join('')}</main>`;
}

/** @type {(page: Page, url: string) => Promise<void>} */
async function load(page, url) {
  await page.goto(url);
  await page.evaluate(async () => {
    const figures = [...document.querySelectorAll('vesica-figure')];
    await Promise.all(figures.map((figure) => Reflect.get(figure, 'ready')));
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

/**
 * Turns the wheel over the figures, a frame at a time, and checks that all have been painted.
 * @param {Page} page
 */
async function scrollToEnd(page) {
  const isAtEnd = async () => {
    await new Promise(requestAnimationFrame);
    return scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  };
  await page.mouse.move(VIEWPORT.width / 2, VIEWPORT.height / 2);
  while (!(await page.evaluate(isAtEnd))) await page.mouse.wheel(0, WHEEL_PX);
  await page.waitForFunction(() =>
    [...document.querySelectorAll('vesica-figure')].every(
      ({ shadowRoot }) => shadowRoot?.querySelector('[part=caption]')?.textContent,
    ),
  );
}

/** @type {(work: string, ms: number) => import('../report.js').Row} */
const row = (work, ms) =>
  limitRow(`Longest task of a page with ${FIGURES} figures, ${work}`, ms, LIMIT_MS);
