// The vertical axes of the charts.

import { type Axis, decades } from '../../ui/axis.js';
import { formatTime } from './format.js';

/** A smaller excess over the optimum is drawn as this, since a log axis has no zero. */
const LEAST_EXCESS = 1e-6;

/** How far `ratio` is above 1, as a value for `excessAxis`. */
export function excessOf(ratio: number): number {
  return Math.max(ratio - 1, LEAST_EXCESS);
}

/** Decades from the least of `values` to 1000%. */
export function excessAxis(values: number[]): Axis {
  const percent = (value: number) => `${Number((100 * value).toPrecision(1))}%`;
  return {
    ...decades(Math.min(0.1, ...values), 10),
    format: (value) => (value < 2 * LEAST_EXCESS ? '≤' : '') + percent(value),
  };
}

export function timeAxis(milliseconds: number[]): Axis {
  return { ...decades(Math.min(...milliseconds), Math.max(...milliseconds)), format: formatTime };
}

/** From a little under `least` to a little over `most`. */
export function areaAxis(least: number, most: number): Axis {
  const span = most - least;
  return {
    range: [least - 0.05 * span, most + 0.1 * span],
    format: (value) => {
      const area = Number(value.toPrecision(4));
      return area > 0 && (area < 1e-3 || area >= 1e6) ? area.toExponential() : String(area);
    },
  };
}
