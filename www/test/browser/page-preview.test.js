// From a table that is not plain, through the preview, to the scene.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, press } from '../support/figure.js';
import {
  LENS,
  LENS_LINK,
  choose,
  circles,
  ellipsesOf,
  openDialog,
  reload,
  seeToast,
} from '../support/page.js';
import { assertAccessible, openSite } from '../support/site.js';
import { xlsx } from '../support/xlsx.js';

const start = { url: `/site/#${LENS_LINK}` };

/** Two ellipses 4 long and 2 wide, one level and one upright, by a header that no tool writes. */
const UNKNOWN = 'blob,col,row,len,wid,tilt\n1,10,20,4,2,90\n2,10,20,4,2,0';

async function preview(page, text) {
  const dialog = await openDialog(page, 'Import');
  await dialog.getByRole('textbox').fill(text);
  await dialog.getByRole('button', { name: 'Import text' }).click();
  const found = page.getByRole('dialog', { name: 'Import the text' });
  await found.waitFor();
  return found;
}

async function describeUnknown(dialog) {
  const meanings = { col: 'cx', row: 'cy', len: 'rx', wid: 'ry', tilt: 'angle' };
  for (const [name, meaning] of Object.entries(meanings))
    await dialog.getByLabel(`Meaning of ${name}`).selectOption(meaning);
  for (const choice of ['Full lengths', 'Vertical (north)', 'Clockwise', 'Down, as in an image'])
    await choose(dialog, choice);
}

const picture = (dialog) => dialog.locator('.preview-picture img').getAttribute('src');

test('an unknown header goes through the preview to the right region', async (t) => {
  const page = await openSite(t, start);
  const dialog = await preview(page, UNKNOWN);
  await dialog.getByRole('button', { name: 'Replace the scene', disabled: true }).waitFor();
  assert.deepEqual(await dialog.locator('tbody tr').first().locator('td').allInnerTexts(), [
    '1',
    '10',
    '20',
    '4',
    '2',
    '90',
  ]);
  const blank = await picture(dialog);
  await describeUnknown(dialog);
  assert.notEqual(await picture(dialog), blank);
  await assertAccessible(page);
  assert.deepEqual(await ellipsesOf(page), LENS);

  await press(dialog, 'Replace the scene');
  await seeToast(page, 'Imported 2 ellipses');
  const [level, upright] = await ellipsesOf(page);
  assertNear(
    { ...level, angle: Math.abs(level.angle) % 180 },
    { cx: 10, cy: -20, rx: 2, ry: 1, angle: 0 },
    1e-12,
  );
  assert.equal(Math.abs(upright.angle) % 180, 90);
  // Two crossed ellipses with radii a and b share an area of 4 a b atan(b / a).
  const area = await page
    .getByRole('row', { name: /^Region/ })
    .getByRole('cell')
    .innerText();
  assert.equal(area, (8 * Math.atan(0.5)).toPrecision(6));
});

test('the last choices for a header come back, after a reload too, until they are forgotten', async (t) => {
  const page = await openSite(t, start);
  const first = await preview(page, UNKNOWN);
  await describeUnknown(first);
  await press(first, 'Replace the scene');
  const imported = await ellipsesOf(page);
  await reload(page);

  const again = await preview(page, UNKNOWN);
  await press(again, 'Add to the scene');
  assert.deepEqual(await ellipsesOf(page), [...imported, ...imported]);

  const last = await preview(page, UNKNOWN);
  await press(last, 'Forget them');
  assert.equal(await last.getByLabel('Meaning of len').inputValue(), 'ignore');
});

test('a known layout is named, and a covariance waits for its confidence', async (t) => {
  const page = await openSite(t, start);
  const imagej = await preview(page, ' ,X,Y,Width,Height,Major,Minor,Angle\n1,5,6,9,9,8,4,30');
  await imagej.getByText(/Recognised as ImageJ/).waitFor();
  await press(imagej, 'Replace the scene');
  assert.deepEqual(await ellipsesOf(page), [{ cx: 5, cy: -6, rx: 4, ry: 2, angle: 30 }]);

  const dialog = await preview(page, 'x,y,var_x,var_y,cov_xy\n1,2,4,4,0');
  await dialog
    .getByRole('status')
    .getByText(/confidence/i)
    .waitFor();
  const level = dialog.getByLabel('Confidence level');
  await level.fill('95');
  await level.press('Enter');
  await dialog.getByText(/as in 0.95 or 95%/).waitFor();
  await level.fill('95%');
  await level.press('Enter');
  await press(dialog, 'Replace the scene');
  const radius = 2 * Math.sqrt(-2 * Math.log(0.05));
  assertNear((await ellipsesOf(page))[0], { cx: 1, cy: 2, rx: radius, ry: radius }, 1e-12);
});

test('a layout that only may apply is offered, and not claimed', async (t) => {
  const page = await openSite(t, start);
  const dialog = await preview(page, 'x,y,major,minor,angle\n5,6,8,4,30');
  assert.equal(await dialog.getByText(/Recognised/).count(), 0);
  await dialog.getByLabel('Tool').selectOption('imagej');
  await press(dialog, 'Replace the scene');
  assert.deepEqual(await ellipsesOf(page), [{ cx: 5, cy: -6, rx: 4, ry: 2, angle: 30 }]);
});

test('cells and names stay text, and closing the preview loses nothing', async (t) => {
  const page = await openSite(t, start);
  const text = 'n,<img src=x>,<b>q</b>,s1\n1,2,3,4\n5,6,7,8';
  const dialog = await preview(page, text);
  assert.equal(await dialog.locator('.preview-table :is(img, b)').count(), 0);
  await dialog.getByText('<b>q</b>', { exact: true }).waitFor();
  await press(dialog, 'Close');
  assert.equal(await page.getByRole('textbox', { name: /paste cells/ }).inputValue(), text);
  assert.deepEqual(await ellipsesOf(page), LENS);
});

