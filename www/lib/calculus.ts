// The affine image of an ellipse, and the least ellipse around the sum of two.

import { flattenOne } from './arguments.js';
import { decodeEllipse } from './decode.js';
import { sum as sumNumbers, transform as transformNumbers } from './generated/vesica.js';
import type { Ellipse, EllipseInput, Matrix, MatrixEllipse, Vector } from './types.js';
import { matrix, vector } from './vectors.js';
import { wasm } from './wasm.js';

/**
 * The image of the ellipse under x → A x + offset, where `rows` are the rows of A.
 * @throws An `Error` that names the cause, if A is singular or the result is past the limits.
 */
export function transform(
  ellipse: EllipseInput | MatrixEllipse,
  rows: Matrix,
  offset: Vector = [0, 0],
): Ellipse {
  wasm();
  const map = Float64Array.of(...matrix('rows', rows), ...vector('offset', offset));
  return decodeEllipse(transformNumbers(flattenOne(ellipse), map));
}

/**
 * The least ellipse around { p + q : p in a, q in b }.
 * @throws An `Error` that names the cause, if the input is bad or the result is past the limits.
 */
export function sum(a: EllipseInput | MatrixEllipse, b: EllipseInput | MatrixEllipse): Ellipse {
  wasm();
  return decodeEllipse(sumNumbers(operand('a', a), operand('b', b)));
}

function operand(name: string, ellipse: unknown): Float64Array {
  try {
    return flattenOne(ellipse);
  } catch (cause) {
    throw new Error(`${name}: ${(cause as Error).message}`, { cause });
  }
}
