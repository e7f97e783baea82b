// The button that opens the paper's experiment, and its description.

import { html } from 'lit';
import { Component } from '../common/component.js';
import { openDialog } from '../common/dialog.js';
import { onMomentChange } from '../moment/changes.js';
import { choose, compareChoices } from './choices.js';
import { ExperimentView } from './experiment-view.js';
import { COUNTS, M_VALUES, SCENES } from './trials.js';

export class ExperimentSection extends Component {
  readonly #view = new ExperimentView();
  #dialog?: HTMLDialogElement;
  #visit?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    onMomentChange(() => this.#followChoices(), (this.#visit = new AbortController()).signal);
    this.#followChoices();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#visit?.abort();
    this.#dialog?.close();
  }

  protected override render() {
    const open = () => choose({ experiment: this.#view.selection });
    return html`
      <section class="section">
        <h2 class="heading">The paper’s experiment</h2>
        <p class="muted">
          Every method on ${SCENES} random scenes each of ${COUNTS.slice(0, -1).join(', ')} and
          ${COUNTS.at(-1)} ellipses, with <var>m</var> up to ${M_VALUES.at(-1)}.
        </p>
        <button type="button" class="button" aria-haspopup="dialog" @click=${open}>
          ${this.#view.complete ? 'Show the results' : 'Run the experiment'}
        </button>
      </section>
    `;
  }

  /** The dialog is open for as long as the choices name an experiment. */
  #followChoices(): void {
    const { experiment } = compareChoices;
    if (!experiment) return this.#dialog?.close();
    this.#view.selection = experiment;
    if (this.#dialog?.open) return;
    const dialog = openDialog('The paper’s experiment', this.#view, { wide: true });
    this.#dialog = dialog;
    dialog.addEventListener('close', () => {
      if (dialog === this.#dialog) choose({ experiment: undefined });
      this.requestUpdate();
    });
    if (!this.#view.complete) this.#view.run();
  }
}

customElements.define('compare-experiment', ExperimentSection);
