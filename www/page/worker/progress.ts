// Shows that the figure waits for its worker, and tells a screen reader how a long wait ended.

import { html, nothing } from 'lit';
import { FigureView, type Snapshot, store } from '../figure.js';
import { button } from '../../ui/button.js';

/** After a shorter wait, the figure's own announcement has the result. */
const LONG_WAIT_MS = 400;

export class Progress extends FigureView {
  #since?: number;
  /** The revision of the last scene that was solved. */
  #solved?: number;

  protected override watch({ waiting, busy, canUndo, revision }: Snapshot) {
    if (!waiting) this.#solved = revision;
    return [waiting, waiting && busy, waiting && canUndo, revision === this.#solved];
  }

  protected override render() {
    const { waiting, busy, canUndo, revision, description } = store.snapshot;
    const late = !waiting && !busy && performance.now() - (this.#since ?? Infinity) > LONG_WAIT_MS;
    this.#since = waiting ? performance.now() : undefined;
    // Undoing the change that caused the wait also ends the worker's job. A new method or m is no undo step.
    const canCancel = canUndo && !busy && revision !== this.#solved;
    const cancel = canCancel ? button('Cancel', () => store.dispatch('undo')) : nothing;
    return html`
      ${
        waiting
          ? html`<div class="notice">
              <label class="with-progress">Working…<progress></progress></label>${cancel}
            </div>`
          : nothing
      }
      <p class="visually-hidden" role="status">${late ? description : nothing}</p>
    `;
  }
}

customElements.define('page-progress', Progress);
