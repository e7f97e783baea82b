// The Apply tab.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  DEMOS,
  canvasOf,
  captionOf,
  framesAskedFor,
  inRoom,
  pictureOf,
  press,
  stepOf,
  untilAt,
} from '../support/demo.js';
import {
  closeDialog,
  downloadBy,
  edit,
  ellipsesOf,
  importText,
  openDialog,
  openTab,
  reload,
  seeToast,
} from '../support/page.js';
import { assertAccessible, openSite } from '../support/site.js';

const tab = (page, name) => page.getByRole('tab', { name });

async function show(page, name) {
  await tab(page, 'Apply').click();
  await page.getByRole('radio', { name: DEMOS[name] }).check();
  return page;
}

const stored = (page) =>
  page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));

test('the demonstrations load only with their tab, and are accessible at any size and theme', async (t) => {
  const requests = [];
  const beforeLoad = (page) => page.on('request', (request) => requests.push(request.url()));
  const page = await openSite(t, { beforeLoad });
  assert(!requests.some((url) => url.includes('apply')), String(requests));
  for (const [index, name] of Object.keys(DEMOS).entries()) {
    const isPhone = index % 2 === 1;
    await page.setViewportSize(
      isPhone ? { width: 390, height: 844 } : { width: 1280, height: 800 },
    );
    await page.emulateMedia({ colorScheme: index < 2 ? 'light' : 'dark' });
    await show(page, name);
    await page.getByRole('application', { name: DEMOS[name] }).waitFor();
    await page.locator('vesica-chart canvas').waitFor();
    await assertAccessible(page);
    assert(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  }
  assert(requests.some((url) => url.includes('apply')));
});

test('playing and steering add nothing to undo or storage, and a link brings the moment back', async (t) => {
  const page = await openSite(t);
  await edit(page, 2);
  const [own, address, storage] = [await ellipsesOf(page), page.url(), await stored(page)];
  await show(page, 'tracking');
  await press(page, 'Play');
  await page.mouse.click(...(await inRoom(page, [4, 14])));
  await page.mouse.move(...(await inRoom(page, [1.5, 1.5])));
  await page.mouse.down();
  await page.mouse.move(...(await inRoom(page, [5, 3])), { steps: 4 });
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await untilAt(page, /Step (9\d|\d{3})/);
  await page.keyboard.press('Control+z');

  const link = await (await openDialog(page, 'Share')).getByRole('textbox').inputValue();
  const file = JSON.parse(await downloadBy(page, 'Scene file'));
  assert.match(file.demo, /^tracking step=\d+ @\d+ goal=.* driver=reader .*beacon1=/);
  assert.equal(file.cuts.length, 4);
  await closeDialog(page);
  assert.equal(await framesAskedFor(page), 0);
  await page.waitForURL(link);
  assert.equal(await stored(page), storage);
  const picture = await pictureOf(page);

  const other = await openTab(page, new URL(link).hash);
  assert((await pictureOf(other)) === picture, 'the link shows another picture');
  assert.deepEqual(await ellipsesOf(other), own);
  await other.close();

  await tab(page, 'Explore').click();
  await page.waitForURL(address);
  assert.deepEqual(await ellipsesOf(page), own);
  await importText(page, { ...file, demo: 'fusion step=7' });
  await untilAt(page, 'Sample 7');
  await page.waitForURL((url) => url.href !== address);
  await reload(page);
  await untilAt(page, 'Sample 7');
  await importText(page, { ...file, demo: 'network sensors=5000' });
  await seeToast(page, 'sensors must be a number from 10 to 2000');
  await page.goto(link);
  await untilAt(page, 'Step');
});

test('a moment opens in Explore, and exports as a picture and as a tag', async (t) => {
  const page = await show(await openSite(t), 'network');
  const own = await ellipsesOf(page);
  await page.getByRole('slider', { name: 'Position in the run' }).fill('3');
  await page.getByRole('combobox', { name: 'Beside it' }).selectOption('Expanded');
  assert.match(await captionOf(page), /^After round 3, the expanded ellipse leaves/);

  await openDialog(page, 'Export');
  assert.match(String(await downloadBy(page, 'Download SVG')), />Expanded<.*>Sensor \d+</s);
  await closeDialog(page);
  const code = await (await openDialog(page, 'Embed')).getByRole('textbox').inputValue();
  assert.match(code, /<vesica-demo name="network" state="step=3 beside=expanded">/);
  assert.match(String(await downloadBy(page, 'vesica-demos.js')), /vesica-demo/);
  await closeDialog(page);

  await press(page, 'Open in Explore');
  await page.getByRole('tab', { name: 'Explore', selected: true }).waitFor();
  assert.equal((await ellipsesOf(page))[0].label, 'last round');
  await press(page, 'Undo');
  assert.deepEqual(await ellipsesOf(page), own);
});

test('the keyboard, a clicker and a screen reader work it, also when presenting', async (t) => {
  const page = await show(await openSite(t), 'ellipsoid-method');
  await canvasOf(page).focus();
  await page.keyboard.press('n');
  await page.keyboard.press('Shift+ArrowLeft');
  await page
    .locator('.demo-stage [role=status]', { hasText: /^Minimum at [12]\.\d+, 5\. Cut 8/ })
    .waitFor({ state: 'attached' });
  await page.keyboard.press('Escape');

  await press(page, 'Present');
  await page.keyboard.press('PageDown');
  await untilAt(page, 'Cut 9: cut');
  await page.keyboard.press('ArrowLeft');
  await untilAt(page, 'Cut 8: bound');
  await assertAccessible(page);
  await press(page, 'Stop presenting');
  await tab(page, 'Apply').waitFor();

  await canvasOf(page).press('Space');
  await untilAt(page, 'Cut 9');
  await tab(page, 'Explore').click();
  assert.equal(await framesAskedFor(page), 0);
  await tab(page, 'Apply').click();
  assert((await stepOf(page)) >= 9);
  await page.getByRole('button', { name: 'Play' }).waitFor();
});

test('an arrow steps after a click on a name, and in a talk after one on a slider', async (t) => {
  const page = await show(await openSite(t), 'network');
  const choice = page.getByRole('radio', { name: DEMOS['ellipsoid-method'] });
  await choice.check();
  await page.keyboard.press('ArrowRight');
  await untilAt(page, 'Cut 9: cut');
  assert(await choice.isChecked());

  await page.keyboard.press('Tab');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ArrowLeft');
  await page.getByRole('radio', { name: DEMOS.fusion, checked: true }).waitFor();

  await press(page, 'Present');
  await page.getByRole('slider', { name: 'Correlation of the errors' }).click();
  await untilAt(page, /Sample 1,?000/);
  await page.keyboard.press('ArrowLeft');
  await untilAt(page, 'Sample 999');
});

test('an import that adds only a wall brings the scene back into sight', async (t) => {
  const page = await show(await openSite(t), 'tracking');
  const dialog = await openDialog(page, 'Import');
  await dialog.getByRole('radio', { name: 'Is added to it' }).check();
  await dialog.getByRole('textbox').fill('[{"kind":"wall","x":0,"y":0,"angle":20}]');
  await press(dialog, 'Import text');
  await page.getByRole('tab', { name: 'Explore', selected: true }).waitFor();
});
