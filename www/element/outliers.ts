// The control for how many ellipses may be wrong, and the offer to change that number.

import { create, setText } from './dom.js';
import type { Snapshot, Store } from './store.js';

export class OutliersControl {
  /** Runs from the intersection to the union. It belongs in the panel. */
  readonly slider: HTMLElement;
  /** Lies over the picture, since a panel that grew would resize the picture during a drag. */
  readonly offer: HTMLElement;
  readonly #store: Store;
  readonly #range = create('input', { type: 'range' });
  readonly #count = create('span', { 'aria-hidden': 'true' });
  readonly #reason = create('span');
  readonly #accept = create('button', { type: 'button', part: 'button', class: 'worded' });

  /** `fire` sends an event from the figure. */
  constructor(store: Store, fire: (type: 'input' | 'change') => void) {
    this.#store = store;
    this.slider = create('label', { class: 'slider outliers' }, [this.#count, this.#range]);
    this.offer = create('p', { part: 'offer', hidden: '' }, [this.#reason, this.#accept]);
    this.#range.setAttribute('aria-label', store.say('panel.outliers-name'));
    // One drag of the slider is one `change`, so the events are fired here and not by the store.
    this.#range.addEventListener('input', () => {
      store.dispatch({ chooseOutliers: this.#range.valueAsNumber }, { quiet: true });
      fire('input');
    });
    this.#range.addEventListener('change', () => fire('change'));
    this.#accept.addEventListener('click', () => {
      store.dispatch({ chooseOutliers: store.snapshot.offer?.outliers ?? store.snapshot.outliers });
      // The button is about to go, and would take the focus with it.
      this.#range.focus({ preventScroll: true });
    });
  }

  update({ outliers, mostOutliers, count, offer }: Snapshot): void {
    const text = this.#store.say('panel.outliers', { count: outliers, total: count });
    setText(this.#count, text);
    this.#range.max = String(mostOutliers);
    this.#range.valueAsNumber = outliers;
    this.#range.setAttribute('aria-valuetext', text);
    this.offer.hidden = !offer;
    setText(this.#reason, offer?.text ?? '');
    setText(this.#accept, offer?.label ?? '');
  }
}
