// The way to a figure's state, which lives in wasm: commands go in and snapshots come out. The element
// and the page's panels are all views of it. None of this is public.

import { decodeBound } from '../lib/decode.js';
import { Figure } from '../lib/generated/vesica.js';
import type { Command, Response, Snapshot, Swatch } from '../lib/generated/vesica.js';
import type { Scene } from '../lib/scene.js';
import type { BoundResult } from '../lib/types.js';
import { wasm } from '../lib/wasm.js';
import type { Box } from './covers.js';

export type { Command, Response, Snapshot, Swatch };

/** Is called after a change. `quiet` is true if a script made it through the element. */
export type Listener = (response: Response, quiet: boolean) => void;

/** Gives a text of the figure's table of words, with these values for its placeholders. */
export type Say = (key: string, values?: Record<string, string | number>) => string;

const stores = new WeakMap<Element, Store>();

/** The store behind a <vesica-figure>. Wait for the element's `ready` before using it. */
export function storeOf(element: Element): Store {
  const store = stores.get(element);
  if (!store) throw new Error(`<${element.localName}> is not a figure`);
  return store;
}

export class Store {
  /** Elements outside the figure that lie over its picture. */
  readonly covers: Element[] = [];

  #figure?: Figure;
  #size = '';
  #snapshot?: Snapshot;
  readonly #listeners = new Set<Listener>();

  constructor(element: Element) {
    stores.set(element, this);
  }

  /** The figure in wasm. wasm-bindgen frees it once the element has been garbage-collected. */
  get figure(): Figure {
    wasm();
    return (this.#figure ??= new Figure());
  }

  /** Carries out a command, or throws an `Error` that says what is wrong with it. */
  dispatch(command: Command, { quiet = false } = {}): Response {
    const response = this.figure.dispatch(command);
    this.publish(response, quiet);
    return response;
  }

  /** Tells the listeners of a response. `dispatch` does this by itself. */
  publish(response: Response, quiet = false): void {
    if (!response.changed) return;
    this.#snapshot = undefined;
    for (const listener of this.#listeners) listener(response, quiet);
  }

  /** Gives the window a size. The same size again does not fit the view again. */
  resize(size: [number, number]): void {
    if (String(size) === this.#size) return;
    this.#size = String(size);
    this.dispatch({ resize: size });
  }

  /** Only the picture depends on what covers it, so the listeners are told only if the view moves. */
  setCovered(boxes: Box[]): void {
    const response = this.figure.dispatch({ setCovered: boxes });
    if (response.viewChanged) this.publish(response, true);
  }

  /** Calls `listener` after every change, hovering included. Returns a function that stops it. */
  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** The facts beside the picture. It is the same object until something changes. */
  get snapshot(): Snapshot {
    return (this.#snapshot ??= this.figure.snapshot());
  }

  readonly say: Say = (key, values = {}) => {
    const asText = (value: string | number) =>
      typeof value === 'string'
        ? value
        : String(value).replace('.', () => this.say('number.decimal'));
    return this.figure.say(key, Object.entries(values).flat().map(asText));
  };

  /** One field of the scene, which is empty and not absent if the scene has none. */
  field<Name extends 'ellipses' | 'cuts' | 'guides' | 'names' | 'caption' | 'points' | 'outliers'>(
    name: Name,
  ): Required<Scene>[Name] {
    return JSON.parse(this.figure.field(name)!) as Required<Scene>[Name];
  }

  /** The scene in JSON, which the command `open` takes back. */
  scene(): string {
    return this.figure.scene();
  }

  result(): BoundResult | undefined {
    const numbers = this.figure.result();
    return numbers && decodeBound(numbers);
  }

  /**
   * Paints a sample for a legend just as the picture would. Give the canvas the same size in CSS,
   * and paint it again when `snapshot.themeId` changes.
   */
  paintSwatch(canvas: HTMLCanvasElement, swatch: Swatch, width = 28, height = 18): void {
    // Twice the density at least, so that it stays sharp when the page is zoomed.
    const density = Math.max(2, Math.ceil(devicePixelRatio));
    canvas.width = width * density;
    canvas.height = height * density;
    this.figure.paintSwatch(canvas, swatch, width, height);
  }
}
