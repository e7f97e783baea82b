// Checks the types of arguments and lays inputs out as numbers. Their ranges are checked in Rust.

import { findAngleKey, readMatrixForm } from './keys.js';
import { METHODS } from './methods.js';
import { mismatch, number } from './mismatch.js';
import type { BoundOptions, Inputs, IntersectOptions } from './types.js';
import { type Keyed, isList, vector } from './vectors.js';

const FIELDS = 5;
const MAX_ELLIPSES = 100_000;
const MAX_M = 4096;
const MAX_LENGTH = 1e50;
const AN_ELLIPSE = 'an object with cx, cy, rx and ry, or with a matrix';
const SIZE_KEYS = ['rx', 'ry', 'r', 'radius'];

/** Small scenes share one buffer: allocating a typed array costs as much as intersecting them. */
const scratch = new Float64Array(256 * FIELDS);

/**
 * The inputs as five numbers each, and the indices of the half-planes if there are any. The next
 * call may overwrite the numbers.
 */
export function flatten(ellipses: Inputs): { numbers: Float64Array; halfPlanes?: Uint32Array } {
  if (isFloat64Array(ellipses)) {
    if (ellipses.length % FIELDS !== 0) {
      throw new Error(
        `ellipses must hold five numbers each (cx, cy, rx, ry, angle), but has ${ellipses.length}`,
      );
    }
    checkCount(ellipses.length / FIELDS);
    return { numbers: ellipses };
  }
  if (!Array.isArray(ellipses as unknown))
    throw mismatch('ellipses', 'an array or a Float64Array', ellipses);
  checkCount(ellipses.length);

  const size = ellipses.length * FIELDS;
  const numbers = size <= scratch.length ? scratch.subarray(0, size) : new Float64Array(size);
  let halfPlanes: number[] | undefined;
  for (let index = 0; index < ellipses.length; index++) {
    const ellipse = ellipses[index];
    if (!isObject(ellipse)) throw mismatch(`ellipses[${index}]`, AN_ELLIPSE, ellipse);
    try {
      if (write(ellipse, numbers, index * FIELDS) === 'half-plane') (halfPlanes ??= []).push(index);
    } catch (cause) {
      if (Array.isArray(ellipse) && isObject(ellipse[0]))
        throw new Error(`ellipses[${index}] is a list; spread it, as in ...strip(…)`, { cause });
      throw new Error(`ellipses[${index}]: ${(cause as Error).message}`, { cause });
    }
  }
  return halfPlanes ? { numbers, halfPlanes: Uint32Array.from(halfPlanes) } : { numbers };
}

/** Points and ellipses as five numbers each, and the indices of the points. */
export function flattenItems(items: unknown): { numbers: Float64Array; points: Uint32Array } {
  if (isFloat64Array(items)) return { numbers: flatten(items).numbers, points: new Uint32Array() };
  if (!Array.isArray(items)) throw mismatch('items', 'an array or a Float64Array', items);
  if (items.length > MAX_ELLIPSES)
    throw new Error(
      `${items.length} points and ellipses are too many; the limit is ${MAX_ELLIPSES}`,
    );
  const [numbers, points] = [
    new Float64Array(items.length * FIELDS),
    new Uint32Array(items.length),
  ];
  let pointCount = 0;
  for (let index = 0; index < items.length; index++) {
    const item: unknown = items[index];
    if (!isObject(item)) throw mismatch(`items[${index}]`, 'a point or an ellipse', item);
    try {
      if (isPoint(item)) {
        [numbers[index * FIELDS], numbers[index * FIELDS + 1]] = finitePoint(item);
        points[pointCount++] = index;
      } else if (write(item, numbers, index * FIELDS) === 'half-plane') {
        throw new Error('no ellipse encloses a half-plane');
      }
    } catch (cause) {
      throw new Error(`items[${index}]: ${(cause as Error).message}`, { cause });
    }
  }
  return { numbers, points: points.subarray(0, pointCount) };
}

/** An object with `x` is a point unless it has a size too, which a point would silently lose. */
function isPoint(item: Keyed): boolean {
  return (
    isList(item) || ('x' in item && !SIZE_KEYS.some((key) => key in item) && !readMatrixForm(item))
  );
}

