// Numbers as the lesson prints them. Every printed result is worked out from the printed operands, and
// not from the exact ones, so that it checks on a calculator.

import { type Formula, fixed, formula, fraction, number } from './math.js';

type Printed = { value: number; math: Formula; length: number };

/** More digits than this would show the rounding of a double. */
const MAX_DIGITS = 15;

export function significant(exact: number, digits: number): Printed {
  const text = exact.toPrecision(digits);
  return { value: Number(text), math: number(Number(text), digits), length: text.length };
}

export function decimal(exact: number, decimals: number, unit = ''): Printed {
  const text = exact.toFixed(decimals);
  return { value: Number(text), math: fixed(exact, decimals, unit), length: text.length };
}

/** Rounded down, where rounding up could break a tight inequality. */
export function roundedDown(exact: number, decimals: number): Printed {
  return decimal(Math.floor(exact * 10 ** decimals) / 10 ** decimals, decimals);
}

/** A coordinate, to about a hundredth of `scale`, the size of the thing that it is a place in. */
export function coordinate(exact: number, scale: number): Printed {
  const decimals = 2 - Math.floor(Math.log10(scale) + 0.5);
  if (decimals >= 0 && decimals <= 6 && Math.abs(exact) < 1e12) return decimal(exact, decimals);
  const digits = Math.floor(Math.log10(Math.abs(exact))) + 1 + decimals;
  return digits < 1 ? decimal(0, 0) : significant(exact, Math.min(digits, MAX_DIGITS));
}

export function maths(numbers: Printed[]): Formula[] {
  return numbers.map(({ math }) => math);
}

/** In brackets if it is negative, to follow another sign. */
export function operand({ value, math }: Printed): Formula {
  return value < 0 ? formula`(${math})` : math;
}

/** Whether a line with these numbers has room on a phone. */
export function fit(numbers: Printed[], letters: number): boolean {
  return numbers.reduce((sum, { length }) => sum + length, 0) <= letters;
}

/** "name / other name = 6.320 / 5.316 = 1.189". */
export function ratio(names: [string, string], above: number, below: number): Formula {
  const [a, b] = [significant(above, 4), significant(below, 4)];
  return formula`${fraction(...names)} = ${fraction(a.math, b.math)} = ${number(a.value / b.value, 4)}`;
}
