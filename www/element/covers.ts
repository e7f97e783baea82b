// The text and controls that lie over the picture. The figure keeps its labels and its inset clear of them.

import type { Placement } from './placement.js';

type Point = [number, number];
/** Two opposite corners, in the picture's pixels. */
export type Box = [Point, Point];

export class Covers {
  readonly #observer: ResizeObserver;
  readonly #observed = new WeakSet<Element>();

  /** Calls `onResize` when an element that has been measured changes its size, until `signal` aborts. */
  constructor(onResize: () => void, signal: AbortSignal) {
    this.#observer = new ResizeObserver(onResize);
    signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  /** The boxes of those `elements` that lie over a picture of `size`. */
  measure(elements: Element[], placement: Placement, size: Point): Box[] {
    for (const element of elements.filter((it) => !this.#observed.has(it))) {
      this.#observed.add(element);
      this.#observer.observe(element);
    }
    const toPicture = (x: number, y: number) =>
      placement.fromClient(x, y).map((share, axis) => Math.round(share * size[axis])) as Point;
    const isOver = ([a, b]: Box) =>
      size.every((side, i) => Math.max(a[i], b[i]) > 0 && Math.min(a[i], b[i]) < side);
    return elements
      .map((element) => element.getBoundingClientRect())
      .filter(({ width, height }) => width > 0 && height > 0)
      .map((box): Box => [toPicture(box.left, box.top), toPicture(box.right, box.bottom)])
      .filter(isOver);
  }
}
