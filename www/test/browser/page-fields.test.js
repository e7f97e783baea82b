// The one behaviour of the number fields, and the list's keys.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { frames } from '../support/figure.js';
import { LENS, LENS_LINK, ellipsesOf, openDialog, openTab } from '../support/page.js';
import { openSite } from '../support/site.js';

const first = async (page) => (await ellipsesOf(page))[0];
const toClient = (page, point) => page.$eval('vesica-figure', (it, p) => it.toClient(...p), point);
const fieldOf = (editor, name) => editor.getByRole('textbox', { name });

async function openEditor(t, form = 'radii') {
  const page = await openSite(t, { url: `/site/#${LENS_LINK}` });
  await page.getByRole('button', { name: /^E₁/ }).click();
  const editor = page.getByRole('group', { name: 'E₁' });
  await editor.getByLabel('Form of the numbers').selectOption(form);
  return { page, editor };
}

test('a drag right after typing applies both the number and the drag', async (t) => {
  const { page, editor } = await openEditor(t);
  await fieldOf(editor, 'Angle').fill('30');
  await page.mouse.move(...(await toClient(page, [1.2, 0.3])));
  await page.mouse.down();
  await page.mouse.move(...(await toClient(page, [1, 0.3])), { steps: 3 });
  await page.mouse.up();
  const [typed, dragged] = await ellipsesOf(page);
  assert.equal(typed.angle, 30);
  assert(Math.abs(dragged.cx - 0.3) < 0.02, `cx is ${dragged.cx}`);
});

test('Ctrl+Z in a field undoes the typing, and then the shape', async (t) => {
  const { page, editor } = await openEditor(t);
  const field = fieldOf(editor, 'Radius rx');
  const shown = async () => (
    await frames(page),
    [await field.inputValue(), (await first(page)).rx]
  );
  await field.fill('1.5');
  await field.press('Enter');
  await field.press('End');
  await field.press('7');
  await field.press('Control+z');
  assert.deepEqual(await shown(), ['1.5', 1.5]);
  await field.press('Control+z');
  assert.deepEqual(await shown(), ['1', 1]);
  await field.press('Control+Shift+z');
  assert.deepEqual(await shown(), ['1.5', 1.5]);
});

test('a refused number does not hold up the other fields', async (t) => {
  const { page, editor } = await openEditor(t);
  await fieldOf(editor, 'Radius ry').fill('-2');
  await fieldOf(editor, 'Angle').fill('30');
  await page.keyboard.press('Enter');
  assert.deepEqual(await first(page), { ...LENS[0], angle: 30 });
  assert.equal(await editor.getByRole('alert').count(), 1);
});

test('a covariance waits for its other entries, and is not dropped in silence', async (t) => {
  const { page, editor } = await openEditor(t, 'covariance');
  for (const [name, text] of [
    [/xy$/, '3'],
    [/xx$/, '5'],
    [/yy$/, '5'],
  ]) {
    await fieldOf(editor, name).fill(text);
    await frames(page);
    assert.equal(await editor.getByRole('alert').count(), 0);
  }
  await fieldOf(editor, 'Label').focus();
  const { rx, ry } = await first(page);
  assert(Math.abs(Math.max(rx, ry) / Math.min(rx, ry) - 2) < 1e-12);

  await fieldOf(editor, /xy$/).fill('9');
  await fieldOf(editor, /xx$/).focus();
  await fieldOf(editor, 'Label').focus();
  await editor.getByText(/positive definite/).waitFor();
  await page.getByRole('button', { name: /^E₂/ }).click();
  await page.locator('.toast', { hasText: /not applied.*positive definite/ }).waitFor();
});

test('a shared link has the level of the covariances on screen', async (t) => {
  const { page, editor } = await openEditor(t, 'covariance');
  await fieldOf(editor, 'Confidence level').fill('90%');
  await page.keyboard.press('Enter');
  const link = await (await openDialog(page, 'Share')).getByRole('textbox').inputValue();
  const tab = await openTab(page, new URL(link).hash);
  assert.equal(await tab.$eval('vesica-figure', ({ scene }) => scene.confidence), 0.9);
});

test('Delete on a row of the list deletes it, and keeps the focus in the list', async (t) => {
  const page = await openSite(t, { url: `/site/#${LENS_LINK}` });
  await page.getByRole('button', { name: /^E₁/ }).press('Delete');
  assert.deepEqual(await ellipsesOf(page), [LENS[1]]);
  await page.locator('.ellipse:focus', { hasText: 'E₂' }).waitFor();
});
