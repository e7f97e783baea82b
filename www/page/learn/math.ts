// Formulas in MathML. `formula` reads a little notation, so that a step's source looks like its result:
//
//     formula`z_${k} = ${fraction(1, 3)} × ${number(0.25)}`
//
// Spaces part the tokens. A letter is a variable, a word is upright, digits are a number, and
// anything else is an operator. `_` and `^` make the next token a subscript or a superscript.

import { type TemplateResult, html, mathml } from 'lit';
import { formatCount, formatNumber } from '../ui/numbers.js';

type Node = TemplateResult;
/** A whole number, text that stays text, or a formula. */
type Part = Node | number | string;

const TOKEN = /\p{L}+|\d+|\S/gu;
const TIGHT = '()‖⌊⌋';
/** A number that is less than this share of its neighbours is rounding, and reads as 0. */
const NOISE = 1e-9;
const DIGITS = 3;
/** More digits than this would show the rounding of a double. */
const MAX_DIGITS = 15;

export function formula(strings: TemplateStringsArray, ...parts: Part[]): Node {
  const tokens = strings.flatMap((text, index) => [
    ...(text.match(TOKEN) ?? []),
    ...(index < parts.length ? [toNode(parts[index])] : []),
  ]);
  const read = (token: string | Node) => (typeof token === 'string' ? fromToken(token) : token);
  const nodes: Node[] = [];
  while (tokens.length > 0) {
    const token = tokens.shift()!;
    if (token === '_') nodes.push(mathml`<msub>${nodes.pop()}${read(tokens.shift()!)}</msub>`);
    else if (token === '^') nodes.push(mathml`<msup>${nodes.pop()}${read(tokens.shift()!)}</msup>`);
    else nodes.push(read(token));
  }
  return mathml`<mrow>${nodes}</mrow>`;
}

/** Formulas set one under another. */
export function display(...lines: Node[]) {
  return html`<div class="learn-formula">
    ${lines.map((line) => html`<math display="block">${line}</math>`)}
  </div>`;
}

export function number(value: number, digits = DIGITS): Node {
  return mathml`<mn>${formatNumber(value, digits)}</mn>`;
}

/** A coordinate, with digits enough to tell apart the places in a thing of size `scale`. */
export function coordinate(value: number, scale: number): Node {
  const size = Math.abs(value) / scale;
  const extra = size > 1 ? Math.floor(Math.log10(size)) : 0;
  return number(size < NOISE ? 0 : value, Math.min(DIGITS + extra, MAX_DIGITS));
}

export function degrees(value: number): Node {
  return mathml`<mn>${value.toFixed(1).replace('-', '−')}°</mn>`;
}

export function fraction(above: Part, below: Part): Node {
  return mathml`<mfrac>${toNode(above)}${toNode(below)}</mfrac>`;
}

export function root(radicand: Node): Node {
  return mathml`<msqrt>${radicand}</msqrt>`;
}

/** Parts with `separator` between them. */
export function joined(separator: string, parts: Part[]): Node {
  const nodes = parts.flatMap((part) => [fromToken(separator), toNode(part)]);
  return mathml`<mrow>${nodes.slice(1)}</mrow>`;
}

/** The terms from 1 to `count`, with dots for those in the middle of a long list. */
export function series(separator: string, count: number, term: (index: number) => Node): Node {
  if (count > 3) return joined(separator, [term(1), fromToken('⋯'), term(count)]);
  return joined(separator, [1, 2, 3].slice(0, count).map(term));
}

/** "(x, y)". `scale` is a length that is typical of the scene. */
export function pair([x, y]: number[], scale = Math.hypot(x, y)): Node {
  return formula`(${coordinate(x, scale)}, ${coordinate(y, scale)})`;
}

/** Its brackets are borders, because a stretched glyph needs a font that few systems have. */
export function matrix(rows: number[][], scale = Math.hypot(...rows.flat())): Node {
  const cell = (value: number) => mathml`<mtd>${coordinate(value, scale)}</mtd>`;
  return mathml`<mtable>${rows.map((row) => mathml`<mtr>${row.map(cell)}</mtr>`)}</mtable>`;
}

function toNode(part: Part): Node {
  if (typeof part === 'number') return mathml`<mn>${formatCount(part)}</mn>`;
  return typeof part === 'string' ? mathml`<mtext>${part}</mtext>` : part;
}

function fromToken(token: string): Node {
  if (/\d/.test(token)) return mathml`<mn>${token}</mn>`;
  if (/\p{L}/u.test(token))
    return mathml`<mi class=${token.length > 1 ? 'word' : ''}>${token}</mi>`;
  if (!TIGHT.includes(token)) return mathml`<mo>${token}</mo>`;
  return mathml`<mo stretchy="false" lspace="0" rspace="0">${token}</mo>`;
}
