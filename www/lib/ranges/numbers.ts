// Epochs and fixes, to and from the numbers that crates/vesica-wasm/src/ranges.rs describes.

import { mismatch, number } from '../mismatch.js';
import type { Point } from '../types.js';
import { type Keyed, vector } from '../vectors.js';
import type { AnchorRange, Epoch, Fix } from './types.js';

const MAX_RANGES = 1_000_000;
const EPOCH_SIZE = 4;
const RANGE_SIZE = 5;
const STATUSES = ['bounded', 'point', 'empty', 'unbounded'] as const;

/** The epochs as numbers, and the names that those give the index of. */
export function writeEpochs(epochs: readonly Epoch[]): [Float64Array, string[]] {
  const ranges = countRanges(epochs);
  const numbers = new Float64Array(EPOCH_SIZE * epochs.length + RANGE_SIZE * ranges);
  const indices = new Map<string, number>();
  let at = 0;
  const write = (value: number) => (numbers[at++] = value);

  const writeRange = (range: Keyed) => {
    const { anchor, x, y, z } = range;
    if (typeof anchor !== 'string') throw mismatch('anchor', 'a string', anchor);
    if (!indices.has(anchor)) indices.set(anchor, indices.size);
    write(indices.get(anchor)!);
    write(number('x', x));
    write(number('y', y));
    write(number('z', z ?? NaN));
    write(range['range'] === null ? NaN : number('range', range['range']));
  };
  for (const [index, epoch] of epochs.entries()) {
    try {
      write(number('time', epoch.time));
      vector('truth', epoch.truth ?? [NaN, NaN]).forEach(write);
      write(epoch.ranges.length);
      for (const range of epoch.ranges) {
        if (typeof range !== 'object' || !range) throw mismatch('a range', 'an object', range);
        writeRange(range);
      }
    } catch (cause) {
      throw new Error(`epochs[${index}]: ${(cause as Error).message}`, { cause });
    }
  }
  return [numbers, [...indices.keys()]];
}

function countRanges(epochs: readonly Epoch[]): number {
  if (!Array.isArray(epochs as unknown))
    throw mismatch('epochs', 'an array, such as the `epochs` of parseRanges', epochs);
  let count = 0;
  for (const [index, epoch] of epochs.entries()) {
    if (!Array.isArray(epoch?.ranges))
      throw mismatch(`epochs[${index}].ranges`, 'an array', epoch?.ranges);
    count += epoch.ranges.length;
    if (Math.max(count, epochs.length) > MAX_RANGES)
      throw new Error('the log is too long; the limit is 1,000,000 ranges');
  }
  return count;
}

export function readEpochs(numbers: Float64Array, anchors: string[]): Epoch[] {
  let at = 0;
  const next = () => numbers[at++]!;
  const readRange = (): AnchorRange => {
    const [anchor, x, y, z, range] = [anchors[next()]!, next(), next(), next(), next()];
    return Number.isNaN(z) ? { anchor, x, y, range } : { anchor, x, y, z, range };
  };
  const epochs: Epoch[] = [];
  while (at < numbers.length) {
    const time = next();
    const truth: Point = [next(), next()];
    const ranges = Array.from({ length: next() }, readRange);
    epochs.push(Number.isNaN(truth[0]) ? { time, ranges } : { time, ranges, truth });
  }
  return epochs;
}

export function readFixes(
  numbers: Float64Array,
  epochs: readonly Epoch[],
  anchors: string[],
): Fix[] {
  let at = 0;
  const next = () => numbers[at++]!;
  return epochs.map(({ time }): Fix => {
    const status = STATUSES[next()]!;
    const ellipse = { cx: next(), cy: next(), rx: next(), ry: next(), angle: next() };
    const [area, outliers, restarted] = [next(), next(), next() === 1];
    const suspects = Array.from({ length: next() }, () => anchors[next()]!);
    const doubts = { outliers, suspects, restarted };
    if (status === 'bounded') return { time, status, ellipse, area, ...doubts };
    if (status === 'point') return { time, status, point: [ellipse.cx, ellipse.cy], ...doubts };
    return { time, status, ...doubts };
  });
}
