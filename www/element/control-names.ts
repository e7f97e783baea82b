// The names that the attributes `controls` and `hide` take.

import { readNames } from './attributes.js';

const TOOLBAR = ['zoom', 'fit', 'reset'] as const;
const PANEL = ['method', 'm', 'outliers', 'lesson', 'reveal', 'edit', 'undo', 'legend'] as const;
export type Control = (typeof TOOLBAR | typeof PANEL)[number];

/** A name for several controls. */
export type Preset = 'none' | 'compact' | 'full';
export const COMPACT: readonly Control[] = TOOLBAR;
export const PRESETS: Record<Preset, readonly Control[]> = {
  compact: COMPACT,
  none: [],
  full: [...TOOLBAR, ...PANEL],
};

export const HIDEABLE = ['result', 'inset'] as const;
export type Hideable = (typeof HIDEABLE)[number];

/** Templates write a boolean as one of these. */
const BOOLEANS = new Map([
  ['true', 'compact'],
  ['false', 'none'],
]);

export function readControls(text: string | null): readonly Control[] {
  const choices = [...(Object.keys(PRESETS) as Preset[]), ...PRESETS.full];
  const names = readNames('controls', choices, BOOLEANS.get(text ?? 'true') ?? text);
  return names.flatMap((name) => PRESETS[name as Preset] ?? name);
}

/** The smallest preset that has all the controls in `text`. A bad list gives the default. */
export function presetOf(text: string | null): Preset {
  try {
    const controls = readControls(text);
    if (!controls.length) return 'none';
    return controls.every((name) => COMPACT.includes(name)) ? 'compact' : 'full';
  } catch {
    return 'compact';
  }
}
