// Steps through the lesson by key, and pauses it when the figure is pressed.

import { figure, store } from '../figure.js';
import { listenForSteps } from '../common/clicker.js';
import { type LessonNavigation, LAST_STEP } from './navigation.js';

export function listenForKeys(navigation: LessonNavigation, signal: AbortSignal): void {
  const pictureNeedsArrows = () =>
    store.snapshot.selected !== null || store.snapshot.step === LAST_STEP;
  listenForSteps(
    { step: (way) => navigation.move(way), picture: figure, pictureNeedsArrows },
    signal,
  );
  figure.addEventListener('pointerdown', () => navigation.pause(), { capture: true, signal });
}
