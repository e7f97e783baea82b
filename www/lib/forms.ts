// An ellipse to and from a covariance and the paper's three forms.

import { flattenOne } from './arguments.js';
import { decodeEllipse } from './decode.js';
import { formEllipse, formTerms } from './generated/vesica.js';
import type { Ellipse } from './types.js';
import { wasm } from './wasm.js';

export type Form = 'covariance' | 'image' | 'norm' | 'quadratic';

/**
 * The numbers of a form: the vector's x and y, the symmetric matrix's xx, xy and yy, and for
 * `'quadratic'` also c. Only `'covariance'` uses the confidence.
 */
export function toForm(ellipse: Ellipse, form: Form, confidence: number): number[] {
  wasm();
  return [...formTerms(flattenOne(ellipse), form, confidence)].slice(0, countOf(form));
}

/**
 * The inverse of `toForm`, with the longer radius as `rx`.
 * @throws An `Error` that names the cause, if the numbers describe no ellipse.
 */
export function fromForm(numbers: number[], form: Form, confidence: number): Ellipse {
  wasm();
  if (numbers.length !== countOf(form))
    throw new Error(`the ${form} form has ${countOf(form)} numbers, not ${numbers.length}`);
  const [x, y, xx, xy, yy, scalar = confidence] = numbers;
  const terms = Float64Array.of(x, y, xx, xy, xy, yy, scalar);
  return decodeEllipse(formEllipse(terms, form));
}

function countOf(form: Form): number {
  return form === 'quadratic' ? 6 : 5;
}
