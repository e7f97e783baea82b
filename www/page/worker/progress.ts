// Shows that the figure waits for its worker, and tells a screen reader how a long wait ended.

import { html, nothing } from 'lit';
import { FigureView, type Snapshot, store } from '../figure.js';

/** After a shorter wait, the figure's own announcement has the result. */
const LONG_WAIT_MS = 400;

export class Progress extends FigureView {
  #since?: number;

  protected override watch({ waiting, busy }: Snapshot) {
    return [waiting, waiting && busy];
  }

  protected override render() {
    const { waiting, busy, description } = store.snapshot;
    const late = !waiting && !busy && performance.now() - (this.#since ?? Infinity) > LONG_WAIT_MS;
    this.#since = waiting ? performance.now() : undefined;
    return html`
      ${waiting ? html`<label class="notice">Working…<progress></progress></label>` : nothing}
      <p class="visually-hidden" role="status">${late ? description : nothing}</p>
    `;
  }
}

customElements.define('page-progress', Progress);
