// The form in which the page shows and takes an ellipse. The editor, the bound and Export share it.

import { html, nothing } from 'lit';
import { nextFrame } from '../element/frame.js';
import { type KindFacts, kindNamed } from '../element/kinds.js';
import { type Form, fromForm, toForm } from '../lib/forms.js';
import type { Ellipse } from '../lib/index.js';
import { figureTools, store } from './figure.js';
import { momentChanged } from './moment/changes.js';
import { ignoreErrors } from './storage/ignore-errors.js';
import { Component } from './common/component.js';
import { select } from '../ui/controls.js';
import { TextField, readConfidence } from './common/text-field.js';

export type Notation = { form: Form | 'radii'; confidence: number };

/** `name` is for messages. `index` is the field's position among the form's numbers. */
export type Field = { name: string; label: unknown; index: number };

const field = (index: number, name: string, label: unknown = name): Field => ({
  index,
  name,
  label,
});
const entry = (index: number, letter: string, subscript: string, words = '') =>
  field(index, letter + subscript, html`${words} <var>${letter}</var><sub>${subscript}</sub>`);
/** The diagonal first, so that it shares a row. */
const matrix = (letter: string, diagonal = '', mixed = '') => [
  entry(2, letter, 'xx', diagonal),
  entry(4, letter, 'yy', diagonal),
  entry(3, letter, 'xy', mixed),
];
const vector = (letter: string, words = '') => [
  entry(0, letter, 'x', words),
  entry(1, letter, 'y', words),
];
const CENTRE = [field(0, 'cx', 'Centre cx'), field(1, 'cy', 'Centre cy')];

export function fieldsOf({ fields }: KindFacts): Field[] {
  return fields.map(([name, label], index) => field(index, name, label));
}

/** With `hasCentre`, the first two numbers are the centre. */
export const FORMS: Record<
  Notation['form'],
  { title: string; fields: Field[]; meaning?: unknown; hasCentre?: true }
> = {
  radii: {
    title: 'Radii and angle',
    hasCentre: true,
    get fields() {
      return fieldsOf(kindNamed('ellipse'));
    },
  },
  covariance: {
    title: 'Mean and covariance',
    hasCentre: true,
    fields: [...vector('μ', 'Mean'), ...matrix('Σ', 'Variance', 'Covariance')],
  },
  image: {
    title: 'Square root P and centre',
    hasCentre: true,
    fields: [...CENTRE, ...matrix('P')],
    meaning: html`The points <var>P</var><var>u</var> + <var>c</var> with ‖<var>u</var>‖ ≤ 1.
      <var>P</var> is in units of length: it is not a covariance.`,
  },
  norm: {
    title: 'Norm form B, d',
    fields: [...vector('d'), ...matrix('B')],
    meaning: html`The points with ‖<var>B</var><var>x</var> + <var>d</var>‖ ≤ 1.`,
  },
  quadratic: {
    title: 'Quadratic form A, b, c',
    fields: [...vector('b'), ...matrix('A'), field(5, 'c', html`<var>c</var>`)],
    meaning: html`The points with <var>x</var><sup>T</sup><var>A</var><var>x</var> + 2<var>x</var
      ><sup>T</sup><var>b</var> + <var>c</var> ≤ 0.`,
  },
};

const STORAGE_KEY = 'vesica:notation';
const changes = new EventTarget();

/** The person's own choice, which this browser keeps. */
let preferred: Notation = stored() ?? { form: 'radii', confidence: 0.95 };

/** It is replaced, never changed, so a view can tell a new one by its identity. */
export let notation = preferred;

export function setNotation(change: Partial<Notation>): void {
  preferred = { ...preferred, ...change };
  ignoreErrors(() => localStorage.setItem(STORAGE_KEY, JSON.stringify(preferred)));
  if (change.confidence && store.snapshot.confidence !== null) {
    store.dispatch({ setConfidence: change.confidence });
  }
  refresh();
}

/** From now on, a scene's own confidence level takes the place of the person's while it is open. */
export function followSceneConfidence(): void {
  store.subscribe(() => nextFrame(refresh));
  refresh();
}

function refresh(): void {
  const confidence = store.snapshot.confidence ?? preferred.confidence;
  figureTools.setShownConfidence(
    preferred.form === 'covariance' ? preferred.confidence : undefined,
  );
  if (preferred.form === notation.form && confidence === notation.confidence) return;
  notation = { form: preferred.form, confidence };
  changes.dispatchEvent(new Event('change'));
  momentChanged();
}

/** Renders `view` again whenever the notation changes, for as long as it is in the document. */
export function followNotation(view: Component): void {
  const update = () => view.requestUpdate();
  view.addController({
    hostConnected: () => changes.addEventListener('change', update),
    hostDisconnected: () => changes.removeEventListener('change', update),
  });
}

/** From cx, cy, rx, ry and angle to the numbers of the notation. */
export function toNotation([cx, cy, rx, ry, angle]: number[]): number[] {
  const { form, confidence } = notation;
  const ellipse: Ellipse = { cx, cy, rx, ry, angle };
  if (form === 'radii') return [cx, cy, rx, ry, angle];
  const numbers = toForm(ellipse, form, confidence);
  // An upright ellipse has 0 off the diagonal, where the conversion leaves a rounding error.
  const [, , xx, xy, yy] = numbers;
  return Math.abs(xy) < 1e-13 * Math.sqrt(xx) * Math.sqrt(yy) ? numbers.with(3, 0) : numbers;
}

/** The reverse of `toNotation`. It throws if the numbers describe no ellipse. */
export function fromNotation(numbers: number[]): number[] {
  if (notation.form === 'radii') return numbers;
  const { cx, cy, rx, ry, angle } = fromForm(numbers, notation.form, notation.confidence);
  return [cx, cy, rx, ry, angle];
}

function stored(): Notation | undefined {
  const { form, confidence } =
    ignoreErrors(() => JSON.parse(localStorage.getItem(STORAGE_KEY)!)) ?? {};
  const isValid =
    Object.hasOwn(FORMS, form) &&
    typeof confidence === 'number' &&
    confidence > 0 &&
    confidence < 1;
  return isValid ? { form, confidence } : undefined;
}

let instances = 0;

/** The choice of form, with the confidence level if it is a covariance. */
class NotationChoice extends Component {
  readonly #confidence = new TextField(this, `confidence-${++instances}`, (text) =>
    setNotation({ confidence: readConfidence(text) }),
  );

  constructor() {
    super();
    followNotation(this);
  }

  protected override render() {
    const { form, confidence } = notation;
    const options = Object.entries(FORMS).map(([value, { title }]): [string, string] => [
      value,
      title,
    ]);
    const level = html`<label class="row"
      ><span class="muted">at level</span
      >${this.#confidence.input(String(confidence), { label: 'Confidence level' })}</label
    >`;
    return html`
      <div class="notation">
        ${select('Form of the numbers', options, form, (value) => setNotation({ form: value as Notation['form'] }))}
        ${form === 'covariance' ? level : nothing}
      </div>
      ${form === 'covariance' ? this.#confidence.error() : nothing}
      ${FORMS[form].meaning ? html`<p class="muted">${FORMS[form].meaning}</p>` : nothing}
    `;
  }
}

customElements.define('page-notation', NotationChoice);
