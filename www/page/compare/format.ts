// The comparison's numbers as text.

import { formatNumber } from '../common/numbers.js';

export const UNBOUNDED = 'unbounded';

/** Four digits, or three where an exponent needs the room. */
export function formatArea(area: number | undefined): string {
  const text = formatNumber(area, 4);
  return text.includes('e') ? formatNumber(area, 3) : text;
}

export function formatRatio(ratio: number | undefined): string {
  return ratio !== undefined && ratio < 100 ? ratio.toFixed(4) : formatNumber(ratio, 3);
}

/** Two digits, which is all that a timing is good for. */
export function formatTime(milliseconds: number | undefined): string {
  if (milliseconds === undefined) return formatNumber(undefined);
  const rounded = Number(milliseconds.toPrecision(2));
  const [size, unit] =
    rounded < 1 ? [rounded * 1000, 'µs'] : rounded < 1000 ? [rounded, 'ms'] : [rounded / 1000, 's'];
  return `${Number(size.toPrecision(2))} ${unit}`;
}

/** Ascending whole numbers, with each run of three or more as a range: "0–4, 6, 7". */
export function formatRuns(numbers: number[]): string {
  const runs: number[][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs
    .flatMap((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(', ')))
    .join(', ');
}
