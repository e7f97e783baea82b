// Steps through the lesson by key, unless the figure or a field needs the arrows.

import { figure, store } from '../figure.js';
import { stepDirection } from '../common/step-keys.js';
import { type LessonNavigation, LAST_STEP } from './navigation.js';
import { isPresenting } from './presenting.js';

const ARROW_USERS = 'input, select, textarea, [role=tab]';

export function listenForKeys(navigation: LessonNavigation, signal: AbortSignal): void {
  // Some clickers send arrows. In a talk, those must not push the ellipse that was last dragged.
  let byPointer = false;

  function figureNeedsArrows(): boolean {
    if (isPresenting() && byPointer) return false;
    const { selected, step } = store.snapshot;
    return selected !== null || step === LAST_STEP;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [way, target] = [stepDirection(event), event.target as Element];
    if (!way) {
      byPointer = false;
      return;
    }
    const taken = target === figure ? figureNeedsArrows() : target.matches(ARROW_USERS);
    if (taken && event.key.startsWith('Arrow')) return;
    event.preventDefault();
    event.stopPropagation();
    navigation.move(way);
  }

  // These run ahead of the figure, which would pan.
  const options = { capture: true, signal };
  addEventListener('keydown', onKeyDown, options);
  addEventListener('pointerdown', () => (byPointer = true), options);
  figure.addEventListener('pointerdown', () => navigation.pause(), options);
}
