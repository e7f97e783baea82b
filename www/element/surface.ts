// Keeps the canvas the right size, and paints it: at most once a frame, only after a change, and
// only while it can be seen.

import { type Box, Covers } from './covers.js';
import { create } from './dom.js';
import { cancelFrame, nextFrame } from './frame.js';
import type { Placement } from './placement.js';

/** The elements of a picture. `covers` may lie over it. */
type View = { canvas: HTMLCanvasElement; placement: Placement; covers: Element[] };

/** The store of a figure or of a demonstration. */
type Store = {
  readonly covers: Element[];
  readonly snapshot: { busy: boolean };
  subscribe(listener: () => void): () => void;
  resize(size: [number, number]): void;
  setCovered?(boxes: Box[]): void;
};

type Hooks = {
  /** `buffer` is a second canvas, which the painter may keep things on. */
  paint(canvas: HTMLCanvasElement, buffer: HTMLCanvasElement): void;
  onPrintChange(): void;
};

/** Safari refuses a canvas of more pixels than this. */
const MAX_PIXELS = 4096 * 4096;
/** Painting starts this far off screen, so that a figure never scrolls in blank. */
const LOOKAHEAD = '50%';
/** Pixels to a CSS pixel on paper: 192 to the inch, where the browser does not print the curves. */
const PRINT_DENSITY = 2;

export class Surface {
  printing = false;

  readonly #view: View;
  readonly #store: Store;
  readonly #hooks: Hooks;
  /** The painter keeps a heavy backdrop here. A width of 0 tells it that there is none. */
  readonly #buffer = create('canvas', { width: '0' });
  readonly #covers: Covers;
  #covered?: string;
  #pixels = [0, 0];
  #visible: boolean;
  #stale = true;

  /** Runs until `signal` aborts. */
  constructor(view: View, store: Store, signal: AbortSignal, hooks: Hooks) {
    this.#view = view;
    this.#store = store;
    this.#hooks = hooks;
    this.#covers = new Covers(() => this.#schedule(), signal);
    const { canvas } = view;
    const { top, bottom } = canvas.getBoundingClientRect();
    this.#visible = bottom > 0 && top < innerHeight;

    const refresh = () => this.refresh();
    const sizes = new ResizeObserver(refresh);
    const visibility = new IntersectionObserver(
      (entries) => {
        this.#visible = entries.at(-1)!.isIntersecting;
        refresh();
      },
      { rootMargin: LOOKAHEAD },
    );
    sizes.observe(canvas);
    visibility.observe(canvas);
    watchDensity(refresh, signal);
    // A slide show rescales its slides when the window changes, and no observer sees that.
    addEventListener('resize', () => this.#schedule(), { signal });
    // Only the media query fires after the layout for printing, and only in some browsers.
    const print = (printing: boolean) => this.setPrinting(printing);
    addEventListener('beforeprint', () => print(true), { signal });
    addEventListener('afterprint', () => print(false), { signal });
    matchMedia('print').addEventListener('change', ({ matches }) => print(matches), { signal });
    // A canvas comes back blank after its context was lost, as when the graphics driver restarts.
    const onRestored = () => {
      this.#buffer.width = 0;
      this.#invalidate();
    };
    for (const each of [canvas, this.#buffer])
      each.addEventListener('contextrestored', onRestored, { signal });
    const unsubscribe = store.subscribe(() => this.#invalidate());
    signal.addEventListener('abort', () => {
      unsubscribe();
      sizes.disconnect();
      visibility.disconnect();
      cancelFrame(this.#onFrame);
      // A canvas keeps its pixels for as long as anything refers to it.
      canvas.width = canvas.height = this.#buffer.width = 0;
    });
  }

  /** Catches up with the layout, and paints now if that is due. */
  refresh(): void {
    this.measure();
    this.#paintIfDue();
  }

  /** Tells the store of a new size. The canvas is out of the flow, so this never changes the layout. */
  measure(): void {
    const { canvas, placement } = this.#view;
    const size: [number, number] = [canvas.clientWidth, canvas.clientHeight];
    if (size.includes(0)) return;
    this.#store.resize(size);
    this.#measureCovers(size);
    // Chromium prints a canvas at a scale rounded down to 64ths. One pixel less keeps the scale
    // from falling just under a half, which would shrink the picture.
    const wanted = this.printing
      ? size.map((length) => (length - 1) * PRINT_DENSITY)
      : placement.pixels(devicePixelRatio);
    const share = Math.min(1, Math.sqrt(MAX_PIXELS / (wanted[0] * wanted[1])));
    const pixels = wanted.map((count) => Math.floor(count * share));
    if (same(pixels, this.#pixels)) return;
    this.#pixels = pixels;
    this.#invalidate();
  }

  #measureCovers(size: [number, number]): void {
    const elements = [...this.#view.covers, ...this.#store.covers];
    const boxes = this.#covers.measure(elements, this.#view.placement, size);
    if (String(boxes) === this.#covered) return;
    this.#covered = String(boxes);
    this.#store.setCovered?.(boxes);
    this.#invalidate();
  }

  #invalidate(): void {
    this.#stale = true;
    this.#schedule();
  }

  #schedule(): void {
    if (this.#visible) nextFrame(this.#onFrame);
  }

  /** Measuring forces a layout, so during a gesture it is left to the observers. */
  readonly #onFrame = () => (this.#store.snapshot.busy ? this.#paintIfDue() : this.refresh());

  setPrinting(printing: boolean): void {
    this.printing = printing;
    this.#hooks.onPrintChange();
    this.refresh();
  }

  #paintIfDue(): void {
    cancelFrame(this.#onFrame);
    if (!this.#stale || !(this.#visible || this.printing) || this.#pixels.includes(0)) return;
    this.#stale = false;
    const { canvas } = this.#view;
    if (!same([canvas.width, canvas.height], this.#pixels)) {
      [canvas.width, canvas.height] = this.#pixels;
    }
    this.#hooks.paint(canvas, this.#buffer);
  }
}

function same(a: number[], b: number[]): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Calls `listener` when the window moves to a screen of another density. */
function watchDensity(listener: () => void, signal: AbortSignal): void {
  const onChange = () => {
    listener();
    watchDensity(listener, signal);
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, {
    signal,
    once: true,
  });
}
