// Finds the sheets of an `.xlsx` workbook, and the parts that their cells refer to.

import type { Sheet } from '../workbook.js';
import { openArchive } from './archive.js';
import { type Context, stringText } from './cell.js';
import { findDateStyles } from './dates.js';
import { Refusal } from './limits.js';
import { sheetText } from './sheet.js';
import { visitXml } from './xml.js';

export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const sheets = await readFilledSheets(bytes).catch((cause: unknown) => {
    if (cause instanceof Refusal) throw cause;
    throw new Error('the workbook is damaged; save it again, or paste its cells', { cause });
  });
  if (sheets.length === 0) throw new Error('the workbook has no cells, so there are no ellipses');
  return sheets;
}

async function readFilledSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const readPart = await openArchive(bytes);
  const sheetPaths = new Map<string, string>();
  const paths = { styles: 'xl/styles.xml', sharedStrings: 'xl/sharedStrings.xml' };
  visitXml(await readPart('xl/_rels/workbook.xml.rels'), {
    Relationship: ({ attributes: { Id, Type, Target } }) => {
      const kind = Type.split('/').at(-1);
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      if (kind === 'worksheet') sheetPaths.set(Id, path);
      else if (kind === 'styles' || kind === 'sharedStrings') paths[kind] = path;
    },
  });

  const context: Context = {
    sharedStrings: sharedStrings(await readPart(paths.sharedStrings, '<sst/>')),
    dateStyles: findDateStyles(await readPart(paths.styles, '<styleSheet/>')),
  };
  const listed = new Map<string, Omit<Sheet, 'text'>>();
  const isTrue = (flag?: string) => flag === '1' || flag === 'true';
  visitXml(await readPart('xl/workbook.xml'), {
    // A sheet that is a chart has no path.
    sheet: ({ attributes: { id, name, state = 'visible' } }) =>
      sheetPaths.has(id) &&
      listed.set(id, { name, ...(state !== 'visible' && { isHidden: true }) }),
    workbookPr: ({ attributes }) => (context.countsFrom1904 = isTrue(attributes.date1904)),
    calcPr: ({ attributes }) => (context.isUncalculated = isTrue(attributes.fullCalcOnLoad)),
  });

  const totals = { spannedCells: 0, textBytes: 0 };
  const sheets: Sheet[] = [];
  for (const [id, sheet] of listed) {
    const text = sheetText(await readPart(sheetPaths.get(id)!), context, totals);
    if (text) sheets.push({ ...sheet, text });
  }
  return sheets;
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const runs: string[] = [];
  visitXml(xml, {
    // An `rPh` holds the pronunciation of Japanese text.
    t: ({ text }, parent) => parent?.name !== 'rPh' && runs.push(text),
    si: () => strings.push(stringText(runs.splice(0).join(''))),
  });
  return strings;
}
