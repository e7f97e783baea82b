// What the page does with a scene's points, caption, comparison and confidence level.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openPage } from '../support/browser.js';
import {
  LENS_LINK,
  choose,
  closeDialog,
  downloadBy,
  importText,
  openDialog,
  reload,
} from '../support/page.js';
import { assertAccessible, openSite } from '../support/site.js';

const fixture = (name) =>
  readFileSync(
    new URL(`../../../crates/vesica-scene/tests/fixtures/${name}`, import.meta.url),
    'utf8',
  );
const SCENE = JSON.parse(fixture('scene-v2.json'));
const LINK = new URL(fixture('link-v2.txt')).hash.slice(1);
const HOSTILE = '</span></vesica-figure><img src=x> "&amp;" {{ é }}';

const open = (t, link) => openSite(t, { url: `/site/#${link}` });
const sceneOf = (scope) =>
  scope
    .locator('vesica-figure')
    .first()
    .evaluate((figure) => figure.ready.then(() => figure.scene));
const codeIn = (dialog) => dialog.getByRole('textbox', { name: 'HTML' }).inputValue();

test('a link opens with its comparison and caption, and a table replaces them', async (t) => {
  const page = await open(t, LINK);
  assert.deepEqual(await sceneOf(page), SCENE);
  assert.equal(await page.locator('page-caption').innerText(), SCENE.caption);
  assert(await page.getByRole('checkbox', { name: 'S-procedure' }).isChecked());
  await assertAccessible(page);

  await page.getByRole('checkbox', { name: 'Expanded' }).check();
  await page.waitForURL((url) => url.hash !== `#${LINK}`);
  await reload(page);
  const changed = { ...SCENE, compare: SCENE.compare.toSpliced(2, 0, 'expanded') };
  assert.deepEqual(await sceneOf(page), changed);

  await importText(page, '0 0 2 1 30');
  assert.equal((await sceneOf(page)).version, 1);
  await page.getByRole('button', { name: 'Undo' }).click();
  assert.deepEqual(await sceneOf(page), changed);
});

test('Share and Embed keep what Compare shows, and the visit changes nothing', async (t) => {
  const page = await open(t, LENS_LINK);
  await page.getByRole('tab', { name: 'Compare' }).click();
  for (const name of ['Expanded', 'YWCC16']) await page.getByRole('checkbox', { name }).uncheck();

  const share = await openDialog(page, 'Share');
  const link = new URL(await share.getByRole('textbox').inputValue()).hash.slice(1);
  assert.deepEqual(JSON.parse(await downloadBy(page, 'Scene file')).compare, SCENE.compare);
  await closeDialog(page);
  assert.match(
    await codeIn(await openDialog(page, 'Embed')),
    / compare="optimal s-procedure covariance-intersection" /,
  );
  await closeDialog(page);

  assert(await page.getByRole('button', { name: 'Undo' }).isDisabled());
  await page.getByRole('tab', { name: 'Explore' }).click();
  const later = await (await openDialog(page, 'Share')).getByRole('textbox').inputValue();
  assert.deepEqual(
    [later, page.url()].map((url) => new URL(url).hash),
    [`#${LENS_LINK}`, `#${LENS_LINK}`],
  );
  assert.deepEqual((await sceneOf(await open(t, link))).compare, SCENE.compare);
});

test('a typed caption is one undo step, and every snippet carries it as text', async (t) => {
  const page = await open(t, LINK);
  const dialog = await openDialog(page, 'Embed');
  const field = dialog.getByRole('textbox', { name: 'Caption' });
  await field.fill('A draft');
  await field.fill(HOSTILE);
  await dialog.getByRole('figure', { name: HOSTILE }).waitFor();
  await assertAccessible(page);

  const files = { '/vesica.js': await downloadBy(page, 'vesica.js') };
  const tag = await openPage(t, { html: await codeIn(dialog), files });
  await choose(dialog, 'Iframe');
  const frame = (await openPage(t, { html: await codeIn(dialog) })).frameLocator('iframe');
  await choose(dialog, 'HTML file');
  const file = await openPage(t, { html: String(await downloadBy(page, 'Download HTML')) });
  for (const host of [tag, frame, file]) {
    assert.deepEqual({ ...(await sceneOf(host)), caption: SCENE.caption }, SCENE);
    await host.getByRole('figure', { name: HOSTILE, exact: true }).waitFor();
  }

  await closeDialog(page);
  assert.equal((await sceneOf(page)).caption, HOSTILE);
  await page.getByRole('button', { name: 'Undo' }).click();
  assert.deepEqual(await sceneOf(page), SCENE);
});

test('Escape keeps a caption that is being typed, and it is saved', async (t) => {
  const page = await open(t, LENS_LINK);
  await (await openDialog(page, 'Embed')).getByRole('textbox', { name: 'Caption' }).fill('A lens');
  await closeDialog(page);
  await page.waitForURL(/#scene=2\./);
  await reload(page);
  assert.equal(await page.locator('page-caption').innerText(), 'A lens');
});

test('a scene that is dropped on the Embed dialog keeps its own caption', async (t) => {
  const page = await open(t, LENS_LINK);
  const dialog = await openDialog(page, 'Embed');
  const dataTransfer = await page.evaluateHandle((json) => {
    const data = new DataTransfer();
    data.items.add(new File([json], 'scene.json'));
    return data;
  }, JSON.stringify(SCENE));
  await dialog.dispatchEvent('drop', { dataTransfer });
  await page.locator('dialog').waitFor({ state: 'detached' });
  assert.equal((await sceneOf(page)).caption, SCENE.caption);
});
