// One sheet as TSV, with each cell in the row and column that it has there.

import { type Cell, type Context, cellText } from './cell.js';
import { Refusal, checkLimit } from './limits.js';
import { visitXml } from './xml.js';

/** The sizes that are limited for all the sheets together. */
export type Totals = { spannedCells: number; textBytes: number };

/** Adds the sheet to `totals`, and stops at the first cell that passes a limit. */
export function sheetText(xml: string, context: Context, totals: Totals): string {
  const spannedBefore = totals.spannedCells;
  let [tsv, filledRows, width, lastRow, lastColumn] = ['', 0, 0, 1, 1];
  let cell: Cell = {};

  function append(text: string, address?: string): void {
    const [row, column] = position(address);
    if (row < lastRow || (tsv && row === lastRow && column <= lastColumn))
      throw new Error(`the cell ${address} is out of order`);
    if (row > lastRow || !tsv) checkLimit('filledRows', ++filledRows);
    if (row > lastRow) lastColumn = 1;
    width = Math.max(width, column);
    checkLimit('spannedCells', (totals.spannedCells = spannedBefore + row * width));
    const added = '\n'.repeat(row - lastRow) + '\t'.repeat(column - lastColumn) + text;
    // Cells can share one long string, so the size of the XML does not bound that of the text.
    checkLimit('textBytes', (totals.textBytes += added.length));
    [tsv, lastRow, lastColumn] = [tsv + added, row, column];
  }

  visitXml(xml, {
    f: () => (cell.hasFormula = true),
    v: ({ text }) => (cell.value = text),
    t: ({ text }, parent) => parent?.name !== 'rPh' && (cell.value = (cell.value ?? '') + text),
    c: ({ attributes }) => {
      const text = cellText(cell, attributes, context);
      if (text) append(text, attributes.r);
      cell = {};
    },
    row: ({ attributes }) => checkLimit('rowNumber', Number(attributes.r)),
  });
  return tsv;
}

/** The row and column of an address such as `C7`, from 1. */
function position(address = ''): [number, number] {
  const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
  if (!digits)
    throw new Refusal('a cell of the workbook has no address; save it again, or paste its cells');
  const column = [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
  checkLimit('rowNumber', Number(digits));
  checkLimit('columnNumber', column);
  return [Number(digits), column];
}
