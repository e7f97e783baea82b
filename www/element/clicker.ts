// Goes through a figure's steps by key. Past the first or the last, a key turns the host's slides.

import { leaveToHost } from './input.js';
import { HIDDEN, stepDirection } from './step-keys.js';
import type { Steps } from './steps.js';

/** The current slide of reveal.js, which is out of sight for a moment as it comes in. */
const CURRENT_SLIDE = '.reveal:not(.overview, .paused) .present';

/** `pictureNeedsArrows` says whether the arrows would move something in the picture. */
export function listenForClicker(
  figure: HTMLElement,
  steps: Steps,
  pictureNeedsArrows: () => boolean,
  signal: AbortSignal,
): void {
  // Some clickers send arrows. What a speaker has just dragged must not take those.
  let isFocusedByPointer = false;

  function needsKey(target: Element, key: string): boolean {
    if (target.matches('textarea') || (target as HTMLElement).isContentEditable) return true;
    if (!key.startsWith('Arrow')) return false;
    if (target.matches('[part=canvas]')) return !isFocusedByPointer && pictureNeedsArrows();
    return target.matches('input, select');
  }

  function directionOf(event: KeyboardEvent): 1 | -1 | undefined {
    const path = event.composedPath() as Element[];
    if (path.includes(figure)) {
      return needsKey(path[0], event.key) ? undefined : stepDirection(event);
    }
    const target = event.target as Element;
    const isUnfocused = target === figure.ownerDocument.body || target.closest(HIDDEN);
    const bySpace = isUnfocused && event.key === ' ' ? (event.shiftKey ? -1 : 1) : undefined;
    const way = stepDirection(event) ?? bySpace;
    // The arrow buttons of reveal.js keep the focus after a click.
    return way && (isUnfocused || target.matches('.reveal .controls button')) && isOnSlide(figure)
      ? way
      : undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!steps.current || event.defaultPrevented || !(event.target as Element).closest) return;
    const way = directionOf(event);
    if (!way) isFocusedByPointer = false;
    // The focus stays in a figure when its slide is left.
    else if (!figure.closest(HIDDEN) && steps.turn(way)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else leaveToHost(event);
  }

  // These run ahead of the picture, which would pan, and of the slide show.
  const options = { capture: true, signal };
  figure.ownerDocument.defaultView?.addEventListener('keydown', onKeyDown, options);
  figure.addEventListener('pointerdown', () => (isFocusedByPointer = true), options);
}

/** Whether the figure is in sight, and nothing around it would scroll with the keys. */
function isOnSlide(figure: HTMLElement): boolean {
  const { documentElement } = figure.ownerDocument;
  for (let box = figure.parentElement; box; box = box.parentElement) {
    const { overflowY } = getComputedStyle(box);
    const canScroll =
      box === documentElement ? overflowY !== 'hidden' : /auto|scroll/.test(overflowY);
    if (canScroll && box.scrollHeight > box.clientHeight) return false;
  }
  if (figure.closest(CURRENT_SLIDE) && getComputedStyle(figure).visibility === 'visible')
    return true;
  const { x, y, width, height } = figure.getBoundingClientRect();
  const root = figure.getRootNode() as Document | ShadowRoot;
  return figure.contains(root.elementFromPoint(x + width / 2, y + height / 2));
}
