// The limits on a workbook. Those on rows, columns and text are the limits of `parse`, which are
// checked early here because a small archive can describe a huge sheet.

/** An error whose message is written for the person. Any other error means a damaged file. */
export class Refusal extends Error {}

const LIMITS = {
  /** A cell takes about five times as many bytes in XML as in text. */
  unpackedBytes: [100_000_000, 'the workbook is too large; the limit is 100 MB once unpacked'],
  parts: [10_000, 'the workbook has too many parts; the limit is 10,000'],
  textBytes: [20_000_000, 'the workbook is too large; the limit is 20 MB of cells as text'],
  depth: [100, 'the XML of the workbook is nested too deeply; the limit is 100 levels'],
  /** The rectangle from A1 to a sheet's last row and column. */
  spannedCells: [20_000_000, 'the sheets span too many cells; the limit is 20,000,000'],
  filledRows: [101_000, 'a sheet has too many rows; the limit is 100,000 ellipses'],
  rowNumber: [1_048_576, 'a sheet has too many rows; the last can be row 1,048,576'],
  columnNumber: [16_384, 'a sheet has too many columns; the limit is 16,384'],
} as const;

export function checkLimit(name: keyof typeof LIMITS, value: number): void {
  const [limit, message] = LIMITS[name];
  if (value > limit) throw new Refusal(message);
}
