// The button that opens the paper's experiment, and its description.

import { html } from 'lit';
import { Component } from '../common/component.js';
import { openDialog } from '../common/dialog.js';
import { ExperimentView } from './experiment-view.js';
import { COUNTS, M_VALUES, SCENES } from './trials.js';

export class ExperimentSection extends Component {
  readonly #view = new ExperimentView();

  protected override render() {
    return html`
      <section class="section">
        <h2 class="heading">The paper’s experiment</h2>
        <p class="muted">
          Every method on ${SCENES} random scenes each of ${COUNTS.slice(0, -1).join(', ')} and
          ${COUNTS.at(-1)} ellipses, with <var>m</var> up to ${M_VALUES.at(-1)}.
        </p>
        <button type="button" class="button" aria-haspopup="dialog" @click=${this.#open}>
          ${this.#view.complete ? 'Show the results' : 'Run the experiment'}
        </button>
      </section>
    `;
  }

  #open(): void {
    const dialog = openDialog('The paper’s experiment', this.#view, { wide: true });
    dialog.addEventListener('close', () => this.requestUpdate());
    if (!this.#view.complete) this.#view.run();
  }
}

customElements.define('compare-experiment', ExperimentSection);
