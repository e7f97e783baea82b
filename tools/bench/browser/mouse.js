// Drags with real input events, one move a frame, and reads the cost from Chromium's own trace.

import { sum } from '../timing.js';

/** @typedef {import('../../../www/lib/types.js').Point} Point */
/** @typedef {import('./chromium.js').Page} Page */

/**
 * An entry of the trace. Times are in microseconds; `tdur` counts only while the thread runs.
 * @typedef {object} Span
 * @property {string} name
 * @property {number} pid
 * @property {number} tid
 * @property {number} ts
 * @property {number} [dur]
 * @property {number} [tdur]
 * @property {{ data?: { type?: string } }} [args]
 */

const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];
/** The trace events that cover all script: handlers, frames, timers, observers and promises. */
const SCRIPT = ['FunctionCall', 'RunMicrotasks'];

/**
 * Presses at the first point of `path`, moves through the rest, and lets go.
 * @param {Page} page
 * @param {Point[]} path
 * @param {(frame: number) => Promise<unknown>} [afterFrame] Gets the index in `path`.
 */
export async function drag(page, path, afterFrame) {
  // Not `page.mouse`, which runs script of its own in the page at each move of a drag.
  const session = await page.context().newCDPSession(page);
  /** @type {(type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', at: Point) => Promise<void>} */
  const send = async (type, [x, y]) => {
    const buttons = type === 'mouseReleased' ? 0 : 1;
    await session.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      button: 'left',
      buttons,
      clickCount: 1,
    });
    const expression = 'new Promise(requestAnimationFrame)';
    await session.send('Runtime.evaluate', { expression, awaitPromise: true });
  };
  await send('mousePressed', path[0]);
  for (let frame = 1; frame < path.length; frame++) {
    await send('mouseMoved', path[frame]);
    await afterFrame?.(frame);
  }
  await send('mouseReleased', path[path.length - 1]);
  await session.detach();
}

/**
 * The main thread's processor time per frame of a drag, in milliseconds: in script, and in
 * total. It is a mean, so that work done only in some frames counts too.
 * @param {import('./chromium.js').Browser} browser
 * @param {Page} page
 * @param {Point[]} path
 */
export async function timeDrag(browser, page, path) {
  const trace = await record(browser, page, () => drag(page, path));

  // EventTiming entries would not do: they arrive late, and may belong to an earlier drag.
  const dispatches = trace.filter((span) => span.name === 'EventDispatch');
  /** @param {string} type */
  const events = (type) => dispatches.filter((span) => span.args?.data?.type === type);
  const [release] = events('pointerup');
  const moves = events('pointermove').filter((move) => move.ts < release.ts);
  const frames = path.length - 1;
  if (moves.length < frames) throw new Error(`${moves.length} of ${frames} moves were traced.`);

  const during = trace.filter(
    ({ pid, tid, ts }) =>
      pid === release.pid && tid === release.tid && ts >= moves[0].ts && ts < release.ts,
  );
  // The task of the release starts before its event does.
  const tasks = during.filter((span) => span.name === 'RunTask' && end(span) < release.ts);
  const script = during.filter((span) => SCRIPT.includes(span.name));
  return { script: busy(script) / frames, total: busy([...tasks, ...script]) / frames };
}

/**
 * The main thread's mean processor time per animation frame during `work`, in milliseconds, and
 * how many frames there were in a second.
 * @param {import('./chromium.js').Browser} browser
 * @param {Page} page
 * @param {() => Promise<void>} work
 */
export async function timeFrames(browser, page, work) {
  const trace = await record(browser, page, work);
  const frames = trace.filter((span) => span.name === 'FireAnimationFrame');
  if (frames.length < 2) throw new Error('No frames were traced.');
  const [first, last] = [frames[0], frames[frames.length - 1]];
  const tasks = trace.filter(
    ({ name, pid, tid, ts }) =>
      name === 'RunTask' &&
      pid === first.pid &&
      tid === first.tid &&
      ts >= first.ts &&
      ts < last.ts,
  );
  const gaps = frames.length - 1;
  return { total: busy(tasks) / gaps, perSecond: (gaps * 1e6) / (last.ts - first.ts) };
}

/**
 * The processor time of the main thread's longest task during `work`, in milliseconds.
 * @param {import('./chromium.js').Browser} browser
 * @param {Page} page
 * @param {() => Promise<void>} work
 */
export async function longestTask(browser, page, work) {
  const trace = await record(browser, page, work);
  const frame = trace.find((span) => span.name === 'FireAnimationFrame');
  if (!frame) throw new Error('No frame was traced.');
  return trace
    .filter(({ name, pid, tid }) => name === 'RunTask' && pid === frame.pid && tid === frame.tid)
    .reduce((longest, task) => Math.max(longest, busy([task])), 0);
}

/**
 * @param {import('./chromium.js').Browser} browser
 * @param {Page} page
 * @param {() => Promise<void>} work
 */
async function record(browser, page, work) {
  await browser.startTracing(page, { categories: CATEGORIES });
  await work();
  /** @type {Span[]} */
  const trace = JSON.parse(`${await browser.stopTracing()}`).traceEvents;
  return trace.toSorted(byStart);
}

/** @param {Span} span */
const end = (span) => span.ts + (span.dur ?? 0);

/** @type {(a: Span, b: Span) => number} A span comes before those inside it. */
const byStart = (a, b) => a.ts - b.ts || end(b) - end(a);

/**
 * The total milliseconds of the spans, counting nested ones only once.
 * @param {Span[]} spans
 */
function busy(spans) {
  let reached = 0;
  const outermost = spans.toSorted(byStart).filter((span) => {
    if (span.ts < reached) return false;
    reached = end(span);
    return true;
  });
  return sum(outermost.map((span) => span.tdur ?? span.dur ?? 0)) / 1000;
}
