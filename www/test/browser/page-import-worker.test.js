// Large files and workbooks, which a worker reads.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press } from '../support/figure.js';
import { choose, ellipsesOf, openDialog, seeToast } from '../support/page.js';
import { assertAccessible, openSite } from '../support/site.js';
import { WITHOUT_WORKER, hold, release } from '../support/worker.js';
import { xlsx } from '../support/xlsx.js';

/** As a table, these are too long to be read in place. */
const ELLIPSES = Array.from({ length: 6000 }, (_, k) => {
  return { cx: Math.cos(k + 1), cy: Math.sin(k + 1), rx: 4, ry: 2, angle: 0 };
});
const ROWS = ELLIPSES.map((ellipse) => Object.values(ellipse).join());
const TABLE = ['cx,cy,rx,ry,angle_deg', ...ROWS].join('\n');
const SHEETS = {
  Ranges: [
    ['cx', 'cy', 'r'],
    [1, 2, 3],
  ],
};

function pick(dialog, name, content) {
  const file = { name, mimeType: '', buffer: Buffer.from(content) };
  return dialog.locator('[type=file]').setInputFiles(file);
}

const reading = (page) => page.getByRole('progressbar', { name: /^Reading/ });

async function cancel(page) {
  await reading(page).waitFor();
  await press(page, 'Cancel');
  await reading(page).waitFor({ state: 'detached' });
}

async function previewTable(page) {
  const dialog = await openDialog(page, 'Import');
  await choose(dialog, 'Always');
  await pick(dialog, 'big.csv', TABLE);
  const preview = page.getByRole('dialog', { name: 'Import big.csv' });
  await preview.getByText('6,000 rows').waitFor();
  return preview;
}

test('a large file is read in a worker, which reports a bad row and can be cancelled', async (t) => {
  const page = await openSite(t);
  await hold(page);
  const dialog = await openDialog(page, 'Import');
  await pick(dialog, 'big.csv', TABLE);
  await page.getByRole('progressbar', { name: 'Reading big.csv' }).waitFor();
  await assertAccessible(page);
  await cancel(page);
  await release(page);

  await pick(dialog, 'big.csv', `${TABLE}\n0,0,1,-1,0`);
  await page.getByText(/row 6002.*ry must be/i).waitFor();
  assert.equal((await ellipsesOf(page)).length, 3);

  await pick(dialog, 'big.csv', TABLE);
  await seeToast(page, 'Imported 6,000 ellipses from big.csv');
  assert.deepEqual(await ellipsesOf(page), ELLIPSES);
});

test('the choices made while a preview is being read all count in the import', async (t) => {
  const page = await openSite(t);
  const preview = await previewTable(page);
  await hold(page);
  await choose(preview, 'Full lengths');
  await choose(preview, 'Down, as in an image');
  await press(preview, 'Replace the scene');
  await release(page);
  await seeToast(page, 'Imported 6,000 ellipses');
  const [{ cx, cy, rx, ry }] = await ellipsesOf(page);
  assert.deepEqual([cx, cy, rx, ry], [Math.cos(1), -Math.sin(1), 2, 1]);
});

test('a choice that is cancelled while it is being read is taken back', async (t) => {
  const page = await openSite(t);
  const preview = await previewTable(page);
  await hold(page);
  await choose(preview, 'Full lengths');
  await cancel(page);
  await release(page);
  await preview.getByRole('radio', { name: 'Full lengths', checked: false }).waitFor();
  await press(preview, 'Replace the scene');
  await seeToast(page, 'Imported 6,000 ellipses');
  assert.deepEqual(await ellipsesOf(page), ELLIPSES);
});

test('even a small workbook is unpacked in a worker, and can be cancelled', async (t) => {
  const page = await openSite(t);
  await hold(page);
  const dialog = await openDialog(page, 'Import');
  await pick(dialog, 'field.xlsx', await xlsx(SHEETS));
  await cancel(page);
  assert.equal((await ellipsesOf(page)).length, 3);
});

test('closing the dialog, or picking a file that is refused, cancels a reading', async (t) => {
  const page = await openSite(t);
  await hold(page);
  const interruptions = [
    (dialog) => pick(dialog, 'huge.csv', Buffer.alloc(20_000_001)),
    (dialog) => press(dialog, 'Close'),
  ];
  const dialog = await openDialog(page, 'Import');
  for (const interrupt of interruptions) {
    const started = page.waitForEvent('worker');
    await pick(dialog, 'big.csv', TABLE);
    const ended = new Promise((end) => started.then((worker) => worker.once('close', end)));
    await started;
    await interrupt(dialog);
    await ended;
  }
  assert.equal((await ellipsesOf(page)).length, 3);
});

test('a table that is too long to add can still replace the scene', async (t) => {
  const page = await openSite(t);
  const dialog = await openDialog(page, 'Import');
  await choose(dialog, 'Always');
  await pick(dialog, 'full.csv', `cx,cy,r${'\n0,0,1'.repeat(99_999)}`);
  await press(page, 'Add to the scene');
  await page
    .getByRole('status')
    .getByText(/100,?000/)
    .waitFor();
  await press(page, 'Replace the scene');
  await seeToast(page, 'Imported 99,999 ellipses');
});

test('without a worker, a workbook and a large file are read in place', async (t) => {
  const page = await openSite(t, WITHOUT_WORKER);
  await pick(await openDialog(page, 'Import'), 'field.xlsx', await xlsx(SHEETS));
  await seeToast(page, 'Imported 1 ellipse from field.xlsx');
  await pick(await openDialog(page, 'Import'), 'big.csv', TABLE);
  await seeToast(page, 'Imported 6,000 ellipses from big.csv');
  assert.deepEqual(await ellipsesOf(page), ELLIPSES);
});
