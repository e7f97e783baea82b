// A picture as a PDF of paths and text. This module and its fonts load with the first such export.

import PDFDocument from 'pdfkit';
import { toBlob } from 'pdfkit/output';
import type { DisplayItem, DisplayList, DisplayText } from '../../element/page-store.js';
import { type Run, Typesetter } from './typesetter.js';

const POINTS_PER_PIXEL = 72 / 96;
const SHARE_ON_LEFT = { start: 0, middle: 0.5, end: 1 };

/** @throws If a font does not load, or has no glyph for a character of a label. */
export async function toPDF({ size, summary, groups }: DisplayList): Promise<Blob> {
  const typesetter = await Typesetter.load(
    groups.flatMap(({ items }) => items.flatMap(({ text }) => text ?? [])),
  );

  const pdf = new PDFDocument({
    size: size.map((side) => side * POINTS_PER_PIXEL),
    margin: 0,
    // The default is Helvetica, which would not be embedded.
    font: '',
    // The first version with transparency.
    pdfVersion: '1.4',
    info: { Title: summary, Creator: 'Vesica' },
  });
  const file = toBlob(pdf);
  pdf.scale(POINTS_PER_PIXEL).lineCap('round').lineJoin('round');
  for (const { clip, holes, items } of groups) {
    pdf.save();
    if (clip) pdf.rect(...clip).clip();
    for (const hole of holes) pdf.path(hole).clip('even-odd');
    for (const item of items) {
      pdf.save();
      setStyle(pdf, item);
      if (item.text) drawText(pdf, item.text, typesetter.runs(item.text), item);
      else drawPath(pdf, item);
      pdf.restore();
    }
    pdf.restore();
  }
  pdf.end();
  return file;
}

function setStyle(pdf: PDFDocument, { fill, stroke, width, dash }: DisplayItem): void {
  if (fill) pdf.fillColor(...fill);
  if (stroke) pdf.strokeColor(...stroke).lineWidth(width);
  if (dash.length > 0) pdf.dash(dash);
}

function drawPath(pdf: PDFDocument, { path, fill, stroke }: DisplayItem): void {
  pdf.path(path!);
  if (fill && stroke) pdf.fillAndStroke();
  else if (fill) pdf.fill();
  else pdf.stroke();
}

function drawText(
  pdf: PDFDocument,
  { at: [x, y], anchor, size }: DisplayText,
  runs: Run[],
  { fill, stroke }: DisplayItem,
): void {
  const width = runs.reduce((sum, run) => sum + run.width, 0);
  pdf.translate(x - width * SHARE_ON_LEFT[anchor], y);
  // The halo is the letters' outlines as a path. Stroked text would be found twice by a search.
  const outlines = stroke ? runs.map((run) => run.outlines).join('') : '';
  if (outlines) pdf.path(outlines).stroke();
  if (!fill) return;
  for (const { font, text, left } of runs) {
    pdf.font(font, size).text(text, left, 0, {
      lineBreak: false,
      baseline: 'alphabetic',
      // With a list of features, even an empty one, it lays out the whole run as `Typesetter` did.
      features: [],
    });
  }
}
