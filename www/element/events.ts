// Fires a figure's events, and knows whether a script that changes the figure now is answering one.

import type { Store } from './store.js';

type EventType = 'input' | 'change' | 'viewchange';

export class Events {
  readonly #element: Element;
  /** The event whose listeners are running. */
  #current?: EventType;
  #isBusy = false;
  #isViewChangeDue = false;

  constructor(element: Element, store: Store) {
    this.#element = element;
    store.subscribe(({ busy, viewChanged }) => {
      this.#isBusy = busy;
      if (viewChanged) this.#queueViewChange();
    });
  }

  /** Whether a person's gesture is going on, or listeners are hearing of their edit. */
  get isDuringEdit(): boolean {
    return this.#isBusy || this.#current === 'input';
  }

  /** Whether a list that a script sets now is an answer to what a person does, or has just done. */
  get isAnswer(): boolean {
    return this.isDuringEdit || this.#current !== undefined;
  }

  fire(type: EventType): void {
    const outer = this.#current;
    this.#current = type;
    this.#element.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
    this.#current = outer;
  }

  /** Commands that come together cause one event. Its own listeners cause none, or they might never end. */
  #queueViewChange(): void {
    if (this.#isViewChangeDue) return;
    this.#isViewChangeDue = true;
    queueMicrotask(() => {
      this.fire('viewchange');
      this.#isViewChangeDue = false;
    });
  }
}
