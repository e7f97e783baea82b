// The plan of the experiment, and the form of its results.

import type { Method } from '../../lib/types.js';
import { METHODS, usesM } from '../../lib/methods.js';

/** The paper's numbers of ellipses. */
export const COUNTS = [2, 3, 5, 10, 20];
export const M_VALUES = [4, 6, 8, 10, 12, 16, 24, 32, 64, 128, 256, 512, 1024];
/** The number of scenes for each number of ellipses. */
export const SCENES = 100;

export function trialCount(): number {
  return COUNTS.length * METHODS.reduce((sum, it) => sum + (usesM(it) ? M_VALUES.length : 1), 0);
}

/**
 * One method on all the scenes of `count` ellipses. An unbounded result counts as an infinite area,
 * so that a method gains nothing by failing on the hard scenes.
 */
export type Trial = {
  count: number;
  method: Method;
  /** Only for the methods that depend on it. */
  m: number | undefined;
  /** The number of scenes with no bound. */
  unbounded: number;
  /** The median area. */
  area: number;
  /** The median of the area over the optimum's. */
  ratio: number;
  worstRatio: number;
  /** The mean for one call of `bound`. */
  milliseconds: number;
};

export function findTrial(trials: Trial[], count: number, method: Method, m?: number) {
  return trials.find((it) => it.count === count && it.method === method && (it.m ?? m) === m);
}

/** A row for each trial. A cell is empty where there is no finite number. */
export function trialsToCSV(trials: Trial[]): string {
  const head =
    'ellipses,method,m,scenes,unbounded,median_area,median_ratio,worst_ratio,mean_microseconds';
  const cell = (value?: number) => (Number.isFinite(value) ? value : '');
  const rows = trials.map(({ count, method, m, unbounded, area, ratio, ...rest }) => [
    count,
    method,
    ...[m, SCENES, unbounded, area, ratio, rest.worstRatio].map(cell),
    Number((rest.milliseconds * 1000).toPrecision(3)),
  ]);
  return [head, ...rows].map((row) => `${row}\r\n`).join('');
}
