// Times work that is far quicker than a browser's clock, which may tick only once a millisecond.

/** A batch lasts this many ticks of the clock, but no less and no more than these milliseconds. */
const BATCH = { ticks: 10, least: 1, most: 50 };
const MIN_BATCHES = 3;
/** Batches go on for this long. Of many short ones, some escape the machine's other work. */
const BUDGET_MS = 25;
/** Work this slow is timed well enough by one run. */
export const SLOW_MS = 100;

let batchMs: number | undefined;

/**
 * The milliseconds that `work` takes, by the best batch: other programs can only slow one down. It
 * yields between batches.
 */
export function* time(work: () => void): Generator<undefined, number> {
  batchMs ??= Math.min(Math.max(BATCH.ticks * Math.min(tick(), tick()), BATCH.least), BATCH.most);
  let best = Infinity;
  for (let batches = 0, spent = 0; batches < MIN_BATCHES || spent < BUDGET_MS; batches++) {
    const start = performance.now();
    let [runs, elapsed] = [0, 0];
    while (elapsed < batchMs) {
      work();
      runs++;
      elapsed = performance.now() - start;
    }
    best = Math.min(best, elapsed / runs);
    spent += elapsed;
    yield;
  }
  return best;
}

/** The next step of the clock. */
function tick(): number {
  const start = performance.now();
  let now = start;
  while (now === start) now = performance.now();
  return now - start;
}
