// Keeps the canvas the right size, and paints it: at most once a frame, only after a change, and
// only while it can be seen.

import type { Store } from './store.js';

/** Safari refuses a canvas of more pixels than this. */
const MAX_PIXELS = 4096 * 4096;
/** Painting starts this far off screen, so that a figure never scrolls in blank. */
const LOOKAHEAD = '50%';

export class Surface {
  readonly #canvas: HTMLCanvasElement;
  readonly #store: Store;
  readonly #onPaint: (omissions: string) => void;
  #size = [0, 0];
  #pixels = [0, 0];
  #visible: boolean;
  #stale = true;
  #frame = 0;

  /** Runs until `signal` aborts. `onPaint` gets the sentence on what the picture leaves out. */
  constructor(
    canvas: HTMLCanvasElement,
    store: Store,
    signal: AbortSignal,
    onPaint: (omissions: string) => void,
  ) {
    this.#canvas = canvas;
    this.#store = store;
    this.#onPaint = onPaint;
    const { top, bottom } = canvas.getBoundingClientRect();
    this.#visible = bottom > 0 && top < innerHeight;

    const refresh = () => this.refresh();
    const sizes = new ResizeObserver(refresh);
    const sights = new IntersectionObserver(
      (entries) => {
        this.#visible = entries.at(-1)!.isIntersecting;
        refresh();
      },
      { rootMargin: LOOKAHEAD },
    );
    sizes.observe(canvas);
    sights.observe(canvas);
    watchDensity(refresh, signal);
    // A slide show rescales its slides when the window changes, and no observer sees that.
    addEventListener('resize', refresh, { signal });
    addEventListener('beforeprint', () => this.#paint(), { signal });
    const unsubscribe = store.subscribe(() => this.#invalidate());
    signal.addEventListener('abort', () => {
      unsubscribe();
      sizes.disconnect();
      sights.disconnect();
      cancelAnimationFrame(this.#frame);
    });
  }

  /** Catches up with the layout, and paints now if that is due. */
  refresh(): void {
    this.measure();
    if (this.#visible) this.#paint();
  }

  /** Tells the store of a new size. The canvas is out of the flow, so this never changes the layout. */
  measure(): DOMRect {
    const box = this.#canvas.getBoundingClientRect();
    const size: [number, number] = [this.#canvas.clientWidth, this.#canvas.clientHeight];
    if (size.includes(0)) return box;
    if (!same(size, this.#size)) {
      this.#size = size;
      this.#store.dispatch({ resize: size });
    }
    const density = Math.min(devicePixelRatio, Math.sqrt(MAX_PIXELS / (box.width * box.height)));
    // Browsers snap each edge to the screen's pixels. Any other count would be resampled, and blur.
    const snap = (edge: number) => Math.round(edge * density);
    const pixels = [snap(box.right) - snap(box.left), snap(box.bottom) - snap(box.top)];
    if (!same(pixels, this.#pixels)) {
      this.#pixels = pixels;
      this.#invalidate();
    }
    return box;
  }

  #invalidate(): void {
    this.#stale = true;
    if (!this.#visible) return;
    this.#frame ||= requestAnimationFrame(() => this.#paint());
  }

  #paint(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    if (!this.#stale || this.#pixels.includes(0)) return;
    this.#stale = false;
    const canvas = this.#canvas;
    if (!same([canvas.width, canvas.height], this.#pixels))
      [canvas.width, canvas.height] = this.#pixels;
    this.#onPaint(this.#store.paint(canvas));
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
