// Reads an argument that is a vector or a 2 × 2 matrix.

import { mismatch, number } from './mismatch.js';

export type Keyed = Record<string, unknown>;

/** The x and y of a row, a column, or an object with those keys. */
export function vector(name: string, value: unknown): number[] {
  if (typeof value !== 'object' || value === null || isList(value))
    return entries(name, value, 2, 'two numbers');
  return ['x', 'y'].map((axis) => number(`${name}.${axis}`, (value as Keyed)[axis]));
}

/** The four entries, row by row. */
export function matrix(name: string, value: unknown): number[] {
  return entries(name, value, 4, 'a 2 × 2 matrix, row by row');
}

/** `count` numbers, from one list or from two lists of equal length. */
function entries(key: string, value: unknown, count: number, expected: string): number[] {
  if (!isList(value)) throw mismatch(key, expected, value);
  const rows = value.length === 2 && isList(value[0]) ? [value[0], value[1]] : [value];
  const numbers: number[] = [];
  for (const row of rows) {
    if (!isList(row) || row.length !== count / rows.length)
      throw row === value ? mismatch(key, expected, row) : new Error(`${key} must be ${expected}`);
    for (let at = 0; at < row.length; at++) numbers.push(number(`each entry of ${key}`, row[at]));
  }
  return numbers;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}
