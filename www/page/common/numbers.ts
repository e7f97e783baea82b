// Numbers for people to read.

/** Stands where there is no number. */
const NONE = '–';

/** `digits` significant digits with their trailing zeros, so that a live value keeps its width. */
export function formatNumber(value: number | null | undefined, digits = 5): string {
  if (value === null || value === undefined) return NONE;
  const size = Math.abs(value);
  const text =
    size > 0 && size < 1e-3 ? value.toExponential(digits - 1) : value.toPrecision(digits);
  return text.replace('e+', 'e').replaceAll('-', '−');
}

/** A whole number with its thousands marked: "100,000". */
export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

/** A share of 0.032 as "3.2%". */
export function formatPercent(share: number): string {
  const value = share * 100;
  if (value >= 10) return `${formatCount(Math.round(value))}%`;
  return value < 0.001 ? '< 0.001%' : `${formatNumber(value, 2)}%`;
}
