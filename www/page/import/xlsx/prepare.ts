// Makes the XML of a workbook safe to give to read-excel-file. That library sets no limit on the
// size of a sheet, and returns a cell with an error as an empty one, which would make an angle 0.

import type { Parts } from './archive.js';
import { Refusal, checkLimit } from './limits.js';

/** A cell's attributes and, unless its tag closes itself, its content. Tags may have a prefix. */
const CELL =
  /<(?:\w+:)?c(\s[^<>]*)(?:\/>|(?<!\/)>([^<]*(?:<(?!\/?(?:\w+:)?c\b)[^<]*)*)(?:<\/(?:\w+:)?c\s*>)?)/g;
const ROW = /<(?:\w+:)?row(\s[^<>]*)>/g;
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/;
const FORMULA = /<(?:\w+:)?f\b/;
const REFERENCE = /\sr\s*=\s*["']([A-Z]*)([^"']*)["']/;
const TYPE = /\st\s*=\s*["'](\w+)/;
/** Set by programs that write formulas but cannot calculate them. */
const NOT_CALCULATED = /\sfullCalcOnLoad\s*=\s*["'](?:1|true)/;

/** Checks the size of the sheets, and rewrites as text the cells that have no usable value. */
export function prepare(parts: Parts): Parts {
  const isCalculated = !NOT_CALCULATED.test(parts.get('xl/workbook.xml') ?? '');
  const prepared = new Map(parts);
  let spannedCells = 0;
  for (const [path, xml] of parts) {
    if (!xml.includes('sheetData')) continue;
    spannedCells += countSpannedCells(xml);
    checkLimit('spannedCells', spannedCells);
    prepared.set(path, showProblems(xml, isCalculated));
  }
  return prepared;
}

/** The size of the rectangle from A1 to the last row and column that have content. */
function countSpannedCells(sheet: string): number {
  let [filledRows, lastRow, lastColumn] = [0, 0, 0];
  for (const [, attributes, content = ''] of sheet.matchAll(CELL)) {
    if (!content) continue;
    const { row, column } = position(attributes);
    if (row > lastRow) checkLimit('filledRows', ++filledRows);
    lastRow = Math.max(lastRow, row);
    lastColumn = Math.max(lastColumn, column);
  }
  // The library also makes a list for each row up to the last that is listed, even an empty one.
  let cells = lastRow * lastColumn;
  for (const [, attributes] of sheet.matchAll(ROW)) {
    if (REFERENCE.test(attributes)) cells = Math.max(cells, position(attributes).row);
  }
  return cells;
}

function showProblems(sheet: string, isCalculated: boolean): string {
  return sheet.replace(CELL, (cell: string, attributes: string, content: string = '') => {
    const text = problemOf(attributes, content, isCalculated);
    return text ? `<c${REFERENCE.exec(attributes)?.[0]} t="str"><v>${text}</v></c>` : cell;
  });
}

/** What a message should show for a cell with an error, or with a formula that has no result. */
function problemOf(attributes: string, content: string, isCalculated: boolean): string | undefined {
  const type = TYPE.exec(attributes)?.[1];
  if (type === 'e') return VALUE.exec(content)?.[1] || '#N/A';
  if (!FORMULA.test(content)) return undefined;
  const value = VALUE.exec(content)?.[1];
  // A formula may result in an empty string. XlsxWriter saves 0 in place of every result.
  const isMissing = value ? value === '0' && !isCalculated : type !== 'str';
  return isMissing ? '=(formula with no saved result)' : undefined;
}

/** The row and column of `r="C7"`, from 1. A row's own `r="7"` has column 0. */
function position(attributes: string): { row: number; column: number } {
  const [, letters = '', digits = ''] = REFERENCE.exec(attributes) ?? [];
  if (!/^\d+$/.test(digits))
    throw new Refusal(
      'a cell or row of the workbook has no address; save it again, or paste its cells',
    );
  const row = Number(digits);
  const column = [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
  checkLimit('rowNumber', row);
  checkLimit('columnNumber', column);
  return { row, column };
}
