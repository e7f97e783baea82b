// Stepping by key on the page, wherever the focus is.

import { stepDirection } from '../../element/step-keys.js';
import { isPresenting } from './presenting.js';

type Stepper = {
  step(way: 1 | -1): void;
  picture: Element;
  /** Whether the arrows would move something in the picture, when it has the focus. */
  pictureNeedsArrows(): boolean;
};

/**
 * Page Up and Page Down always step. Some clickers send arrows instead, so those step too, unless what
 * has the focus needs them. In a talk, whatever was last clicked or dragged does not.
 */
export function listenForSteps(stepper: Stepper, signal: AbortSignal): void {
  let isFocusedByPointer = false;

  function needsArrows(target: Element): boolean {
    if (target.matches(':read-write, [role=tab]')) return true;
    if (isFocusedByPointer && (isPresenting() || target.matches('[type=radio]'))) return false;
    return target === stepper.picture
      ? stepper.pictureNeedsArrows()
      : target.matches('input, select, textarea');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const way = stepDirection(event);
    if (!way || document.querySelector('dialog[open]')) {
      isFocusedByPointer = false;
      return;
    }
    if (event.key.startsWith('Arrow') && needsArrows(event.target as Element)) return;
    event.preventDefault();
    event.stopPropagation();
    stepper.step(way);
  }

  // These run ahead of the picture, which would pan.
  const options = { capture: true, signal };
  addEventListener('keydown', onKeyDown, options);
  addEventListener('pointerdown', () => (isFocusedByPointer = true), options);
}
