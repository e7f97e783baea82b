// The lesson's movements. The figure draws any moment of them; this keeps the time.

import { store } from '../figure.js';

const TRANSITION_MS = 650;
/** How long a substep's own control takes from 0 to 1. */
const VALUE_MS = 5000;
const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** Runs `show` from 0 to 1. With reduced motion it goes to the end at once. */
function animation(duration: number, show: (time: number) => void) {
  let frame = 0;
  const stop = () => {
    cancelAnimationFrame(frame);
    frame = 0;
  };
  const play = () => {
    stop();
    const start = performance.now();
    const tick = () => {
      const time = reducedMotion.matches ? 1 : Math.min(1, (performance.now() - start) / duration);
      frame = time < 1 ? requestAnimationFrame(tick) : 0;
      show(time);
    };
    tick();
  };
  return { play, stop, isPlaying: () => frame !== 0 };
}

const transition = animation(TRANSITION_MS, (time) =>
  store.dispatch({ setProgress: time * time * (3 - 2 * time) }),
);

export const {
  play: playValue,
  stop: stopValue,
  isPlaying: isValuePlaying,
} = animation(VALUE_MS, (time) => store.dispatch({ setValue: time }));

/** The short movement into a substep. */
export const playTransition = transition.play;

export function endTransition(): void {
  transition.stop();
  stopValue();
  store.dispatch({ setProgress: 1 });
}
