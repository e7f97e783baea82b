// The choices that say how to read a table, in the words of the preview.

import { html, nothing } from 'lit';
import type { Column, ParseOptions, TableChoices } from '../../lib/parse.js';
import { radioGroup } from '../../ui/controls.js';

export const COLUMNS: [Column, string][] = [
  ['ignore', 'Not used'],
  ['cx', 'Centre x'],
  ['cy', 'Centre y'],
  ['rx', 'First axis'],
  ['ry', 'Second axis'],
  ['angle', 'Angle'],
  ['radius', 'Circle’s size'],
  ['var_x', 'Variance x'],
  ['var_y', 'Variance y'],
  ['cov_xy', 'Covariance xy'],
  ['sigma_x', 'Deviation σx'],
  ['sigma_y', 'Deviation σy'],
  ['rho', 'Correlation ρ'],
  ['label', 'Label'],
  ['color', 'Colour'],
];

/** Gives a column a meaning, and takes that meaning from any column that had it. */
export function withColumn(columns: readonly Column[], index: number, meaning: Column): Column[] {
  return columns.map((column, at) =>
    at === index ? meaning : column === meaning ? 'ignore' : column,
  );
}

export function hasCovariance(columns: readonly Column[]): boolean {
  const parts: Column[] = ['var_x', 'var_y', 'cov_xy', 'sigma_x', 'sigma_y', 'rho'];
  return columns.some((column) => parts.includes(column));
}

/** The conventions that matter for the chosen columns. `confidence` is the field for that level. */
export function conventions(
  choices: TableChoices,
  choose: (change: ParseOptions) => void,
  confidence: unknown,
) {
  const has = (...wanted: Column[]) => choices.columns.some((column) => wanted.includes(column));
  const group = <Key extends keyof TableChoices>(
    key: Key,
    label: string,
    options: [TableChoices[Key], string][],
  ) =>
    html`<div class="field">
      <span aria-hidden="true">${label}</span>
      ${radioGroup(label, options, choices[key], (value) => choose({ [key]: value }))}
    </div>`;
  const lengths = has('rx', 'ry')
    ? group('axes', 'The axes are', [
        ['half', 'Half axes (radii)'],
        ['full', 'Full lengths'],
      ])
    : has('radius') &&
      group('axes', 'The size is', [
        ['half', 'A radius'],
        ['full', 'A diameter'],
      ]);
  const angle = [
    group('angles', 'The angle is in', [
      ['degrees', 'Degrees'],
      ['radians', 'Radians'],
    ]),
    group('angleZero', 'At angle 0, the first axis is', [
      ['x', 'Horizontal'],
      ['y', 'Vertical (north)'],
    ]),
    group('angleSense', 'As seen, the angle runs', [
      ['counterclockwise', 'Counter-clockwise'],
      ['clockwise', 'Clockwise'],
    ]),
  ];
  return [
    hasCovariance(choices.columns) ? confidence : nothing,
    lengths || nothing,
    has('angle') ? angle : nothing,
    group('y', 'The y axis points', [
      ['up', 'Up'],
      ['down', 'Down, as in an image'],
    ]),
  ];
}
