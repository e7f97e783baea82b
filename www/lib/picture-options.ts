// The options of an exported picture, which `toSVG` and the page's Export dialog share.

import type { ExportOptions } from './generated/vesica.js';
import { checkChoice, mismatch } from './mismatch.js';
import { translationOf, type Words } from './words.js';

export type SVGOptions = {
  /**
   * Gives `width`, `height`, `unit` and `weight` the defaults for a slide or a journal's column.
   * With only one of `width` and `height`, the other keeps the shape.
   */
  size?: '16:9' | '4:3' | 'square' | 'column';
  /** 16 to 16,384 pixels, 5 to 1,000 mm or 0.2 to 40 inches. The default is 640 pixels. */
  width?: number;
  /** The same, with a default of 400 pixels. */
  height?: number;
  /** Of `width` and `height`, and of the size that the picture states. The default is `'px'`. */
  unit?: 'px' | 'mm' | 'in';
  /** The default is `'light'`. */
  theme?: 'light' | 'dark';
  /** The default is `'paper'`, the theme's own. `'white'` needs the light theme. */
  background?: 'paper' | 'white' | 'transparent';
  /** Scales lines, dots and letters, 0.25 to 8. The default is 1; 2 suits a slide. */
  weight?: number;
  /** Enlarges what is drawn to fill the size, and cuts off the room that is left. */
  crop?: boolean;
  /** Names the layers and the compared bounds, in the bottom part of the picture. */
  legend?: boolean;
  /** Puts plain text under the picture, within its size. `true` takes the scene's caption. */
  caption?: boolean | string;
  /** A table of words, such as a figure's `words`. The default is English. */
  words?: Words;
};

type Range = readonly [least: number, most: number];
type Preset = { sides: [width: number, height: number]; unit: Unit; weight: number };

/** @internal */
export type Unit = NonNullable<SVGOptions['unit']>;

/**
 * Each unit's length, the decimals worth showing, and the range of a side.
 * @internal
 */
export const UNITS: Record<Unit, { pixels: number; decimals: number; sides: Range }> = {
  px: { pixels: 1, decimals: 0, sides: [16, 16_384] },
  mm: { pixels: 96 / 25.4, decimals: 1, sides: [5, 1000] },
  in: { pixels: 96, decimals: 2, sides: [0.2, 40] },
};

/**
 * The limit that a scene has.
 * @internal
 */
export const MAX_CAPTION = 1000;

const WEIGHTS: Range = [0.25, 8];
const SIZES = ['16:9', '4:3', 'square', 'column'] as const;

/**
 * Checks the options, and fills in their defaults.
 * @internal
 */
export function resolvePicture(
  options: SVGOptions,
  sceneCaption = '',
): ExportOptions & { weight: number } {
  const { size, theme = 'light', background = 'paper', crop = false, legend = false } = options;
  if (size !== undefined) checkChoice('size', size, SIZES);
  checkChoice('theme', theme, ['light', 'dark']);
  checkChoice('background', background, ['paper', 'white', 'transparent']);
  checkChoice('crop', crop, [true, false]);
  checkChoice('legend', legend, [true, false]);
  if (theme === 'dark' && background === 'white') {
    throw new Error('background "white" needs the light theme, since the dark one has pale lines');
  }

  const preset = presetOf(options);
  const { unit = preset.unit, weight = preset.weight } = options;
  checkChoice('unit', unit, Object.keys(UNITS));
  checkRange('weight', weight, WEIGHTS);
  return {
    size: sidesInPixels(options, unit, preset),
    unit,
    weight,
    dark: theme === 'dark',
    background,
    crop,
    legend,
    caption: captionOf(options, sceneCaption),
    words: options.words === undefined ? undefined : translationOf(options.words),
  };
}

function captionOf({ caption = false }: SVGOptions, sceneCaption: string): string {
  if (typeof caption === 'boolean') return caption ? sceneCaption : '';
  if (typeof caption === 'string' && [...caption].length <= MAX_CAPTION) return caption;
  throw mismatch('caption', `true, false or a text of at most ${MAX_CAPTION} characters`, caption);
}

function presetOf({ size, crop, legend, caption }: SVGOptions): Preset {
  switch (size) {
    case undefined:
      return { sides: [640, 400], unit: 'px', weight: 1 };
    case '16:9':
      return { sides: [1280, 720], unit: 'px', weight: 1.8 };
    case '4:3':
      return { sides: [960, 720], unit: 'px', weight: 1.8 };
    case 'square':
      return { sides: [720, 720], unit: 'px', weight: 1.5 };
    case 'column':
      // This weight makes the smallest type 7 pt. A column's width matters and its height does not,
      // so a cropped picture has height to spare.
      return { sides: [85, crop ? 130 : legend || caption ? 85 : 64], unit: 'mm', weight: 0.85 };
  }
}

function sidesInPixels(options: SVGOptions, unit: Unit, preset: Preset): [number, number] {
  const [width, height] = (['width', 'height'] as const).map((name) => {
    const side = options[name];
    if (side === undefined) return undefined;
    checkRange(name, side, UNITS[unit].sides, unit);
    return side * UNITS[unit].pixels;
  });
  const [across, down] = preset.sides.map((side) => side * UNITS[preset.unit].pixels);
  if (!options.size) return [width ?? across, height ?? down];
  const scale = width ? width / across : height ? height / down : 1;
  const sides: [number, number] = [width ?? across * scale, height ?? down * scale];
  const [least, most] = UNITS[unit].sides;
  if (sides.some((side) => side < least * UNITS[unit].pixels || side > most * UNITS[unit].pixels)) {
    throw new Error(`size "${options.size}" would put a side outside ${least} to ${most} ${unit}`);
  }
  return sides;
}

function checkRange(name: string, value: unknown, [least, most]: Range, unit = ''): void {
  if (typeof value === 'number' && value >= least && value <= most) return;
  throw mismatch(name, `a number from ${least} to ${most} ${unit}`.trim(), value);
}
