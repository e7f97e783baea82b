// What a substep's page is, and the pieces that several pages share.

import { html, nothing } from 'lit';
import { type Snapshot, store } from '../../figure.js';
import { iconButton } from '../../../ui/button.js';
import * as controls from '../../../ui/controls.js';
import { formatCount, formatPercent } from '../../common/numbers.js';
import type { LessonFacts, Substep, Term } from '../facts.js';
import { SYMBOLS, formula, inline, letter } from '../math.js';
import type { LessonNavigation } from '../navigation.js';
import { stopValue } from '../transition.js';

export type Context = { snapshot: Snapshot; facts: LessonFacts; navigation: LessonNavigation };

/** `purpose` says what the page adds to the plan. */
export type Heading = { title: string; purpose: string };

export type Page = {
  /** A heading in place of the step's. */
  heading?: Heading;
  /** The idea, in words that need none of the scene's numbers. */
  idea: (context: Context) => unknown;
  /** The idea applied to this scene, which has a region. */
  working?: (context: Context) => unknown;
  /** What to say instead if that region is one whole ellipse. */
  ifNested?: string;
  /** What to say instead if it has no arcs. */
  ifPolygon?: string;
  /** `working` has something to say even with no region. */
  needsNoRegion?: true;
  /** `idea` opens its step, and so makes sense beside a note on what the scene lacks. */
  standsAlone?: true;
};

export type Pages<Name extends Substep> = Record<Name, Page>;

/** The slider stops here, where single points can still be told apart. */
const SLIDER_MAX_M = 32;
/** A ratio this near to 1 counts as 1, since that is about the solvers' tolerance. */
const NEGLIGIBLE = 1e-8;

/** Words that highlight what they stand for in the picture, under the pointer or the focus. */
export function term(name: Term, words: unknown) {
  const on = () => store.dispatch({ highlight: name });
  const off = () => store.dispatch({ highlight: null });
  // prettier-ignore
  return html`<span class="learn-term" tabindex="0" @pointerenter=${on} @pointerleave=${off} @focus=${on} @blur=${off}>${words}</span>`;
}

/** A letter in its colour, where the text defines it. It highlights what it stands for. */
export function define(name: keyof typeof SYMBOLS) {
  return term({ symbol: SYMBOLS[name] }, symbol(name));
}

export function symbol(name: string) {
  return inline(letter(name));
}

export function aside(content: unknown) {
  return html`<p class="learn-aside">${content}</p>`;
}

/** The word for any one of the scene's inputs. */
export function inputNoun({ snapshot }: Context): string {
  return snapshot.cutCount > 0 ? 'shape' : 'ellipse';
}

/** A sentence that only a region with a straight edge needs. */
export function ifEdges({ facts }: Context, sentence: string): string {
  return facts.edges > 0 ? sentence : '';
}

/** "1 corner", "2 corners". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** By how much `area` exceeds `least`: "3.2%". */
export function excess(area: number, least: number): string {
  const share = area / least - 1;
  return share < NEGLIGIBLE ? '0%' : formatPercent(share);
}

/** Goes to the `neighbors` of a crossing, a side or a vertex, for those who do not point at them. */
export function examplePicker(noun: string, neighbors: number[], count: number, label: unknown) {
  const [back, on] = neighbors.map((setExample) => () => store.dispatch({ setExample }));
  return html`<div class="learn-picker">
    ${iconButton('back', `Previous ${noun}`, back, count < 2)}
    <span>${label}</span>
    ${iconButton('next', `Next ${noun}`, on, count < 2)}
  </div>`;
}

/** Cycles through the arcs, and through the straight edges too if there are any `edges` to show. */
export function sidePicker({ snapshot, facts: { side, arc, arcs } }: Context, edges = 0) {
  if (snapshot.corners === 0) return nothing;
  const [from, to] = side!.ends.map((end) => inline(formula`z_${end}`));
  const label = html`The ${arc ? 'arc' : 'edge'} from ${from} to ${to}`;
  return examplePicker(edges > 0 ? 'side' : 'arc', side!.neighbors, arcs + edges, label);
}

export function mSlider({ m }: Snapshot) {
  const values = [...Array(Math.max(SLIDER_MAX_M, m) + 1).keys()];
  return controls.mSlider(m, values, (value) => store.dispatch({ setM: value }));
}

/** Moves m before the text has defined it, and so shows only the number of points that it gives. */
export function pointsSlider({ m }: Snapshot, points: number) {
  const [label, valueText] = ['Points on the arcs', counted(points, 'point')];
  const state = { label, valueText, value: m, max: Math.max(SLIDER_MAX_M, m) };
  return html`<label class="m-slider">
    <span>Points</span>
    ${controls.slider(state, (setM) => store.dispatch({ setM }))}
  </label>`;
}

/** The substep's own control, from 0 to `max` in `stops` equal parts. */
export function valueSlider(
  name: string,
  label: unknown,
  value: number,
  { max = 1, stops = 100 } = {},
) {
  const slide = (stop: number) => {
    stopValue();
    store.dispatch({ setValue: (stop / stops) * max });
  };
  return html`<label class="m-slider">
    <span>${label}</span>
    ${controls.slider({ label: name, value: Math.round((value / max) * stops), max: stops }, slide)}
  </label>`;
}
