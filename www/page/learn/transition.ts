// The lesson's movements.

import { animation, ease, TRANSITION_MS } from '../../element/animation.js';
import { store } from '../figure.js';

/** How long a substep's own control takes from 0 to 1. */
const VALUE_MS = 5000;

const transition = animation(TRANSITION_MS, (time) => store.dispatch({ setProgress: ease(time) }));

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
