// Dates. A workbook stores them as numbers of days, and only a cell's style tells them apart.

import { visitXml } from './xml.js';

/** The ids of the built-in formats of dates and times, in any locale. */
const BUILT_IN = /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01])$/;
/** Literal text, padding, colours, locales and fractions of a second, in a format's code. */
const DECORATION = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|(?<=s\]?)[.,]0+/g;
const MS_PER_DAY = 86_400_000;

/** For each style of a cell, by index, whether it shows a date or a time. */
export function findDateStyles(stylesXml: string): boolean[] {
  const customDates = new Set<string>();
  const styles: boolean[] = [];
  visitXml(stylesXml, {
    numFmt: ({ attributes: { numFmtId, formatCode = '' } }) =>
      isDateFormat(formatCode) && customDates.add(numFmtId),
    xf: ({ attributes: { numFmtId } }, parent) =>
      parent?.name === 'cellXfs' &&
      styles.push(BUILT_IN.test(numFmtId) || customDates.has(numFmtId)),
  });
  return styles;
}

/** Whether a section of the code has letters for dates, as in `d-mmm`, and no digit or other word. */
function isDateFormat(code: string): boolean {
  const sections = code.toLowerCase().replace(DECORATION, '').split(';');
  return sections.some((it) => /^[ymdhsaegpt]+$/.test(it.replace(/[^a-z0#?%]/g, '')));
}

export function dateText(days: number, countsFrom1904 = false): string {
  const dayZero = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(dayZero + Math.round(days * MS_PER_DAY));
  return date.toJSON()?.replace('T00:00:00.000Z', '') ?? '(date)';
}
