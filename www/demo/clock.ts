// Sends a demonstration the time that passes: only while it runs, and only while its `area` can be seen.

import { cancelFrame, nextFrame } from '../element/frame.js';
import type { DemoStore } from './store.js';

/** Runs until `signal` aborts. A browser gives no frames to a hidden tab, so that stops it too. */
export function runClock(store: DemoStore, area: Element, signal: AbortSignal): void {
  let isVisible = false;
  /** The time of the last tick, in milliseconds. Unset while the clock is stopped. */
  let last: number | undefined;

  function tick(): void {
    const [before, now] = [last!, performance.now()];
    last = now;
    store.dispatch({ tick: (now - before) / 1000 });
    schedule();
  }

  function schedule(): void {
    if (isVisible && store.snapshot.running && !signal.aborted) {
      last ??= performance.now();
      nextFrame(tick);
    } else {
      last = undefined;
      cancelFrame(tick);
    }
  }

  const visibility = new IntersectionObserver((entries) => {
    isVisible = entries.at(-1)!.isIntersecting;
    schedule();
  });
  visibility.observe(area);
  store.follow(schedule, signal);

  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const followMotion = () => store.dispatch({ setReducedMotion: reducedMotion.matches });
  reducedMotion.addEventListener('change', followMotion, { signal });
  followMotion();

  signal.addEventListener('abort', () => {
    visibility.disconnect();
    schedule();
  });
}
