// A long list of ellipses as numbers, which the figure takes far sooner than JSON.

import { serialize } from '../lib/scene.js';

const KEYS = ['cx', 'cy', 'rx', 'ry', 'angle'];
/** A shorter list takes only milliseconds as JSON. */
const LONG_LIST = 1000;

/** Five numbers an ellipse. Undefined if the list is short, or an entry has more or less than those. */
export function pack(list: readonly unknown[]): Float64Array | undefined {
  if (list.length < LONG_LIST) return undefined;
  const numbers = new Float64Array(5 * list.length);
  for (const [index, entry] of list.entries()) {
    if (typeof entry !== 'object' || entry === null) return undefined;
    const { cx, cy, rx, ry, angle = 0 } = entry as Record<string, unknown>;
    const values = [cx, cy, rx, ry, angle];
    const isPlain = Object.keys(entry).every((key) => KEYS.includes(key));
    if (!isPlain || values.some((value) => typeof value !== 'number')) return undefined;
    for (let field = 0; field < 5; field++) numbers[5 * index + field] = values[field] as number;
  }
  return numbers;
}

/** A list as a scene in JSON, whether or not it was packed. */
export function unpack(list: string | Float64Array): string {
  if (typeof list === 'string') return list;
  const ellipses = Array.from({ length: list.length / 5 }, (_, index) => {
    const [cx, cy, rx, ry, angle] = list.subarray(5 * index);
    return { cx, cy, rx, ry, angle };
  });
  return serialize({ ellipses });
}
