// Keeps the time of a movement. The figure draws any moment of it.

/** How long a picture takes to become the next one. */
export const TRANSITION_MS = 650;

/** Runs `show` from 0 to 1. With reduced motion it goes to the end at once. */
export function animation(duration: number, show: (time: number) => void) {
  let frame = 0;
  const stop = () => {
    cancelAnimationFrame(frame);
    frame = 0;
  };
  const play = () => {
    stop();
    const start = performance.now();
    const tick = () => {
      const time = isMotionReduced() ? 1 : Math.min(1, (performance.now() - start) / duration);
      frame = time < 1 ? requestAnimationFrame(tick) : 0;
      show(time);
    };
    tick();
  };
  return { play, stop, isPlaying: () => frame !== 0 };
}

/** Starts and ends slowly. */
export function ease(time: number): number {
  return time * time * (3 - 2 * time);
}

function isMotionReduced(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
