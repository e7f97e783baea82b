// Reads ellipses from other programs' files and text.

import { contentOf } from './content.js';
import { checkChoice, mismatch } from './mismatch.js';
import { inspectBytes, parseBytes, parseText } from './generated/vesica.js';
import { type Scene, type SceneEllipse, checkSize } from './scene.js';
import { wasm } from './wasm.js';

const COLUMNS = [
  'cx',
  'cy',
  'rx',
  'ry',
  'radius',
  'angle',
  'var_x',
  'var_y',
  'cov_xy',
  'sigma_x',
  'sigma_y',
  'rho',
  'label',
  'color',
  'ignore',
] as const;

/** The values of each option that is a keyword. */
const KEYWORDS = {
  layout: [
    'imagej',
    'matlab',
    'scikit-image',
    'opencv',
    'sextractor',
    'survey',
    'ranges',
    'pandas',
  ],
  axes: ['half', 'full'],
  angles: ['degrees', 'radians'],
  angleZero: ['x', 'y'],
  angleSense: ['counterclockwise', 'clockwise'],
  y: ['up', 'down'],
} as const;

/** The meaning of a column. `rx` lies along the angle and `ry` across it; `radius` makes a circle. */
export type Column = (typeof COLUMNS)[number];

/** A tool whose names and conventions are known. */
export type Layout = (typeof KEYWORDS.layout)[number];

/** The options from `layout` on are for tables. Each overrides what the layout or the header says. */
export type ParseOptions = {
  /** The unit of angles that state none. Without it they are degrees, with a warning if in doubt. */
  angles?: 'degrees' | 'radians' | undefined;
  /** The encoding of bytes, as `TextDecoder` names it, for a code page other than Windows-1252. */
  encoding?: string | undefined;
  /** For covariances, the share of the distribution that each ellipse holds, such as 0.95. */
  confidence?: number | null | undefined;
  /** Takes this tool's names and conventions. */
  layout?: Layout | null | undefined;
  /** The meaning of every column of the table, in order. */
  columns?: readonly Column[] | undefined;
  /** Whether sizes are semi-axes and radii, or whole axes and diameters. */
  axes?: 'half' | 'full' | null | undefined;
  /** The axis that angles are measured from. */
  angleZero?: 'x' | 'y' | undefined;
  /** The way that angles grow, as seen in the picture. */
  angleSense?: 'counterclockwise' | 'clockwise' | undefined;
  /** The way that y grows. `'down'` negates y, so that the picture looks as it does in an image. */
  y?: 'up' | 'down' | undefined;
  /**
   * The first and the last row to read, numbered as in messages. It is for the page's preview.
   * @internal
   */
  rows?: readonly [number, number] | undefined;
};

export type ParseResult = Scene & {
  /** Sentences that list all that was skipped or assumed. */
  warnings: string[];
  /** Whether the input is a whole scene. If not, all but `ellipses`, `cuts` and `confidence` are defaults. */
  hasSettings: boolean;
  /** Whether angles without a unit look like radians. To read them so, parse again with `angles`. */
  looksLikeRadians: boolean;
  /** The layout that was recognised or chosen, if any. */
  layout?: Layout;
};

/**
 * Reads ellipses from JSON, a link, CSV, TSV, pasted cells, a NumPy or MATLAB array, or SVG.
 * Bytes may be in UTF-8, UTF-16, UTF-32 or Windows-1252.
 *
 * @throws An `Error` that names the place and cause of a bad value, the limit that was passed, or
 * the options that would settle what a table leaves open.
 */
export function parse(input: string | Uint8Array, options?: ParseOptions): ParseResult {
  wasm();
  const checked = checkOptions(options ?? {});
  const content = contentOf('the input', input, options?.encoding, checkSize);
  const { scene, ...rest } = (
    typeof content === 'string' ? parseText(content, checked) : parseBytes(content, checked)
  ) as Omit<ParseResult, keyof Scene> & { scene: string };
  return { ...(JSON.parse(scene) as Scene), ...rest };
}

/**
 * What is in force for a table. Passing these to `parse` gives the same reading.
 * @internal
 */
export type TableChoices = {
  columns: Column[];
  /** Null where nothing states it, or there is no column of sizes. */
  axes: 'half' | 'full' | null;
  angles: 'degrees' | 'radians';
  angleZero: 'x' | 'y';
  angleSense: 'counterclockwise' | 'clockwise';
  y: 'up' | 'down';
  confidence: number | null;
};

/** @internal */
export type TableInspection = {
  /** The columns' names as written, with any unit from a row of units. */
  header: string[] | null;
  /** The first 5 rows of data as written, each with a cell for every column. */
  rows: string[][];
  /** The last row likewise, if it is not among those. */
  lastRow: string[] | null;
  /** The numbers that messages give to `rows`, and then to `lastRow`. */
  rowNumbers: number[];
  rowCount: number;
  /** Whether the table has the documented names or order, with nothing assumed. */
  plain: boolean;
  /** The layouts whose names fit, best first. */
  layouts: { id: Layout; title: string }[];
  /** The layout in force. */
  layout: Layout | null;
  choices: TableChoices;
  /** The first 200 ellipses. There are none if there is a problem. */
  ellipses: SceneEllipse[];
  /** Why the table cannot be read yet, for a person at the preview's controls. */
  problem: string | null;
  /** Signs that the choices are wrong, although they give ellipses. */
  cautions: string[];
};

/**
 * Describes a table or an array for a preview. Undefined for any other input.
 *
 * @throws What no choice can mend, such as a limit, an encoding, or latitudes and longitudes.
 * @internal
 */
export function inspectTable(
  input: string | Uint8Array,
  options?: ParseOptions,
): TableInspection | undefined {
  wasm();
  const checked = checkOptions(options ?? {});
  const content = contentOf('the input', input, options?.encoding, checkSize);
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const found = inspectBytes(bytes, checked) as
    (Omit<TableInspection, 'ellipses'> & { scene: string }) | null;
  if (!found) return undefined;
  const { scene, ...rest } = found;
  return { ...rest, ellipses: (JSON.parse(scene) as Scene).ellipses };
}

/** The options that Rust takes. */
function checkOptions(options: ParseOptions): Record<string, unknown> {
  const { columns, confidence, rows } = options;
  const checked: Record<string, unknown> = { columns, confidence, rows };
  for (const [name, keywords] of Object.entries(KEYWORDS)) {
    checked[name] = options[name as keyof typeof KEYWORDS] ?? undefined;
    if (checked[name] !== undefined) checkChoice(name, checked[name], keywords);
  }
  if (columns !== undefined) {
    if (!Array.isArray(columns)) throw mismatch('columns', 'an array', columns);
    for (const [index, column] of columns.entries())
      checkChoice(`columns[${index}]`, column, COLUMNS);
  }
  const level = confidence ?? undefined;
  if (level !== undefined && !(typeof level === 'number' && level > 0 && level < 1)) {
    throw mismatch('confidence', 'a number above 0 and below 1, such as 0.95', level);
  }
  return checked;
}
