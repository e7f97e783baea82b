// An author sets locks, guides and formulas in Explore.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press } from '../support/figure.js';
import {
  LENS_LINK,
  closeDialog,
  downloadBy,
  importText,
  openDialog,
  openTab,
  reload,
} from '../support/page.js';
import { assertAccessible, openSite } from '../support/site.js';

const sceneOf = (page) => page.$eval('vesica-figure', (figure) => figure.scene);
const openLens = async (t) =>
  openTab(await openSite(t, { reducedMotion: 'reduce' }), `#${LENS_LINK}`);
const check = (page, name) => page.getByRole('checkbox', { name }).click();

async function type(page, name, text) {
  const field = page.getByRole('textbox', { name });
  await field.fill(text);
  await field.blur();
}

test('an ellipse gets a formula and a lock, and becomes a guide, in one undo step each', async (t) => {
  const page = await openLens(t);
  const scenes = [await sceneOf(page)];
  await page.getByRole('button', { name: /^E₁/ }).click();

  await type(page, /^TeX/, '\\input{x}');
  await page
    .getByRole('alert')
    .getByText(/\\input/)
    .waitFor();
  await type(page, /^TeX/, '\\mathcal{E}_0');
  scenes.push(await sceneOf(page));

  await check(page, 'Locked');
  scenes.push(await sceneOf(page));
  await page.getByRole('button', { name: /^E₀ locked/ }).waitFor();
  assert(!(await page.getByRole('textbox', { name: 'Centre cx' }).isEditable()));
  assert(await page.getByRole('button', { name: 'Delete E₀' }).isDisabled());

  assert(await page.getByRole('button', { name: 'Delete', exact: true }).isDisabled());
  await assertAccessible(page);

  await check(page, 'Guide only');
  const { ellipses, guides } = await sceneOf(page);
  assert.deepEqual(ellipses, scenes[0].ellipses.slice(1));
  assert.deepEqual(guides, [
    { kind: 'ellipse', ...scenes[0].ellipses[0], tex: '\\mathcal{E}_0', locked: true },
  ]);

  for (const scene of scenes.toReversed()) {
    await press(page, 'Undo');
    assert.deepEqual(await sceneOf(page), scene);
  }
});

test('a path and the names are edited, saved, and exported', async (t) => {
  const page = await openLens(t);
  await page.getByText('Layers, guides and names').click();
  await type(page, 'Bound’s TeX', 'E^+');
  await type(page, 'Region’s name', 'lens');
  await press(page, 'Add a guide ellipse');
  await press(page, 'Add a path');

  await type(page, /^Points/, '0 0\n1');
  await page.getByRole('alert').getByText('Line 2 must have two numbers').waitFor();
  await type(page, /^Points/, '0 0\n1, 0\n\n1\t1\n0 1');
  await check(page, 'Closed');
  await assertAccessible(page);
  const scene = await sceneOf(page);
  const points = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  assert.deepEqual(scene.guides[1], { kind: 'path', points, closed: true });
  assert.deepEqual(scene.names, { region: { label: 'lens' }, bound: { tex: 'E^+' } });

  await page.waitForURL((url) => url.hash.includes('scene=2.'));
  await reload(page);
  assert.deepEqual(await sceneOf(page), scene);

  await openDialog(page, 'Export');
  const table = String(await downloadBy(page, 'Ellipses CSV'));
  await closeDialog(page);
  await importText(page, '0 0 1 1');
  await importText(page, table);
  assert.deepEqual((await sceneOf(page)).guides, scene.guides);
});
