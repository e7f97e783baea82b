// Works out printed formulas from their printed numbers, as a reader with a calculator would.

import assert from 'node:assert/strict';

const RELATIONS = {
  '=': (left, right, rounding) => Math.abs(left - right) <= rounding,
  '≤': (left, right) => left <= right,
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
};

/** Checks each relation on the page that has only numbers on both sides. Returns how many there were. */
export async function checkEquations(page) {
  const formulas = await page.locator('math[display=block]').evaluateAll((all) => {
    const tree = ({ localName: tag, textContent: text, children }) => ({
      tag,
      text,
      children: [...children].map(tree),
    });
    return all.map(tree);
  });
  return formulas.reduce((sum, formula) => sum + checkFormula(formula), 0);
}

function checkFormula(formula) {
  const { groups: sides, separators } = split(tokensOf(formula), (text) => text in RELATIONS);
  const values = sides.map(valueOf);
  const numeric = separators.filter((relation, index) => {
    const [left, right] = [values[index].flat(), values[index + 1].flat()];
    if ([...left, ...right].some(Number.isNaN)) return false;
    const last = numbersIn(sides[index + 1]);
    right.forEach((value, row) => {
      const rounding = halfUnit(last[row]) + 1e-13 * Math.abs(value);
      assert(
        RELATIONS[relation](left[row], value, rounding),
        `${formula.text}: the left side is ${left}`,
      );
    });
    return true;
  });
  return numeric.length;
}

/** The nodes in a row. Round brackets only ever enclose one negative number, so they are left out. */
function tokensOf(node) {
  if (['math', 'mrow', 'mtd'].includes(node.tag) && node.children[0]?.text !== '⌊')
    return node.children.flatMap(tokensOf);
  return node.tag === 'mo' && '()[]×'.includes(node.text) ? [] : [node];
}

function split(tokens, isSeparator) {
  const [groups, separators] = [[[]], []];
  for (const token of tokens) {
    if (token.tag === 'mo' && isSeparator(token.text)) {
      separators.push(token.text);
      groups.push([]);
    } else groups.at(-1).push(token);
  }
  return { groups, separators };
}

/** A sum of products, as a matrix. A number is a matrix with one entry, and a letter is NaN. */
function valueOf(tokens) {
  const { groups } = split(tokens, (text) => text === '+');
  const products = groups.map((factors) => factors.map(factorOf).reduce(multiply));
  return products.reduce((a, b) => a.map((row, i) => row.map((value, j) => value + b[i]?.[j])));
}

function factorOf({ tag, text, children }) {
  const scalar = (node) => valueOf(tokensOf(node))[0][0];
  if (tag === 'mtable') return children.map((row) => row.children.map(scalar));
  if (tag === 'mfrac') return [[scalar(children[0]) / scalar(children[1])]];
  if (tag === 'msup') return [[scalar(children[0]) ** scalar(children[1])]];
  if (tag === 'msqrt') return [[Math.sqrt(scalar({ tag: 'mrow', children }))]];
  if (tag === 'mrow') return [[Math.floor(scalar(children[1]))]];
  return [[text === 'π' ? Math.PI : tag === 'mn' ? Number(plain(text)) : NaN]];
}

const multiply = (a, b) =>
  a.map((row) => b[0].map((_, j) => row.reduce((sum, value, k) => sum + value * b[k]?.[j], 0)));
const numbersIn = (nodes) =>
  nodes.flatMap((node) => (node.tag === 'mn' ? [node.text] : numbersIn(node.children)));
const plain = (text) => text.replaceAll('−', '-').replace(/[,°]/g, '');

/** Half a unit in the last printed place. */
function halfUnit(text) {
  const [, decimals = '', exponent = 0] = /^-?\d+(?:\.(\d+))?(?:e(.+))?$/.exec(plain(text));
  return 0.5 * 10 ** (Number(exponent) - decimals.length);
}
