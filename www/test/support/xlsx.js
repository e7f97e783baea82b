// Writes workbooks for tests and benchmarks.

import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** @typedef {number | string | null | [attributes: string, content: string]} Cell */
/** @typedef {Record<string, string | (readonly Cell[])[]>} Sheets Each is its rows, or their XML. */
/** @typedef {{ settings?: string, strings?: string[], hidden?: string[], parts?: Record<string, string> }} Options */

/**
 * A ZIP archive of texts, by path.
 * @param {Record<string, string>} files
 * @param {object} [options]
 */
export async function zip(files, options) {
  const archive = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [path, text] of Object.entries(files)) await archive.add(path, new TextReader(text));
  return archive.close();
}

/**
 * The parts of a workbook. The style `s="1"` is a date.
 * @param {Sheets} sheets
 * @param {Options} options
 */
export function workbookParts(sheets, { settings = '', strings = [], hidden = [] } = {}) {
  const names = Object.keys(sheets);
  const list = names.map(
    (name, n) =>
      `<sheet name="${name}" sheetId="${n + 1}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="s${n}"/>`,
  );
  const links = names.map(
    (_, n) =>
      `<Relationship Id="s${n}" Type="${RELATIONSHIPS}/worksheet" Target="worksheets/${n}.xml"/>`,
  );
  /** @type {Record<string, string>} */
  const parts = {
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><sheets>${list.join('')}</sheets>${settings}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join('')}</sst>`,
  };
  Object.values(sheets).forEach((rows, n) => {
    const xml = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
    parts[`xl/worksheets/${n}.xml`] =
      `<worksheet xmlns="${MAIN}"><sheetData>${xml}</sheetData></worksheet>`;
  });
  return parts;
}

/**
 * The bytes of an `.xlsx` file. `options.parts` replace the usual ones.
 * @param {Sheets} sheets
 * @param {Options} [options]
 */
export const xlsx = (sheets, options) =>
  zip({ ...workbookParts(sheets, options), ...options?.parts });

/**
 * @param {readonly Cell[]} cells
 * @param {number} index
 */
function rowXml(cells, index) {
  const xml = cells.map((cell, column) => {
    if (cell === null) return '';
    const [attributes, content] = cellXml(cell);
    return `<c r="${String.fromCharCode(65 + column)}${index + 1}" ${attributes}>${content}</c>`;
  });
  return cells.length > 0 ? `<row r="${index + 1}">${xml.join('')}</row>` : '';
}

/** @param {NonNullable<Cell>} cell */
function cellXml(cell) {
  if (typeof cell === 'number') return ['', `<v>${cell}</v>`];
  if (typeof cell !== 'string') return cell;
  const escaped = cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return ['t="inlineStr"', `<is><t>${escaped}</t></is>`];
}
