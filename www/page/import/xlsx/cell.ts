// One cell of a sheet, as text in TSV for `parse`.

import { dateText } from './dates.js';

/** `value` is undefined if none was saved, which is not the same as an empty one. */
export type Cell = { value?: string; hasFormula?: boolean };

/** What the cells of all sheets refer to. */
export type Context = {
  /** Already written by `stringText`. */
  sharedStrings: string[];
  dateStyles: boolean[];
  countsFrom1904?: boolean;
  /** Set if the program that wrote the formulas could not calculate them. */
  isUncalculated?: boolean;
};

/** An error, a date or a formula with no result becomes text, so that it cannot pass for a number. */
export function cellText(cell: Cell, attributes: Record<string, string>, context: Context): string {
  const [{ value, hasFormula }, { t: type = 'n', s: style }] = [cell, attributes];
  if (type === 'e') return stringText(value || '#N/A');
  // A formula may result in an empty string. XlsxWriter saves 0 in place of every result.
  const isStandIn = context.isUncalculated && (value === '0' || value === '');
  const hasResult = value !== undefined && !isStandIn && (value !== '' || type === 'str');
  if (hasFormula && !hasResult) return '=(formula with no saved result)';
  if (!value) return '';
  if (type === 'str' || type === 'inlineStr' || type === 'd') return stringText(value);

  const number = Number(value);
  if (type === 'b' && (number === 0 || number === 1)) return String(number === 1);
  if (type === 's' && number in context.sharedStrings) return context.sharedStrings[number];
  if (type !== 'n' || Number.isNaN(number)) throw new Error(`a cell of type ${type} is not valid`);
  if (context.dateStyles[Number(style)]) return dateText(number, context.countsFrom1904);
  // `parse` may take the point of 1.234 to group thousands, but never that of 1.2340.
  const text = String(number);
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
}

export function stringText(written: string): string {
  // A workbook writes a control character as in `_x000D_`.
  const unescape = (_: string, hex: string) => String.fromCharCode(parseInt(hex, 16));
  const text = written.replace(/_x([\dA-Fa-f]{4})_/g, unescape).trim();
  // Quotes keep a text in one cell, and stop `parse` from taking the sheet for SVG or JSON.
  return /["\t\n\r\u2028;]|^[<[{`]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
