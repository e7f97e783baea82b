// Timing, and statistics that a busy machine disturbs little.

/** Long enough for V8 to optimise both the JavaScript and the wasm. */
const WARM_UP_MS = 500;

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @param {number[]} values */
export const mean = (values) => sum(values) / values.length;

/** @param {number[]} values */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/**
 * The mean over scenes of each scene's median: it drops interruptions and keeps hard scenes.
 * @param {number[][]} samples A list of times for each scene.
 */
export const typical = (samples) => mean(samples.map(median));

/** @param {() => unknown} work */
export function warmUp(work) {
  const end = performance.now() + WARM_UP_MS;
  while (performance.now() < end) work();
}

/**
 * Milliseconds on the clock, or of processor time where that is less: a long call on a busy machine
 * always waits for other programs, and no median removes that.
 * @param {() => unknown} call
 */
export function duration(call) {
  const usage = process.cpuUsage();
  const start = performance.now();
  call();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  // Windows counts processor time in ticks too coarse to use.
  return process.platform === 'win32' ? elapsed : Math.min(elapsed, (user + system) / 1000);
}

/** Times one piece of work on each of some scenes. */
export class Stopwatch {
  #calls;
  /** @type {number[][]} */
  #samples;

  /** @param {(() => unknown)[]} calls One for each scene. */
  constructor(calls) {
    this.#calls = calls;
    this.#samples = calls.map(() => []);
  }

  /** Times each call once. Alternating scenes keeps the branch predictor from fitting just one. */
  pass() {
    for (const [index, call] of this.#calls.entries()) this.#samples[index].push(duration(call));
  }

  get milliseconds() {
    return typical(this.#samples);
  }
}
