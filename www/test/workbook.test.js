// The page's reader of workbooks, through to the ellipses that `parse` makes of its text.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { init, parse } from 'vesica';
import { importBundled } from './support/bundle.js';
import { workbookParts, xlsx, zip } from './support/xlsx.js';

const { isWorkbook, readWorkbook } = await importBundled(
  new URL('../page/import/workbook.ts', import.meta.url),
);
await init();

const HEADER = ['cx', 'cy', 'rx', 'ry', 'angle'];
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

async function ellipsesOf(rows, options) {
  const [{ text }] = await readWorkbook(await xlsx({ Sheet: rows }, options));
  return parse(text).ellipses;
}
const withAngle = (cell, options) => ellipsesOf([HEADER, [0, 0, 2, 1, cell]], options);
const cellAt = (column, row) => `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>`;

test('a workbook is told from text by its first bytes', async () => {
  assert(isWorkbook(await xlsx({ Sheet: [] })));
  assert(isWorkbook(COMPOUND_FILE));
  assert(!isWorkbook(Buffer.from('PK,x,y,r')));
  assert(!isWorkbook(new Uint8Array()));
});

test('each sheet that has cells comes back, in order', async () => {
  const bytes = await xlsx({ Notes: [['a', null, 'b']], Blank: [], Data: [[], [null, 2]] });
  assert.deepEqual(await readWorkbook(bytes), [
    { name: 'Notes', text: 'a\t\tb' },
    { name: 'Data', text: '\n\t2' },
  ]);
  await assert.rejects(readWorkbook(await xlsx({ Blank: [] })), /has no cells/);
});

test('numbers keep every digit, even beside decimal commas', async () => {
  const [cx, cy, rx, ry, angle] = [0.1 + 0.2, -1e-30, 1e26 / 7, Math.PI, 100 / 3];
  assert.deepEqual(await ellipsesOf([HEADER, [cx, cy, rx, ry, angle]]), [
    { cx, cy, rx, ry, angle },
  ]);
  assert.deepEqual(await ellipsesOf([HEADER, [1.234, -123.456, '2,5', 1, 30]]), [
    { cx: 1.234, cy: -123.456, rx: 2.5, ry: 1, angle: 30 },
  ]);
});

test('text stays in its cell', async () => {
  const labels = ['<b>', 'a\tb', '"a" b', 'a\nb', 'a; b, c', '[1]', 'Å & 円'];
  const ellipses = await ellipsesOf(labels.map((label) => [label, 0, 0, 2, 1, 30]));
  assert.deepEqual(
    ellipses.map(({ label }) => label),
    labels,
  );
});

test('messages give the row and column of the sheet', async () => {
  const rows = [[], [], [null, 'label', ...HEADER], [null, 'a\nb', 0, 0, 2, 1, 0], []];
  await assert.rejects(ellipsesOf([...rows, [null, 'c', 0, 0, 'wide', 1, 0]]), /row 6, column 5/);
});

test('a formula gives its saved result', async () => {
  assert.equal((await withAngle(['', '<f>15*2</f><v>30</v>']))[0].angle, 30);
  assert.equal((await withAngle(['', '<f>1-1</f><v>0</v>']))[0].angle, 0);
  const [blank] = await ellipsesOf([HEADER, [0, 0, 1, 1, ['t="str"', '<f>""</f><v></v>']]]);
  assert.equal(blank.rx, 1);
});

