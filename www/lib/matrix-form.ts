// Reads an ellipse that is given by a matrix. It takes the keys that JSON import does, in
// crates/vesica-scene/src/read/json/ellipse.rs.

import type { Form } from './forms.js';
import { formEllipse } from './generated/vesica.js';
import { type Keyed, findTurn, normalizeKey } from './keys.js';
import { number } from './mismatch.js';
import { isList, matrix, vector } from './vectors.js';

const CENTER = ['center', 'centre', 'xc', 'xy', 'mean', 'mu'];
const CONFIDENCE = ['confidence', 'confidencelevel', 'level', 'probability'];
const SIZE = ['rx', 'ry', 'radii', 'radius', 'r', 'width', 'height'];

/**
 * The five numbers of the ellipse, or `undefined` if the object holds no matrix.
 * @internal
 */
export function readMatrixForm(ellipse: Keyed): Float64Array | undefined {
  const members = new Members(ellipse);
  const found = readTerms(members);
  if (!found) return undefined;
  const [form, point, entries, scalar = 0] = found;
  const hasOwnCenter = form === 'norm' || form === 'quadratic';
  const other =
    members.key(SIZE) ??
    findTurn(ellipse) ??
    (hasOwnCenter && members.key([...CENTER, 'cx', 'cy']));
  if (other) throw new Error(`it is given in two ways at once; keep the matrix or ${other}`);
  return formEllipse(Float64Array.of(...point, ...entries, scalar), form);
}

/** Keys ignore case, so A comes before B, or else the b of (A, b, c) would be taken for B. */
function readTerms(
  members: Members,
): [form: Form, vector: number[], matrix: number[], scalar?: number] | undefined {
  const a = members.matrix(['a']);
  if (a) return ['quadratic', members.vector(['b'], 'b'), a, members.number(['c'], 'c')];
  const b = members.matrix(['b']);
  if (b) return ['norm', members.vector(['d'], 'd'), b];
  const covariance = members.matrix(['covariance', 'cov']);
  if (covariance) {
    if (!members.key(CONFIDENCE))
      throw new Error('confidence is missing; a covariance needs one, such as 0.95');
    const confidence = members.number(CONFIDENCE, 'confidence');
    return ['covariance', members.center('mean'), covariance, confidence];
  }
  const p = members.matrix(['p']);
  if (!p) return undefined;
  // In Kalman filtering P is a covariance, and these keys suggest that this was meant.
  if (members.key([...CONFIDENCE, 'mean', 'mu']) || isList(members.get(['x']))) {
    throw new Error(
      'P maps the unit disc to x_c and is not a covariance; give a covariance as mean, covariance and confidence',
    );
  }
  return ['image', members.center('x_c'), p];
}

/** An object's members, looked up by lists of names as `normalizeKey` writes them. */
class Members {
  readonly #object: Keyed;
  readonly #keys = new Map<string, string>();

  constructor(object: Keyed) {
    this.#object = object;
    for (const key in object) if (object[key] !== undefined) this.#keys.set(normalizeKey(key), key);
  }

  /** The key, as it is written, of the first of the names that is there. */
  key(names: string[]): string | undefined {
    const name = names.find((it) => this.#keys.has(it));
    return name && this.#keys.get(name);
  }

  get(names: string[]): unknown {
    const key = this.key(names);
    return key && this.#object[key];
  }

  number(names: string[], title: string): number {
    return number(this.key(names) ?? title, this.get(names));
  }

  vector(names: string[], title: string): number[] {
    return vector(this.key(names) ?? title, this.get(names));
  }

  center(title: string): number[] {
    if (this.key(CENTER) || !this.key(['cx', 'x'])) return this.vector(CENTER, title);
    return [this.number(['cx', 'x'], 'cx'), this.number(['cy', 'y'], 'cy')];
  }

  /** `undefined` if there is no such key, or it holds a number, as the radii `a` and `b` would. */
  matrix(names: string[]): number[] | undefined {
    const [key, value] = [this.key(names), this.get(names)];
    if (!key || (key.length === 1 && !isList(value))) return undefined;
    return matrix(key, value);
  }
}
