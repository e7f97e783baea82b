// What a finished experiment shows, in words. Every claim is worked out from its trials.

import type { Method } from '../../lib/types.js';
import { formatPercent } from '../common/numbers.js';
import { formatTime } from './format.js';
import { COUNTS, M_VALUES, SCENES, type Trial, findTrial } from './trials.js';

/** A median bound within this many per cent of the optimum counts as close to it. */
const CLOSE = 1;

/** Two paragraphs: on all the trials, and on those with `count` ellipses and this `m`. */
export function conclusion(trials: Trial[], count: number, m: number): string[] {
  return [overall(trials), atChoice(trials, count, m)];
}

function overall(trials: Trial[]): string {
  type Test = (ratio: (method: Method) => number) => boolean;
  /** The least m from which `test` is true for every number of ellipses. */
  const from = (test: Test) => {
    const passes = (m: number) =>
      COUNTS.every((count) => test((method) => findTrial(trials, count, method, m)!.ratio));
    const least = M_VALUES[M_VALUES.findLastIndex((m) => !passes(m)) + 1];
    return least ? `from m = ${least} on` : `at no m up to ${M_VALUES.at(-1)}`;
  };
  const rivals: Method[] = ['s-procedure', 'expanded', 'ywcc16'];
  const tightest = from((ratio) => rivals.every((it) => ratio('tangent-polygon') < ratio(it)));
  const close = from((ratio) => ratio('tangent-polygon') < 1 + CLOSE / 100);
  return `For every number of ellipses tried, the tangent polygon’s median bound is smaller than those of the three earlier methods ${tightest}. It is within ${CLOSE}% of the smallest possible ${close}.`;
}

function atChoice(trials: Trial[], count: number, m: number): string {
  const trial = (method: Method) => findTrial(trials, count, method, m)!;
  const [paper, usual, { unbounded }] = [
    trial('tangent-polygon'),
    trial('s-procedure'),
    trial('ywcc16'),
  ];
  return [
    `With ${count} ellipses and m = ${m}, it is ${formatPercent(paper.ratio - 1)} above the smallest possible, and the S-procedure ${formatPercent(usual.ratio - 1)}.`,
    unbounded > 0 ? `YWCC16 finds no bound in ${unbounded} of ${SCENES} scenes.` : '',
    `Here the tangent polygon takes ${formatTime(paper.milliseconds)}, and the optimum itself ${formatTime(trial('optimal').milliseconds)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
