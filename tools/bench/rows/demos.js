// The demonstrations: the frames of a network that plays, the time of a round, and memory.

import { readFileSync } from 'node:fs';
import instantiate, { DemoPlayer } from '../../../www/lib/generated-demos/vesica.js';
import { fromRoot } from '../../scripts/shell.js';
import { openElement, openSite, withChromium } from '../browser/chromium.js';
import { timeFrames } from '../browser/mouse.js';
import { count, frameRow, size, time, times } from '../report.js';
import { duration, median, warmUp } from '../timing.js';

const SIZES = [20, 200, 2000];
const PASSES = 7;
/** How many times as long a link may take at one size as at the size before. */
const MAX_GROWTH = 1.5;
const STEPS = 10_000;
/** The first steps fill the trail and the chart, so they are not counted. */
const WARM_UP = 300;

export async function measure() {
  const bytes = readFileSync(fromRoot('www/lib/generated-demos/vesica_bg.wasm'));
  const { memory } = await instantiate({ module_or_path: bytes });
  // Memory comes first, while no larger run has grown it.
  const rest = [memoryRow(memory), roundRow()];
  return withChromium(async (browser) => {
    const rows = [];
    for (const [where, open] of Object.entries({
      '`<vesica-demo>`': openDemo,
      'the page': openApply,
    })) {
      const page = await open(browser);
      await page.getByRole('slider', { name: 'Sensors' }).fill('5');
      await page.getByRole('cell', { name: '200 of 200' }).first().waitFor();
      await playOnce(page);
      // A new seed drops the rounds that the first run has computed.
      await page.getByRole('button', { name: 'Restart' }).click();
      await page.getByRole('button', { name: 'New seed' }).click();
      const { total, perSecond } = await timeFrames(browser, page, () => playOnce(page));
      await page.close();
      const row = frameRow(`A frame of 200 sensors playing, two methods, ${where}`, total);
      rows.push({ ...row, ours: `${row.ours} (${Math.round(perSecond)} a second)` });
    }
    return { rows: [...rows, ...rest] };
  });
}

/** @param {import('../browser/chromium.js').Browser} browser */
async function openDemo(browser) {
  const page = await openElement(browser, 'vesica-demo');
  await page.addScriptTag({ path: fromRoot('dist/vesica-demos.js') });
  return page;
}

/** @param {import('../browser/chromium.js').Browser} browser */
async function openApply(browser) {
  const page = await openSite(browser);
  await page.getByRole('tab', { name: 'Apply' }).click();
  return page;
}

/**
 * Plays to the end of the run. It waits inside the page, since Playwright's polling would be timed too.
 * @param {import('../browser/chromium.js').Page} page
 */
function playOnce(page) {
  return page
    .getByRole('button', { name: 'Play' })
    .evaluate(async (/** @type {HTMLElement} */ button) => {
      button.click();
      while (button.textContent?.includes('Pause'))
        await new Promise((done) => setTimeout(done, 50));
    });
}

/** @returns {import('../report.js').Row} */
function roundRow() {
  warmUp(() => timeRound(SIZES[1], 0));
  const rounds = SIZES.map((sensors) => {
    const passes = Array.from({ length: PASSES }, (_, seed) => timeRound(sensors, seed));
    return {
      ms: median(passes.map((it) => it.ms)),
      perLink: median(passes.map((it) => it.ms / it.links)),
    };
  });
  const growth = rounds.slice(1).map(({ perLink }, index) => perLink / rounds[index].perLink);
  return {
    work: `A round by two methods, ${SIZES.map(count).join(' → ')} sensors`,
    ours: rounds.map(({ ms }) => time(ms)).join(' → '),
    beside: `a link: ${rounds.map(({ perLink }) => time(perLink)).join(' → ')}`,
    ratio: growth.map(times).join(', '),
    target: `a link at most ${times(MAX_GROWTH)} a step`,
    met: growth.every((it) => it <= MAX_GROWTH),
  };
}

/**
 * Round 3, the first in which nearly every neighbour has something to say.
 * @param {number} sensors
 * @param {number} seed
 */
function timeRound(sensors, seed) {
  const player = new DemoPlayer(`network step=0 sensors=${sensors} seed=${seed}`);
  const links = Number(player.snapshot().report.caption.match(/\d+/)?.[0]);
  /** @param {number} seek */
  const runTo = (seek) => {
    player.dispatch({ seek });
    while (player.dispatch({ tick: 0 }).changed);
  };
  runTo(2);
  const ms = duration(() => runTo(3));
  player.free();
  return { ms, links };
}

/**
 * @param {WebAssembly.Memory} memory
 * @returns {import('../report.js').Row}
 */
function memoryRow(memory) {
  const player = new DemoPlayer('tracking step=0');
  player.dispatch({ keyDown: key('n') });
  player.dispatch('play');
  let before = 0;
  for (let tick = 0; player.snapshot().playing; tick++) {
    if (tick === WARM_UP) before = memory.buffer.byteLength;
    if (tick % 10 === 0) {
      const arrow = ['Right', 'Up', 'Left', 'Down'][Math.floor(tick / 200) % 4];
      player.dispatch({ keyDown: key(`Arrow${arrow}`) });
    }
    player.dispatch({ tick: 0.1 });
    player.exportPicture({}).free();
  }
  const [after, { step }] = [memory.buffer.byteLength, player.snapshot()];
  if (step !== STEPS) throw new Error(`The run ended at step ${step}.`);
  return {
    work: `Wasm memory over ${count(STEPS)} steps of tracking, steered at every tenth`,
    ours: size(after),
    beside: `${size(before)} before`,
    ratio: `${count(after - before)} bytes more`,
    target: 'flat',
    met: after === before,
  };
}

/** @param {string} name */
const key = (name) => ({ name, code: '', shift: false, control: false });
