// The fields for an ellipse's numbers, in the chosen notation.

import { type ReactiveControllerHost, html } from 'lit';
import { FORMS, type Notation, fromNotation, notation, toNotation } from '../notation.js';
import { TextField, readNumber } from '../common/text-field.js';

/** Converted numbers are shown to this many digits, which hides the rounding of the conversion. */
const DIGITS = 14;
/** By position. Only the quadratic form has a sixth number. */
const FIELD_IDS = ['cx', 'cy', 'rx', 'ry', 'angle', 'c'];

export class NumbersEditor {
  readonly #fields: TextField[];
  readonly #apply: (ellipse: number[]) => void;
  #ellipse: number[] = [];
  #notation = notation;
  /**
   * The numbers last typed, which stay on show while the ellipse is the one that they gave. One ellipse
   * has many matrices A, b, c, so converting back would change the fields that are yet to be typed.
   */
  #typed?: { numbers: number[]; ellipse: string; notation: Notation };

  /** `apply` takes cx, cy, rx, ry and angle, and refuses them by throwing. */
  constructor(host: ReactiveControllerHost, apply: (ellipse: number[]) => void) {
    this.#apply = apply;
    this.#fields = FIELD_IDS.map((id) => new TextField(host, id, () => this.#submit()));
  }

  fields(ellipse: number[]) {
    if (notation !== this.#notation) this.#reset();
    [this.#ellipse, this.#notation] = [ellipse, notation];
    const numbers = this.#numbers();
    return FORMS[notation.form].fields.map(
      ({ label, index }) =>
        html`<label class="field"
          ><span>${label}</span>${this.#fields[index].input(String(numbers[index]))}</label
        >`,
    );
  }

  errors() {
    return this.#fields.map((field) => field.error());
  }

  /** The numbers on show. */
  #numbers(): number[] {
    const typed = this.#typed;
    if (typed?.notation === notation && typed.ellipse === String(this.#ellipse))
      return typed.numbers;
    const { form } = notation;
    const isExact = (index: number) => form === 'radii' || (index < 2 && FORMS[form].hasCentre);
    return toNotation(this.#ellipse).map((value, index) =>
      isExact(index) ? value : Number(value.toPrecision(DIGITS)),
    );
  }

  /** Takes the text of all fields together, since a matrix may be valid only once several have changed. */
  #submit(): void {
    const [{ fields, hasCentre }, numbers] = [FORMS[notation.form], [...this.#numbers()]];
    const edited = fields.filter(({ index }) => this.#fields[index].draft !== undefined);
    for (const field of this.#fields) field.clearError();
    for (const { name, index } of edited)
      numbers[index] = readNumber(name, this.#fields[index].draft!);
    // A move keeps the radii and the angle exactly as they are.
    const onlyMoves = hasCentre && edited.every(({ index }) => index < 2);
    const ellipse = onlyMoves
      ? [...numbers.slice(0, 2), ...this.#ellipse.slice(2)]
      : fromNotation(numbers);
    this.#apply(ellipse);
    this.#typed = { numbers, ellipse: String(ellipse), notation };
    this.#reset();
  }

  #reset(): void {
    for (const field of this.#fields) field.reset();
  }
}
