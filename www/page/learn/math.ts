// Formulas in MathML. `formula` reads a little notation, so that a step's source looks like its result:
//
//     formula`z_${k} = ${fraction(1, 3)} × ${number(0.25)}`
//
// Spaces part the tokens. A letter is a variable, a word is upright, digits are a number, and
// anything else is an operator. `_` and `^` make the next token a subscript or a superscript.

import { type TemplateResult, html, mathml, nothing } from 'lit';
import { formatCount, formatNumber } from '../common/numbers.js';
import type { MathSymbol } from './facts.js';

export type Formula = TemplateResult;
/** A whole number, text that stays text, or a formula. */
type Part = Formula | number | string;

/** The letters that have the colour of something in the picture. */
export const SYMBOLS = {
  z: 'z',
  x: 'x',
  μ: 'mu',
  c: 'c',
  a: 'a',
  b: 'b',
  u: 'u',
  θ: 'theta',
  P: 'p',
  n: 'n',
  t: 't',
  v: 'v',
  w: 'w',
  r: 'r',
  S: 's',
  σ: 's',
  p: 's',
  q: 's',
  o: 'o',
  e: 'e',
} as const satisfies Record<string, MathSymbol>;

/** A gap between two formulas on one line. */
export const GAP = '\u2003';

const TOKEN = /\p{L}+|\d+|\S/gu;
const TIGHT = '()|′';
/** The letter that marks a transpose, and so is upright. */
const TRANSPOSE = 'T';

export function formula(strings: TemplateStringsArray, ...parts: Part[]): Formula {
  const tokens = strings.flatMap((text, index) => [
    ...(text.match(TOKEN) ?? []),
    ...(index < parts.length ? [toNode(parts[index])] : []),
  ]);
  const read = (token: string | Formula) => (typeof token === 'string' ? fromToken(token) : token);
  const nodes: Formula[] = [];
  while (tokens.length > 0) {
    const token = tokens.shift()!;
    if (token === '_') nodes.push(mathml`<msub>${nodes.pop()}${read(tokens.shift()!)}</msub>`);
    else if (token === '^') nodes.push(mathml`<msup>${nodes.pop()}${read(tokens.shift()!)}</msup>`);
    else nodes.push(read(token));
  }
  return mathml`<mrow>${nodes}</mrow>`;
}

/** Formulas set one under another. A line that is `false` is left out. */
export function display(...lines: (Formula | false)[]) {
  return html`<div class="learn-formula">
    ${lines.map((line) => (line ? html`<math display="block">${line}</math>` : ''))}
  </div>`;
}

/** The word joiner keeps a full stop or a comma that follows on the same line. */
export function inline(content: Formula) {
  return html`<span class="learn-inline"><math>${content}</math>&#x2060;</span>`;
}

export function number(value: number, digits = 3): Formula {
  return mathml`<mn>${formatNumber(value, digits)}</mn>`;
}

/** A number with so many decimals. */
export function fixed(value: number, decimals: number, unit = ''): Formula {
  // Adding zero turns −0 into 0.
  const text = (Number(value.toFixed(decimals)) + 0).toFixed(decimals);
  return mathml`<mn>${text.replace('-', '−')}${unit}</mn>`;
}

export function degrees(value: number, decimals = 1): Formula {
  return fixed(value, decimals, '°');
}

export function fraction(above: Part, below: Part): Formula {
  return mathml`<mfrac>${toNode(above)}${toNode(below)}</mfrac>`;
}

export function root(content: Formula): Formula {
  return mathml`<msqrt>${content}</msqrt>`;
}

export function floor(content: Formula): Formula {
  return mathml`<mrow><mo>⌊</mo>${content}<mo>⌋</mo></mrow>`;
}

/** Parts with `separator` between them. */
export function joined(separator: string, parts: Part[]): Formula {
  const nodes = parts.flatMap((part) => [fromToken(separator), toNode(part)]);
  return mathml`<mrow>${nodes.slice(1)}</mrow>`;
}

/** The terms from 1 to `count`, with dots for those in the middle of a long list. */
export function series(
  separator: string,
  count: number,
  term: (index: number) => Formula,
): Formula {
  if (count > 3) return joined(separator, [term(1), fromToken('⋯'), term(count)]);
  return joined(separator, [1, 2, 3].slice(0, count).map(term));
}

/** `symbols` gives each column the colour of a symbol. */
export function matrix(rows: Formula[][], symbols: MathSymbol[] = []): Formula {
  const cell = (content: Formula, column: number) =>
    mathml`<mtd style=${colorOf(symbols[column])}>${content}</mtd>`;
  const entries = mathml`<mtable>${rows.map((row) => mathml`<mtr>${row.map(cell)}</mtr>`)}</mtable>`;
  return mathml`<mrow class="matrix"><mo>[</mo>${entries}<mo>]</mo></mrow>`;
}

/** Rows of numbers, each after its name. */
export function table(rows: [Formula, Formula[]][]): Formula {
  const row = ([name, cells]: (typeof rows)[number]) =>
    mathml`<mtr>${[name, ...cells].map((cell) => mathml`<mtd>${cell}</mtd>`)}</mtr>`;
  return mathml`<mtable class="matrix">${rows.map(row)}</mtable>`;
}

export function vector(entries: Formula[], symbol?: MathSymbol): Formula {
  return matrix(
    entries.map((entry) => [entry]),
    symbol && [symbol],
  );
}

export function letter(token: string): Formula {
  const symbol: MathSymbol | undefined = SYMBOLS[token as keyof typeof SYMBOLS];
  const variant = token === TRANSPOSE ? 'normal' : undefined;
  return mathml`<mi class=${token.length > 1 ? 'word' : ''} mathvariant=${variant ?? nothing} style=${colorOf(symbol)}>${token}</mi>`;
}

function colorOf(symbol?: MathSymbol): string {
  return symbol ? `color: var(--symbol-${symbol})` : '';
}

function toNode(part: Part): Formula {
  if (typeof part === 'number') return mathml`<mn>${formatCount(part)}</mn>`;
  return typeof part === 'string' ? mathml`<mtext>${part}</mtext>` : part;
}

function fromToken(token: string): Formula {
  if (/\d/.test(token)) return mathml`<mn>${token}</mn>`;
  if (/\p{L}/u.test(token)) return letter(token);
  if (!TIGHT.includes(token)) return mathml`<mo>${token}</mo>`;
  return mathml`<mo stretchy="false" lspace="0" rspace="0">${token}</mo>`;
}
