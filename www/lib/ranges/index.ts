// Reads a log of ranges, and bounds the tag's position in each of its epochs.

import { contentOf } from '../content.js';
import * as native from '../generated/vesica.js';
import { mismatch, number } from '../mismatch.js';
import { wasm } from '../wasm.js';
import { readEpochs, readFixes, writeEpochs } from './numbers.js';
import type {
  CalibrateOptions,
  Epoch,
  Fix,
  LocateOptions,
  ParseRangesOptions,
  RangeLog,
} from './types.js';

/**
 * Reads a table with a row for each range, or with a column for each anchor.
 *
 * @throws An `Error` that names the place and cause of a bad value, the limit that was passed, or
 * the option that would settle what the table leaves open.
 */
export function parseRanges(input: string | Uint8Array, options?: ParseRangesOptions): RangeLog {
  wasm();
  const { anchors, window, columns, encoding } = options ?? {};
  if (columns && !(Array.isArray(columns) && columns.every((it) => typeof it === 'string')))
    throw mismatch('columns', 'an array of strings', columns);
  const content = (name: string, value: string | Uint8Array) =>
    contentOf(name, value, encoding, native.checkLogSize);
  const [numbers, names, warnings] = native.parseRanges(
    content('the input', input),
    anchors === undefined ? undefined : content('anchors', anchors),
    optional('window', window),
    columns && [...columns],
  );
  return { epochs: readEpochs(numbers, names), warnings };
}

/**
 * The least ellipse around where the tag can be, for each epoch. It holds the truth if no more than
 * `outliers` ranges are too short by more than `margin`.
 */
export function locate(epochs: readonly Epoch[], options: LocateOptions): Fix[] {
  wasm();
  const { margin, height, outliers = 0, speed } = options ?? {};
  if (typeof margin !== 'number')
    throw mismatch('margin', 'the most by which a range may be too short', margin);
  if (outliers !== 'fewest' && !(Number.isInteger(outliers) && outliers >= 0))
    throw mismatch('outliers', 'a whole number of 0 or more, or "fewest"', outliers);
  const [numbers, anchors] = writeEpochs(epochs);
  const fixes = native.locate(
    numbers,
    margin,
    optional('height', height),
    outliers === 'fewest' ? undefined : outliers,
    optional('speed', speed),
  );
  return readFixes(fixes, epochs, anchors);
}

/**
 * The margin with which further epochs like these hold their truth with at least this `confidence`.
 * Epochs without a `truth` are left out.
 */
export function calibrate(epochs: readonly Epoch[], options: CalibrateOptions): number {
  wasm();
  const confidence = number('confidence', options?.confidence);
  return native.calibrate(writeEpochs(epochs)[0], confidence, optional('height', options.height));
}

function optional(name: string, value: unknown): number | undefined {
  return value === undefined || value === null ? undefined : number(name, value);
}
