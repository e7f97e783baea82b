// The gallery's form for a random scene.

import { html } from 'lit';
import { Component } from '../common/component.js';
import { TextField, readWholeNumber } from '../common/text-field.js';
import { MAX_COUNT, MAX_SEED, randomCard } from './cards.js';
import type { Example } from './scenes.js';

/** The next dialog starts where this one ends. */
const chosen = { count: 12, seed: 1 };

export class RandomSceneForm extends Component {
  readonly #show: (example: Example) => void;
  readonly #count = new TextField(this, 'random-count', (text) => {
    chosen.count = readWholeNumber('The number of ellipses', text, 1, MAX_COUNT);
  });
  readonly #seed = new TextField(this, 'random-seed', (text) => {
    chosen.seed = readWholeNumber('The seed', text, 0, MAX_SEED);
  });

  constructor(show: (example: Example) => void) {
    super();
    this.#show = show;
  }

  protected override render() {
    const field = (label: string, input: TextField, value: number) =>
      html`<label class="field">
        <span>${label}</span>${input.input(String(value), { inputMode: 'numeric' })}
      </label>`;
    return html`<form
        class="row learn-random"
        aria-label="A random scene"
        @submit=${this.#onSubmit}
      >
        <div>
          <h3>A random scene</h3>
          <p class="muted">The same seed always gives the same ellipses.</p>
        </div>
        ${field('Ellipses', this.#count, chosen.count)} ${field('Seed', this.#seed, chosen.seed)}
        <button class="button primary">Show</button>
      </form>
      ${this.#count.error()}${this.#seed.error()}`;
  }

  readonly #onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    if (this.#count.refusal || this.#seed.refusal) {
      // The error is the dialog's last line, and may lie below its edge.
      void this.updateComplete.then(() => this.lastElementChild?.scrollIntoView());
      return;
    }
    this.#show(randomCard(chosen.count, chosen.seed));
  };
}

customElements.define('random-scene', RandomSceneForm);
