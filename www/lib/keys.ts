// Reads the values of an ellipse that is given as an object. What its keys mean is decided in
// crates/vesica-scene/src/read/keys.rs.

import { findTerms, formEllipse, isAngleKey } from './generated/vesica.js';
import { number } from './mismatch.js';
import { type Keyed, isList, matrix, vector } from './vectors.js';

const MAX_CACHED = 256;

const cachedFindTerms = cached(findTerms);
const cachedIsAngleKey = cached(isAngleKey);

/** The five numbers of the ellipse, or `undefined` if the object holds no matrix. */
export function readMatrixForm(ellipse: Keyed): Float64Array | undefined {
  let keys = '';
  for (const key in ellipse) {
    const value = ellipse[key];
    if (value !== undefined)
      keys += `${isList(value) ? '[' : isNonzero(value) ? '#' : '?'}${key}\0`;
  }
  const [form, matrixKey = '', scalarKey, x = '', y] = cachedFindTerms(keys);
  if (!form) return undefined;
  const entries = matrix(matrixKey, ellipse[matrixKey]);
  const point = y ? [x, y].map((key) => number(key, ellipse[key])) : vector(x, ellipse[x]);
  const scalar = scalarKey ? number(scalarKey, ellipse[scalarKey]) : 0;
  return formEllipse(Float64Array.of(...point, ...entries, scalar), form);
}

/** The first key, such as `rotation` or `theta`, that holds an angle other than 0. */
export function findAngleKey(ellipse: Keyed): string | undefined {
  for (const key in ellipse) {
    // These keys are in nearly every ellipse, and comparing is quicker than the look-up.
    if (key === 'cx' || key === 'cy' || key === 'rx' || key === 'ry' || key === 'label') continue;
    if (cachedIsAngleKey(key) && isNonzero(ellipse[key])) return key;
  }
  return undefined;
}

function isNonzero(value: unknown): boolean {
  return typeof value === 'string' ? !!parseFloat(value) : typeof value === 'number' && value !== 0;
}

/** A long list repeats the same few keys, and a look-up is far quicker than a call to Rust. */
function cached<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= MAX_CACHED) results.clear();
      results.set(text, (result = compute(text)));
    }
    return result;
  };
}
