import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { openPage } from '../support/browser.js';
import { assertAccessible, openSite } from '../support/site.js';
import { LENS, choose, downloadBy, importText, openDialog, seeToast } from '../support/page.js';

const SETTINGS = {
  version: 1,
  method: 'ywcc16',
  m: 5,
  layers: ['ellipses', 'bound'],
  view: { cx: 1, cy: 2, extent: 9 },
};
/** They are apart, so the sentence in the tag names them. */
const LABELLED = [
  { ...LENS[0], cx: -3, label: '</vesica-figure><b>"&', color: '#8800aa' },
  { ...LENS[1], label: '</script>{{ é }}' },
];

const stateOf = (locator) =>
  locator.evaluate(async (figure) => {
    await figure.ready;
    const { ellipses, method, m, layers, view, theme, readOnly } = figure;
    return { ellipses, method, m, layers, view, theme, readOnly, children: figure.children.length };
  });

const expected = (ellipses) => ({
  ellipses,
  method: 'ywcc16',
  m: 5,
  layers: 'ellipses bound',
  view: '1 2 9',
  theme: 'dark',
  readOnly: true,
  children: 0,
});

async function openEmbed(t, ellipses, options) {
  const page = await openSite(t, options);
  await importText(page, { ...SETTINGS, ellipses });
  const dialog = await openDialog(page, 'Embed');
  await choose(dialog, 'Dark');
  await choose(dialog, 'Read-only');
  return { page, dialog };
}

for (const [name, ellipses] of Object.entries({ plain: LENS, labelled: LABELLED })) {
  test(`the preview and the tag show a ${name} scene`, async (t) => {
    const { page, dialog } = await openEmbed(t, ellipses);
    assert.deepEqual(await stateOf(dialog.locator('vesica-figure')), expected(ellipses));
    const html = await dialog.getByRole('textbox', { name: 'HTML' }).inputValue();
    const files = { '/vesica.js': await downloadBy(page, 'vesica.js') };
    const host = await openPage(t, { html, files });
    assert.deepEqual(await stateOf(host.locator('vesica-figure')), expected(ellipses));
  });
}

test('the iframe shows the scene on another site', async (t) => {
  const { dialog } = await openEmbed(t, LABELLED);
  await choose(dialog, 'Iframe');
  const host = await openPage(t, {
    html: await dialog.getByRole('textbox', { name: 'HTML' }).inputValue(),
  });
  const figure = host.frameLocator('iframe').locator('vesica-figure');
  assert.deepEqual(await stateOf(figure), expected(LABELLED));
  assert.deepEqual(await figure.evaluate((it) => [it.clientWidth, it.clientHeight]), [640, 480]);
});

test('the tag and the iframe pass on a list of controls, and what is switched off', async (t) => {
  const { page, dialog } = await openEmbed(t, LENS);
  await choose(dialog, 'Custom');
  await dialog.getByRole('checkbox', { name: 'Slider for m' }).check();
  for (const name of ['State the result', 'Magnify a small region'])
    await dialog.getByRole('checkbox', { name }).uncheck();
  await assertAccessible(page);
  const code = dialog.getByRole('textbox', { name: 'HTML' });
  assert.match(await code.inputValue(), / controls="reset m" hide="result inset" /);

  await choose(dialog, 'Iframe');
  const host = await openPage(t, { html: await code.inputValue() });
  for (const within of [dialog, host.frameLocator('iframe')]) {
    const figure = within.locator('vesica-figure');
    await figure.getByRole('slider', { name: 'points per full turn' }).waitFor();
    assert.equal(await figure.getByRole('button').count(), 1);
    assert.equal(await figure.evaluate((it) => it.hide), 'result inset');
  }
});

test('the HTML file opens from a disk, and asks for nothing else', async (t) => {
  const { page, dialog } = await openEmbed(t, LABELLED);
  await choose(dialog, 'HTML file');
  const folder = mkdtempSync(path.join(tmpdir(), 'vesica-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'figure.html');
  writeFileSync(file, await downloadBy(page, 'Download HTML'));

  const [url, requests] = [pathToFileURL(file).href, []];
  const beforeLoad = (tab) => tab.on('request', (request) => requests.push(request.url()));
  const host = await openPage(t, { url, beforeLoad });
  assert.deepEqual(await stateOf(host.locator('vesica-figure')), expected(LABELLED));
  assert.deepEqual(requests, [url]);
});

test('a site without vesica.js says so, and saves no broken file', async (t) => {
  const { page, dialog } = await openEmbed(t, LENS, { allowErrors: [/404/] });
  await page.route('**/vesica.js', (route) => route.fulfill({ status: 404 }));
  await choose(dialog, 'HTML file');
  await dialog.getByRole('button', { name: 'Download HTML' }).click();
  await seeToast(page, 'Could not load vesica.js');
});
