// The fields of a path: its points as lines of text, and whether it is closed.

import { type ReactiveControllerHost, html } from 'lit';
import type { Row } from '../../element/page-store.js';
import { TextField, readNumber } from '../common/text-field.js';
import { checkbox } from './checkbox.js';

type Path = Pick<Row, 'points' | 'closed'>;

/** A longer list scrolls. */
const MAX_ROWS = 8;

export class PathEditor {
  readonly #points: TextField;
  readonly #apply: (changes: Partial<Path>) => void;

  /** `apply` refuses the changes by throwing. */
  constructor(host: ReactiveControllerHost, apply: (changes: Partial<Path>) => void) {
    this.#apply = apply;
    this.#points = new TextField(host, 'points', (text) => apply({ points: readPoints(text) }));
  }

  fields({ points, closed, locked }: Row) {
    const text = points.map((point) => point.join(' ')).join('\n');
    // The spare line shows where the next point goes.
    const rows = Math.min(points.length + 1, MAX_ROWS);
    return html`<label class="field wide">
        <span>Points, with x and y on each line</span>
        ${this.#points.lines(text, rows, { readOnly: locked })}
      </label>
      ${checkbox('Closed', closed, (on) => this.#apply({ closed: on }), locked)}`;
  }

  errors() {
    return this.#points.error();
  }
}

/** Takes two columns pasted from a spreadsheet too. */
function readPoints(text: string): [number, number][] {
  return text.split('\n').flatMap((line, index): [number, number][] => {
    const [words, place] = [line.match(/[^\s,;]+/g), `Line ${index + 1}`];
    if (!words) return [];
    if (words.length !== 2) throw new Error(`${place} must have two numbers, as in 1.5 -2`);
    return [[readNumber(`${place}: x`, words[0]), readNumber(`${place}: y`, words[1])]];
  });
}