function finitePoint(item: Keyed): number[] {
  // A plain pair is taken as it is, since copies of 100,000 keep the garbage collector busy.
  if (Array.isArray(item) && item.length === 2 && item.every(isCoordinate)) return item;
  const point = vector('a point', item);
  const bad = point.find((value) => !isCoordinate(value));
  if (bad !== undefined) throw mismatch('a coordinate', 'a finite number from -1e50 to 1e50', bad);
  return point;
}

function isCoordinate(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= MAX_LENGTH;
}

/** One ellipse as five numbers. */
export function flattenOne(ellipse: unknown): Float64Array {
  if (!isObject(ellipse)) throw mismatch('ellipse', AN_ELLIPSE, ellipse);
  const numbers = new Float64Array(FIELDS);
  if (write(ellipse, numbers, 0) === 'half-plane')
    throw new Error('a half-plane is given where only an ellipse will do');
  return numbers;
}

/** An object that describes an ellipse is one, whatever other keys it has. */
function write(input: Keyed, numbers: Float64Array, at: number): 'ellipse' | 'half-plane' {
  const { cx, cy, rx, ry, angle } = input;
  if (rx === undefined || ry === undefined) {
    // Looking for a matrix is slow, so a half-plane with no other key skips that.
    const isBare = 'normal' in input && 'offset' in input && Object.keys(input).length === 2;
    const converted = isBare ? undefined : readMatrixForm(input);
    if (converted) {
      numbers.set(converted, at);
      return 'ellipse';
    }
    if (rx === ry && ('normal' in input || ('offset' in input && cx === undefined))) {
      numbers.set(vector('normal', input['normal']), at);
      numbers[at + 2] = number('offset', input['offset']);
      return 'half-plane';
    }
  }
  numbers[at] = number('cx', cx);
  numbers[at + 1] = number('cy', cy);
  numbers[at + 2] = number('rx', rx);
  numbers[at + 3] = number('ry', ry);
  numbers[at + 4] = angle === undefined ? 0 : number('angle', angle);
  // A circle is the same at any angle, so its `heading` or `theta` does no harm.
  const angleKey = angle === undefined && rx !== ry && findAngleKey(input);
  if (angleKey)
    throw new Error(
      `${angleKey} is not read; give the turn as angle, in degrees counter-clockwise from the x axis`,
    );
  return 'ellipse';
}

/** The options with their defaults, and the method as its index in Rust's `Method::ALL`. */
export function resolveOptions(options: BoundOptions): {
  method: number;
  m: number;
  tolerance: number | undefined;
  outliers: number;
} {
  if (typeof options !== 'object' || options === null)
    throw mismatch('options', 'an object', options);
  const { method = 'optimal', m = 16, tolerance } = options;
  const position = METHODS.indexOf(method);
  if (position < 0) throw mismatch('method', `one of ${METHODS.join(', ')}`, method);
  if (!Number.isInteger(m) || m < 0 || m > MAX_M)
    throw mismatch('m', `a whole number from 0 to ${MAX_M}`, m);
  if (tolerance !== undefined && typeof tolerance !== 'number')
    throw mismatch('tolerance', 'a number', tolerance);
  return { method: position, m, tolerance, outliers: outliersOf(options) };
}

/** Rust checks that it is less than the number of ellipses. */
export function outliersOf({ outliers = 0 }: IntersectOptions): number {
  if (!Number.isInteger(outliers) || outliers < 0 || outliers >= MAX_ELLIPSES)
    throw mismatch(
      'outliers',
      'a whole number from 0 to one less than the number of ellipses',
      outliers,
    );
  return outliers;
}

/** Unlike `instanceof`, this accepts an array that was made in another realm, such as an iframe. */
function isFloat64Array(value: unknown): value is Float64Array {
  return (
    ArrayBuffer.isView(value) && (value as Float64Array)[Symbol.toStringTag] === 'Float64Array'
  );
}

function checkCount(count: number): void {
  if (count > MAX_ELLIPSES)
    throw new Error(`${count} ellipses are too many; the limit is ${MAX_ELLIPSES}`);
}

function isObject(value: unknown): value is Keyed {
  return typeof value === 'object' && value !== null;
}