test('an import can add to the scene, as one undo step that keeps the settings', async (t) => {
  const page = await openSite(t, start);
  const dialog = await openDialog(page, 'Import');
  await choose(dialog, 'Is added to it');
  await dialog
    .getByRole('textbox')
    .fill(JSON.stringify({ version: 1, ellipses: circles(3), m: 3 }));
  await press(dialog, 'Import text');
  await seeToast(page, 'Added 3 ellipses');
  assert.deepEqual(await ellipsesOf(page), [...LENS, ...circles(3)]);
  assert.equal(await page.$eval('vesica-figure', ({ m }) => m), 8);
  await page.getByRole('button', { name: 'Undo' }).click();
  assert.deepEqual(await ellipsesOf(page), LENS);
});

test('a plain table can be previewed too', async (t) => {
  const page = await openSite(t, start);
  const dialog = await openDialog(page, 'Import');
  await choose(dialog, 'Always');
  await dialog.getByRole('textbox').fill('x,y,a,b\n0,0,4,2');
  await press(dialog, 'Import text');
  await choose(page, 'Full lengths');
  await press(page, 'Replace the scene');
  assert.deepEqual(await ellipsesOf(page), [{ cx: 0, cy: 0, rx: 2, ry: 1, angle: 0 }]);
});

test('a workbook offers its sheets, and its reader is loaded only then', async (t) => {
  const page = await openSite(t, start);
  const requests = () => page.evaluate(() => performance.getEntriesByType('resource').length);
  const dialog = await openDialog(page, 'Import');
  const before = await requests();
  const sheets = {
    Notes: [['Survey of May']],
    Ranges: [
      ['x', 'y', 'range'],
      [1, 2, 3],
    ],
  };
  const buffer = Buffer.from(await xlsx(sheets));
  await dialog.locator('[type=file]').setInputFiles({ name: 'field.xlsx', mimeType: '', buffer });
  await page.getByLabel('Sheet').selectOption('Ranges');
  assert((await requests()) > before);
  await press(page, 'Replace the scene');
  await seeToast(page, 'Imported 1 ellipse from field.xlsx');
  assert.deepEqual(await ellipsesOf(page), [{ cx: 1, cy: 2, rx: 3, ry: 3, angle: 0 }]);
});

test('a workbook opens on its first visible sheet with a table', async (t) => {
  const page = await openSite(t, start);
  const table = (r) => [
    ['x', 'y', 'r'],
    [1, 2, r],
  ];
  const sheets = { Old: table(9), Notes: [['Survey of May']], Dates: [[2024, 5]], Data: table(3) };
  const buffer = Buffer.from(await xlsx(sheets, { hidden: ['Old'] }));
  const dialog = await openDialog(page, 'Import');
  await dialog.locator('[type=file]').setInputFiles({ name: 'field.xlsx', mimeType: '', buffer });
  await page.getByLabel('Sheet').waitFor();
  const names = await page.getByLabel('Sheet').locator('option').allInnerTexts();
  assert.deepEqual(names, ['Old (hidden)', 'Notes', 'Dates', 'Data']);
  await press(page, 'Replace the scene');
  await seeToast(page, 'Imported 1 ellipse');
  assert.deepEqual(await ellipsesOf(page), [{ cx: 1, cy: 2, rx: 3, ry: 3, angle: 0 }]);
});

test('columns and rows can be chosen, and only the columns are remembered', async (t) => {
  const page = await openSite(t, start);
  const text = 'lat,lon,GK1,GK2,radius\n48,11,9,9,9\n48,11,1,2,3\nChecked by,Ann';
  const dialog = await preview(page, text);
  await dialog.getByLabel('Meaning of GK1').selectOption('cx');
  await dialog.getByLabel('Meaning of GK2').selectOption('cy');
  for (const [end, number] of [
    ['First row', '3'],
    ['Last row', '3'],
  ]) {
    await dialog.getByLabel(end, { exact: true }).fill(number);
    await page.keyboard.press('Enter');
  }
  await assertAccessible(page);
  await press(dialog, 'Replace the scene');
  await seeToast(page, 'Imported 1 ellipse');
  assert.deepEqual(await ellipsesOf(page), [{ cx: 1, cy: 2, rx: 3, ry: 3, angle: 0 }]);

  const again = await preview(page, text);
  assert.equal(await again.getByLabel('Meaning of GK1').inputValue(), 'cx');
  assert.equal(await again.getByLabel('First row', { exact: true }).inputValue(), '2');
});

test('a refused level stops the import, and a table’s own level beats a remembered one', async (t) => {
  const page = await openSite(t, start);
  const table = (level) => `x,y,var_x,var_y,cov_xy,confidence\n0,0,1,1,0,${level}`;
  const radiusAt = (level) => ({ rx: Math.sqrt(-2 * Math.log(1 - level)) });
  const dialog = await preview(page, table(0.5));
  const level = dialog.getByLabel('Confidence level');
  await level.fill('99');
  await dialog.getByRole('button', { name: 'Replace the scene' }).click({ force: true });
  await dialog.getByText(/as in 0.95 or 95%/).waitFor();
  assert.deepEqual(await ellipsesOf(page), LENS);
  await level.fill('99%');
  await level.press('Enter');
  await press(dialog, 'Replace the scene');
  assertNear((await ellipsesOf(page))[0], radiusAt(0.99), 1e-12);

  await press(await preview(page, table(0.9)), 'Replace the scene');
  assertNear((await ellipsesOf(page))[0], radiusAt(0.9), 1e-12);
});
