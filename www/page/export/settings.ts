// The size and look of an exported picture: the controls, and the options that they stand for.

import { type ReactiveControllerHost, type TemplateResult, html, nothing } from 'lit';
import type { ExportOptions } from '../../element/page-store.js';
import { type SVGOptions, UNITS, type Unit, resolvePicture } from '../../lib/picture-options.js';
import { TextField, readNumber } from '../common/text-field.js';
import { shownTheme } from '../figure.js';
import { field, select } from '../../ui/controls.js';

/** A journal column's width in mm, and the sides of a custom size. */
type Sides = { column: number; width: number; height: number };

type Settings = Sides &
  Required<Pick<SVGOptions, 'theme' | 'background' | 'crop' | 'legend' | 'unit'>> & {
    caption: boolean;
    size: NonNullable<SVGOptions['size']> | 'screen' | 'custom';
    lines: 'normal' | 'larger';
  };

/** A window's worth of picture shrinks on a page, and its letters with it. */
const LARGER_THAN_SCREEN = 1.8;
/** The type of a slide or a column is legible already, and much more would crowd the picture. */
const LARGER_THAN_PRESET = 1.25;

/** The next dialog starts where this one ends. */
const settings: Settings = {
  size: 'screen',
  column: 85,
  width: 800,
  height: 500,
  unit: 'px',
  theme: 'light',
  background: 'paper',
  lines: 'normal',
  crop: false,
  legend: false,
  caption: false,
};
let lastPageTheme: Settings['theme'] | undefined;

/** Gives the picture the page's theme, if the page has changed its own since the last call. */
export function followPageTheme(): void {
  if (lastPageTheme !== shownTheme()) settings.theme = lastPageTheme = shownTheme();
}

/** @throws If a side is out of range, as it can be after a change of unit. */
export function exportOptions(sceneCaption?: string): ExportOptions {
  const { theme, crop, legend, caption, size, lines } = settings;
  const sides = sizeOptions();
  const options = resolvePicture(
    { theme, background: background(), crop, legend, caption, ...sides },
    sceneCaption,
  );
  const larger = sides.size ? LARGER_THAN_PRESET : LARGER_THAN_SCREEN;
  return {
    ...options,
    size: size === 'screen' ? undefined : options.size,
    weight: options.weight * (lines === 'larger' ? larger : 1),
  };
}

export type SideFields = Record<keyof Sides, TextField>;

/** The fields in which sides are typed. `changed` is called when one of them is accepted. */
export function sideFields(host: ReactiveControllerHost, changed: () => void): SideFields {
  const side = (key: keyof Sides, name: string) =>
    new TextField(host, `export-${key}`, (text) => {
      const value = readNumber(name, text);
      // Checked alone, so that it can be corrected while the other side is out of range.
      const { unit } = settings;
      resolvePicture(key === 'column' ? { size: key, width: value } : { [key]: value, unit });
      settings[key] = value;
      changed();
    });
  return {
    column: side('column', 'width'),
    width: side('width', 'width'),
    height: side('height', 'height'),
  };
}

/**
 * `changed` is called after each change of a setting. A demonstration's picture fills its size and
 * names its curves, so only a scene's has cropping, a legend and a caption, typed in `captionField`.
 */
export function settingsControls(
  sides: SideFields,
  changed: () => void,
  captionField?: TemplateResult,
) {
  const set = (values: Partial<Settings>) => {
    Object.assign(settings, values);
    for (const side of Object.values(sides)) side.reset();
    changed();
  };
  const choice = <Key extends 'size' | 'theme' | 'background' | 'lines'>(
    key: Key,
    label: string,
    options: [Settings[Key], string][],
    chosen = settings[key],
  ) =>
    field(
      label,
      select(label, options, chosen, (value) => set({ [key]: value })),
    );
  const check = (key: 'crop' | 'legend' | 'caption', label: string) =>
    html`<label class="check">
      <input
        type="checkbox"
        .checked=${settings[key]}
        @change=${() => set({ [key]: !settings[key] })}
      />${label}
    </label>`;
  const side = (key: keyof Sides, label: string) =>
    html`<label class="field">
      <span>${label}</span>
      ${sides[key].input(String(settings[key]))}
    </label>`;

  const { size, theme, unit } = settings;
  const units = (Object.keys(UNITS) as Unit[]).map((it): [Unit, string] => [it, it]);
  const column = html`<div class="export-sides">${side('column', 'Width in mm')}</div>`;
  const custom = html`<div class="export-sides">
    ${side('width', 'Width')}${side('height', 'Height')}
    ${field(
      'Unit',
      select('Unit', units, unit, (next) => set(inUnit(next))),
    )}
  </div>`;
  const white: [Settings['background'], string][] = theme === 'light' ? [['white', 'White']] : [];

  return html`<div class="export-settings">
    ${choice('size', 'Size', [
      ['screen', 'As on screen'],
      ['16:9', 'Slide, 16:9'],
      ['4:3', 'Slide, 4:3'],
      ['square', 'Square'],
      ['column', 'Journal column'],
      ['custom', 'Custom'],
    ])}
    ${choice('lines', 'Lines and letters', [
      ['normal', 'Normal'],
      ['larger', 'Larger'],
    ])}
    ${size === 'column' ? column : size === 'custom' ? custom : nothing}
    ${choice('theme', 'Theme', [
      ['light', 'Light'],
      ['dark', 'Dark'],
    ])}
    ${choice(
      'background',
      'Background',
      [
        ['paper', theme === 'light' ? 'Off-white' : 'Slate'],
        ...white,
        ['transparent', 'Transparent'],
      ],
      background(),
    )}
    ${
      captionField && [
        check('crop', 'Crop to content'),
        check('legend', 'Legend'),
        check('caption', 'Caption'),
        settings.caption ? captionField : nothing,
      ]
    }
  </div>`;
}

/** The dark theme's pale lines would not show on white. */
function background(): Settings['background'] {
  const { theme, background: chosen } = settings;
  return theme === 'dark' && chosen === 'white' ? 'paper' : chosen;
}

function sizeOptions(): SVGOptions {
  const { size, column, width, height, unit } = settings;
  if (size === 'screen') return {};
  if (size === 'custom') return { width, height, unit };
  return size === 'column' ? { size, width: column } : { size };
}

/** The custom size, as large as it was, in another unit. */
function inUnit(unit: Unit): Partial<Settings> {
  const { pixels, decimals } = UNITS[unit];
  const ratio = UNITS[settings.unit].pixels / pixels;
  const convert = (side: number) => Number((side * ratio).toFixed(decimals));
  return { unit, width: convert(settings.width), height: convert(settings.height) };
}
