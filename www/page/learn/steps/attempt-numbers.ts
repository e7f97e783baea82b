// The fields for the numbers of the reader's own ellipse.

import { html } from 'lit';
import { Component } from '../../common/component.js';
import { TextField, readNumber } from '../../common/text-field.js';
import { store } from '../../figure.js';
import type { AttemptFacts } from '../facts.js';

const NAMES = ['cx', 'cy', 'rx', 'ry', 'angle'];
/** A field shows this many digits. The numbers that are not retyped keep all of theirs. */
const DIGITS = 6;

class AttemptNumbers extends Component {
  static override properties = { numbers: { attribute: false } };

  declare numbers: AttemptFacts['numbers'];

  readonly #fields = NAMES.map(
    (name, index) =>
      new TextField(this, `attempt-${name}`, (text) => {
        const numbers = this.numbers.with(index, readNumber(name, text)) as typeof this.numbers;
        store.dispatch({ setAttempt: numbers });
        this.numbers = numbers;
      }),
  );

  protected override render() {
    const texts = this.numbers.map((value) => String(Number(value.toPrecision(DIGITS))));
    return html`<div class="learn-numbers">
        ${this.#fields.map(
          (field, index) =>
            html`<label class="field"
              ><span>${NAMES[index]}</span>${field.input(texts[index])}</label
            >`,
        )}
      </div>
      ${this.#fields.map((field) => field.error())}`;
  }
}

customElements.define('learn-numbers', AttemptNumbers);
