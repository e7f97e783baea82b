// Times work that is far quicker than a browser's clock, which may tick only once a millisecond.

const BATCH_MS = 10;
const BATCHES = 3;
/** Work this slow is timed well enough by one run. */
export const SLOW_MS = 100;

/**
 * The milliseconds that `work` takes, by the best of a few batches: other programs can only slow a
 * batch down. It yields between batches.
 */
export function* time(work: () => void): Generator<undefined, number> {
  let best = Infinity;
  for (let batch = 0; batch < BATCHES; batch++) {
    const start = performance.now();
    let [runs, elapsed] = [0, 0];
    while (elapsed < BATCH_MS) {
      work();
      runs++;
      elapsed = performance.now() - start;
    }
    best = Math.min(best, elapsed / runs);
    yield;
  }
  return best;
}
