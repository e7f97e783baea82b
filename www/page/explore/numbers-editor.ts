// The fields for an object's numbers: those that its kind names, or an ellipse's in the chosen notation.

import { type ReactiveControllerHost, html, nothing } from 'lit';
import type { KindFacts } from '../../element/kinds.js';
import {
  FORMS,
  type Field,
  type Notation,
  fieldsOf,
  fromNotation,
  notation,
  toNotation,
} from '../notation.js';
import { toast } from '../common/notice.js';
import { TextField, readNumber } from '../common/text-field.js';

/** Converted numbers are shown to this many digits, which hides the rounding of the conversion. */
const DIGITS = 14;
/** By position, and named as for an ellipse. Only the quadratic form has a sixth number. */
const FIELD_IDS = ['cx', 'cy', 'rx', 'ry', 'angle', 'c'];

export function hasEllipseShape(kind: string): boolean {
  return kind === 'ellipse' || kind === 'guide';
}

export class NumbersEditor {
  readonly #inputs: TextField[];
  readonly #apply: (numbers: number[]) => void;
  /** The object's own numbers. */
  #numbers: number[] = [];
  #fields: Field[] = [];
  /** Set if the fields are those of a matrix form, and so need converting. */
  #notation: Notation | undefined;
  /**
   * The matrix form last typed, which stays on show while the ellipse is the one that it gave. One ellipse
   * has many matrices A, b, c, so converting back would change the fields that are yet to be typed.
   */
  #typed?: { values: number[]; numbers: string; notation: Notation | undefined };

  /** `apply` takes all the object's numbers, and refuses them by throwing. */
  constructor(host: ReactiveControllerHost, apply: (numbers: number[]) => void) {
    this.#apply = apply;
    this.#inputs = FIELD_IDS.map(
      (id, index) => new TextField(host, id, (text) => this.#submit(index, text)),
    );
    // Selecting something else closes the editor, and the reason would go with it unread.
    const hostDisconnected = () => {
      const refusal = this.#inputs.find((input) => input.refusal)?.refusal;
      if (refusal) toast(`What was typed was not applied: ${refusal}.`);
    };
    host.addController({ hostDisconnected });
  }

  fields(kind: KindFacts, numbers: number[], readOnly: boolean) {
    const isEllipse = hasEllipseShape(kind.name);
    const matrixForm = isEllipse && notation.form !== 'radii' ? notation : undefined;
    if (matrixForm !== this.#notation) this.#reset();
    [this.#numbers, this.#notation] = [numbers, matrixForm];
    this.#fields = matrixForm ? FORMS[matrixForm.form].fields : fieldsOf(kind);
    for (const input of this.#inputs) input.peers = matrixForm ? this.#inputs : [];
    const values = this.#values();
    return html`${isEllipse ? html`<page-notation></page-notation>` : nothing}
    ${this.#fields.map(
      ({ label, index }) =>
        html`<label class="field"
          ><span>${label}</span
          >${this.#inputs[index].input(String(values[index]), { readOnly })}</label
        >`,
    )}`;
  }

  errors() {
    return this.#inputs.map((input) => input.error());
  }

  /** The values on show. */
  #values(): number[] {
    const typed = this.#typed;
    if (!this.#notation) return this.#numbers;
    if (typed?.notation === this.#notation && typed.numbers === String(this.#numbers))
      return typed.values;
    return toNotation(this.#numbers).map((value, index) =>
      this.#isCentre(index) ? value : Number(value.toPrecision(DIGITS)),
    );
  }

  #submit(index: number, text: string): void {
    if (this.#notation) return this.#submitMatrix();
    this.#apply(this.#numbers.with(index, readNumber(this.#fields[index].name, text)));
  }

  /** Takes the text of all fields together, since a matrix may be valid only once several have changed. */
  #submitMatrix(): void {
    const values = [...this.#values()];
    const edited = this.#fields.filter(({ index }) => this.#inputs[index].draft !== undefined);
    for (const { name, index } of edited)
      values[index] = readNumber(name, this.#inputs[index].draft!);
    // A move keeps the radii and the angle exactly as they are.
    const numbers = edited.every(({ index }) => this.#isCentre(index))
      ? [...values.slice(0, 2), ...this.#numbers.slice(2)]
      : fromNotation(values);
    this.#apply(numbers);
    this.#typed = { values, numbers: String(numbers), notation: this.#notation };
  }

  /** Whether a field of the matrix form is a coordinate of the centre. */
  #isCentre(index: number): boolean {
    return index < 2 && Boolean(this.#notation && FORMS[this.#notation.form].hasCentre);
  }

  #reset(): void {
    for (const input of this.#inputs) input.reset();
  }
}
