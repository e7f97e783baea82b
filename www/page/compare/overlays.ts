// Which methods the figure draws for comparison.

import type { Method } from '../../src/types.js';
import { store } from '../figure.js';
import { METHODS } from './methods.js';

/** The figure solves its overlays in every frame of a drag, so a larger scene gets none. */
export const MAX_OVERLAID = 10_000;

export class Overlays {
  readonly chosen = new Set<Method>(METHODS);
  #shown = '';
  #unsubscribe?: () => void;

  /** Keeps the chosen methods in the picture until `hide`. */
  show(): void {
    // At once, not at the next frame: by then the figure would have solved a huge new scene five times.
    this.#unsubscribe = store.subscribe(({ edited }) => edited && this.#update());
    this.#update();
  }

  hide(): void {
    this.#unsubscribe?.();
    this.#set([]);
  }

  toggle(method: Method): void {
    if (!this.chosen.delete(method)) this.chosen.add(method);
    this.#update();
  }

  #update(): void {
    // Unlike a snapshot's count, this solves nothing.
    const tooMany = store.rows(MAX_OVERLAID, 1).length > 0;
    this.#set(tooMany ? [] : [...this.chosen]);
  }

  #set(methods: Method[]): void {
    if (methods.join() === this.#shown) return;
    this.#shown = methods.join();
    store.dispatch({ setOverlays: methods });
  }
}
