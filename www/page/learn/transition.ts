// The short movement into a step. The figure draws any moment of it; this keeps the time.

import { store } from '../figure.js';

const DURATION_MS = 650;
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

let frame = 0;

export function playTransition(): void {
  cancelAnimationFrame(frame);
  if (reducedMotion.matches) return endTransition();
  const start = performance.now();
  const tick = () => {
    const time = Math.min(1, (performance.now() - start) / DURATION_MS);
    store.dispatch({ setProgress: time * time * (3 - 2 * time) });
    if (time < 1) frame = requestAnimationFrame(tick);
  };
  tick();
}

export function endTransition(): void {
  cancelAnimationFrame(frame);
  store.dispatch({ setProgress: 1 });
}
