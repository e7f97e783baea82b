// Large scenes beside one frame at 60 Hz.

import { openFigure, openSite, withChromium } from '../browser/chromium.js';
import { figureOf, prepareDrag } from '../browser/figure.js';
import { timeDrag } from '../browser/mouse.js';
import { warmUpDrag } from '../browser/warm-up.js';
import { bounded, loadPackage } from '../product.js';
import { frameRow, time } from '../report.js';
import { KINDS, scenes } from '../scenes.js';
import { Stopwatch, median, warmUp } from '../timing.js';

const SEEDS = 3;
const FRAMES = 40;
const WORKER_START_MS = 500;
const PASSES = 21;
/** @type {[(typeof KINDS)[number], number, number?][]} The kind of scene, and its ellipses and outliers. */
const SCENES = [
  [KINDS[0], 10_000],
  [KINDS[1], 1_000],
  [KINDS[0], 50, 3],
  [KINDS[0], 50, 25],
  [KINDS[0], 50, 49],
];
const PAGES = { '`<vesica-figure>`': openFigure, 'the page': openSite };

export async function measure() {
  const optimal = frameRow('`optimal`, 10,000 random ellipses', await timeOptimal());
  return withChromium(async (browser) => {
    const rows = [];
    for (const [[kind, name], count, outliers = 0] of SCENES) {
      for (const [where, open] of Object.entries(PAGES)) {
        const page = await open(browser);
        const laps = [];
        for (const scene of scenes(kind, count, SEEDS)) {
          await figureOf(page).evaluate((it, q) => Reflect.set(it, 'outliers', q), outliers);
          const plan = await prepareDrag(page, scene, FRAMES);
          // Among this many, an ellipse may be drawn only once the worker has found its arc.
          await page.waitForTimeout(WORKER_START_MS);
          await page.waitForSelector('page-progress progress', { state: 'detached' });
          await warmUpDrag(page, scene, plan);
          laps.push(await timeDrag(browser, page, plan.path));
        }
        await page.close();
        const row = frameRow(
          `A drag frame, M = ${count.toLocaleString('en')}, ${outliers ? `q = ${outliers}` : name}, ${where}`,
          median(laps.map((lap) => lap.total)),
        );
        const script = time(median(laps.map((lap) => lap.script)));
        rows.push({ ...row, ours: `${row.ours} (script ${script})` });
      }
    }
    return { rows: [...rows, optimal] };
  });
}

async function timeOptimal() {
  const { bound } = await loadPackage();
  const calls = scenes('random', 10_000, SEEDS).map((scene) => () => bounded(bound(scene)));
  warmUp(calls[0]);
  const watch = new Stopwatch(calls);
  for (let pass = 0; pass < PASSES; pass++) watch.pass();
  return watch.milliseconds;
}
