// The fields for the numbers of a wall, a strip or a wedge.

import { type ReactiveControllerHost, html } from 'lit';
import type { Cut } from '../../lib/scene.js';
import { TextField, readNumber } from '../common/text-field.js';

/** What each kind keeps, and the name and label of each of its numbers. */
const KINDS: Record<Cut['kind'], { meaning: string; fields: [name: string, label: string][] }> = {
  wall: {
    meaning: 'It keeps the left side of its line. The hatched side is excluded.',
    fields: [
      ['x', 'Through x'],
      ['y', 'Through y'],
      ['angle', 'Angle in degrees'],
    ],
  },
  strip: {
    meaning: 'It keeps all between its two lines.',
    fields: [
      ['x', 'Middle x'],
      ['y', 'Middle y'],
      ['angle', 'Angle in degrees'],
      ['width', 'Width'],
    ],
  },
  wedge: {
    meaning: 'It keeps all between its two rays. Its angle is counter-clockwise from the x axis.',
    fields: [
      ['x', 'Apex x'],
      ['y', 'Apex y'],
      ['angle', 'Angle in degrees'],
      ['opening', 'Opening in degrees'],
    ],
  },
};

export class CutEditor {
  readonly #fields: TextField[];
  #kind: Cut['kind'] = 'wall';
  #numbers: number[] = [];

  /** `apply` takes all the cut's numbers, and refuses them by throwing. */
  constructor(host: ReactiveControllerHost, apply: (numbers: number[]) => void) {
    const submit = (index: number, text: string) => {
      const [name] = KINDS[this.#kind].fields[index];
      apply(this.#numbers.with(index, readNumber(name, text)));
    };
    this.#fields = ['x', 'y', 'direction', 'size'].map(
      (id, index) => new TextField(host, id, (text) => submit(index, text)),
    );
  }

  fields(kind: Cut['kind'], numbers: number[]) {
    [this.#kind, this.#numbers] = [kind, numbers];
    const { meaning, fields } = KINDS[kind];
    return html`<p class="meaning muted">${meaning}</p>
      ${fields.map(
        ([, label], index) =>
          html`<label class="field"
            ><span>${label}</span>${this.#fields[index].input(String(numbers[index]))}</label
          >`,
      )}`;
  }

  errors() {
    return this.#fields.map((field) => field.error());
  }
}