test('an error, a date or a formula without a result is not taken for a number', async () => {
  await assert.rejects(withAngle(['t="e"', '<f>1/0</f><v>#DIV/0!</v>']), /row 2.*#DIV\/0!/);
  await assert.rejects(withAngle(['s="1"', '<v>45413</v>']), /row 2.*2024-05-01/);
  await assert.rejects(withAngle(['', '<f>15*2</f><v/>']), /row 2.*no saved result/);
  await assert.rejects(withAngle(['t="str"', '<f>15*2</f>']), /row 2.*no saved result/);
  const unsaved = ['t="str"', '<f>1+1</f>'];
  await assert.rejects(
    ellipsesOf([
      ['A', 0, 0, unsaved, unsaved, unsaved],
      ['B', 0, 0, 2, 1, 0],
    ]),
    /row 1/,
  );
  const settings = '<calcPr fullCalcOnLoad="1"/>';
  await assert.rejects(withAngle(['t="str"', '<f>15*2</f><v/>'], { settings }), /no saved result/);
  await assert.rejects(withAngle(['', '<f>15*2</f><v>0</v>'], { settings }), /no saved result/);
});

test('a style decides whether a number is a date', async () => {
  const shown = async (formatCode, settings) => {
    const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode='${formatCode}'/></numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="164"/></cellXfs></styleSheet>`;
    const options = { settings, parts: { 'xl/styles.xml': styles } };
    return (await readWorkbook(await xlsx({ Sheet: [[['s="0"', '<v>45413</v>']]] }, options)))[0]
      .text;
  };
  for (const code of ['d-mmm', 'yyyymmdd', '[h]', 'mm:ss.00', '[$-409]h AM/PM;@', 'm"月"d"日"'])
    assert.equal(await shown(code), '2024-05-01', code);
  for (const code of ['General', '0.0 m', '0.00E+00', '[Red]0;"d"', 'General\\ \\m', '@'])
    assert.equal(await shown(code), '45413', code);
  assert.equal(await shown('d-mmm', '<workbookPr date1904="1"/>'), '2028-05-02');
});

test('strings are joined from their runs, unescaped and trimmed, with or without a prefix', async () => {
  const runs = '<r><t> a_x000D_</t></r><r><t>&#233; </t></r><rPh><t>skipped</t></rPh>';
  const cells = [
    ['t="s"', '<v>1</v>'],
    ['t="inlineStr"', `<is>${runs}</is>`],
    ['t="b"', '<x:v>1</x:v>'],
  ];
  const parts = { 'xl/sharedStrings.xml': `<sst><si/><si>${runs}</si></sst>` };
  assert.deepEqual(await readWorkbook(await xlsx({ 'R&amp;D': [cells] }, { parts })), [
    { name: 'R&D', text: '"a\ré"\t"a\ré"\ttrue' },
  ]);
});

test('cells that are out of order, invalid or without an address are refused', async () => {
  for (const rows of [
    cellAt('A', 2) + cellAt('A', 1),
    cellAt('A', 1) + cellAt('A', 1),
    [[['', '<v>one</v>']]],
    [[['t="s"', '<v>0</v>']]],
  ])
    await assert.rejects(ellipsesOf(rows), /damaged/);
  await assert.rejects(ellipsesOf('<row><c><v>1</v></c></row>'), /has no address/);
});

test('sheets cannot share a part, to be unpacked again and again', async () => {
  const parts = workbookParts({ First: [[1]], Second: [[2]] });
  const links = 'xl/_rels/workbook.xml.rels';
  parts[links] = parts[links].replace('1.xml', '0.xml');
  await assert.rejects(readWorkbook(await zip(parts)), /damaged/);
});

test('a small file that describes a huge sheet is refused', async () => {
  const refused = (rows, message, options) => assert.rejects(ellipsesOf(rows, options), message);
  await refused(cellAt('XFD', 1_048_576), /span too many cells/);
  await refused('<row>'.repeat(100), /nested too deeply/);
  await refused(cellAt('XFE', 1), /too many columns/);
  await refused('<row r="99999999999"/>', /too many rows/);
  await refused(
    Array.from({ length: 101_001 }, () => [1]),
    /too many rows/,
  );
  const repeated = Array.from({ length: 1000 }, () => [['t="s"', '<v>0</v>']]);
  await refused(repeated, /20 MB/, { strings: ['x'.repeat(30_000)] });
});

test('cells that have only a style do not count toward the limits', async () => {
  const styled = '<row r="1048576"><c r="XFD1048576" s="1"/></row>';
  const sheets = await readWorkbook(await xlsx({ Sheet: cellAt('A', 1) + styled }));
  assert.deepEqual(sheets, [{ name: 'Sheet', text: '1' }]);
});

test('an archive is held to the size that it declares, and that to the limit', async () => {
  const declaring = async (size) => {
    const bytes = Buffer.from(await xlsx({ Sheet: cellAt('A', 1) + ' '.repeat(1_000_000) }));
    // The sheet is the last entry of the central directory, which has its size at this offset.
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  };
  await assert.rejects(readWorkbook(await declaring(100_000_001)), /100 MB once unpacked/);
  await assert.rejects(readWorkbook(await declaring(1000)), /damaged/);
});

test('a damaged workbook is refused, even if only one digit changed', async () => {
  const parts = workbookParts({ Sheet: [[12345]] });
  const bytes = Buffer.from(await zip(parts, { level: 0 }));
  assert.equal((await readWorkbook(bytes))[0].text, '12345');
  await assert.rejects(readWorkbook(bytes.subarray(0, -40)), /damaged/);
  bytes.write('9', bytes.indexOf('12345'));
  await assert.rejects(readWorkbook(bytes), /damaged/);
  await assert.rejects(readWorkbook(await xlsx({ Sheet: '<row r="1"><c r="A1"><v>1' })), /damaged/);
});

test('other kinds of workbook and archive are named', async () => {
  const encrypted = Buffer.concat([COMPOUND_FILE, Buffer.from('EncryptedPackage', 'utf16le')]);
  await assert.rejects(readWorkbook(encrypted), /has a password/);
  await assert.rejects(readWorkbook(COMPOUND_FILE), /such as \.xls; save it as \.xlsx/);
  await assert.rejects(readWorkbook(await zip({ 'content.xml': '' })), /such as \.ods/);
  await assert.rejects(readWorkbook(await zip({ 'xl/workbook.bin': '' })), /\.xlsb/);
  await assert.rejects(readWorkbook(await zip({ 'geogebra.xml': '' })), /GeoGebra.*SVG/);
  await assert.rejects(readWorkbook(await zip({ 'a.csv': '' })), /unpack it first/);
});
