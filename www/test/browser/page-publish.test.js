// The size and look of an exported picture, and PDF.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { extractText, getDocumentProxy } from 'unpdf';
import { init, toSVG } from '../../../dist/modules/index.js';
import { assertAccessible, openSite } from '../support/site.js';
import { LENS, choose, downloadBy, importText, openDialog, seeToast } from '../support/page.js';

const labelled = (...labels) => ({
  ellipses: LENS.map((ellipse, index) => ({ ...ellipse, label: labels[index] })),
});
const SCENE = { ...labelled('Мачта', 'σ₁² ≤ Ω'), version: 2, compare: ['s-procedure'] };

async function openExport(t, scene, options) {
  const page = await openSite(t, options);
  await importText(page, scene);
  return { page, dialog: await openDialog(page, 'Export') };
}

/** Sets each control that `settings` names. */
async function set(dialog, settings) {
  for (const [label, value] of Object.entries(settings)) {
    const control = dialog.getByLabel(label, { exact: true });
    if (typeof value === 'boolean') await control.setChecked(value);
    else if (typeof value === 'number') await enter(control, String(value));
    else await control.selectOption({ label: value });
  }
}

async function enter(field, text) {
  await field.fill(text);
  await field.press('Enter');
}

async function save(page, format) {
  await choose(page.getByRole('dialog'), format);
  return downloadBy(page, `Download ${format}`);
}

/** The compressed streams of a PDF, unpacked. */
function streamsOf(file) {
  const streams = file.toString('latin1').matchAll(/FlateDecode\n>>\nstream\n(.*?)\nendstream/gs);
  return Array.from(streams, ([, packed]) => String(inflateSync(Buffer.from(packed, 'latin1'))));
}

test('the dialog writes what toSVG writes, and previews each change', async (t) => {
  await init();
  const { page, dialog } = await openExport(t, SCENE);
  const scene = JSON.parse(await downloadBy(page, 'Scene JSON'));
  const previews = new Set();
  let options = {};
  const changes = [
    [{ Size: 'Slide, 16:9' }, { size: '16:9' }],
    [{ Size: 'Slide, 4:3' }, { size: '4:3' }],
    [
      { Size: 'Square', Background: 'White' },
      { size: 'square', background: 'white' },
    ],
    [{ Theme: 'Dark' }, { theme: 'dark', background: 'paper' }],
    [{ Background: 'Transparent' }, { background: 'transparent' }],
    [
      { Size: 'Journal column', 'Width in mm': 90 },
      { size: 'column', width: 90 },
    ],
    [{ Legend: true }, { legend: true }],
    [{ 'Crop to content': true }, { crop: true }],
    [
      { Size: 'Custom', Unit: 'in', Width: 7, Height: 5, 'Lines and letters': 'Larger' },
      { size: undefined, unit: 'in', width: 7, height: 5, weight: 1.8 },
    ],
  ];
  for (const [settings, change] of changes) {
    await set(dialog, settings);
    options = { ...options, ...change };
    assert.equal(String(await save(page, 'SVG')), toSVG(scene, options), JSON.stringify(options));
    previews.add(await dialog.locator('canvas').evaluate((canvas) => canvas.toDataURL()));
  }
  assert.equal(previews.size, changes.length);
});

test('long labels stay inside an SVG, whatever their letters', async (t) => {
  await init();
  const page = await openSite(t);
  for (const word of ['station ', 'NORTH QUAY ', 'MW', 'mw', 'ЩИТ ЮЖНЫЙ ', 'ΩΘΦ']) {
    const label = word.repeat(30).slice(0, 60).trim();
    await page.setContent(toSVG(labelled(label, label), { width: 420, height: 300 }));
    const spans = await page
      .locator('text', { hasText: word })
      .evaluateAll((texts) => texts.map((text) => text.getBBox()).map((it) => [it.x, it.width]));
    assert.ok(spans.length > 0, word);
    for (const [x, width] of spans) assert.ok(x >= 0 && x + width <= 420, `${word}: ${x}+${width}`);
  }
});

test('the picture follows the window while the dialog is open', async (t) => {
  const { page, dialog } = await openExport(t, SCENE);
  await page.setViewportSize({ width: 500, height: 800 });
  await dialog.getByText(/^500 × \d+ px$/).waitFor();
  assert.match(String(await save(page, 'SVG')), /^<svg [^>]* width="500"/);
});

test('a column is 85 mm wide, with its legend and no background, in PNG and TikZ', async (t) => {
  const { page, dialog } = await openExport(t, SCENE);
  await set(dialog, { Size: 'Journal column', Background: 'Transparent', Legend: true });
  await dialog.getByText('85 × 85 mm').waitFor();

  const file = await save(page, 'PNG');
  const { width, height, data } = PNG.sync.read(file);
  const perMetre = file.readUInt32BE(file.indexOf('pHYs') + 4);
  assert.deepEqual([width, height, Math.round((1000 * width) / perMetre)], [2008, 2008, 85]);
  assert.equal(data.at(-1), 0);
  const lastTenth = data.subarray(4 * width * Math.round(0.9 * height));
  assert(lastTenth.some((value, at) => at % 4 === 3 && value === 255));

  const tikz = String(await save(page, 'TikZ'));
  assert.match(tikz, /\\clip \(0,0\) rectangle \(241\.848,241\.848\);\n/);
  // The first thing painted is a line of the grid, and no background.
  assert.match(tikz.slice(tikz.indexOf('\\path[')), /^\\path\[draw/);
  assert.match(tikz, /\{Region\}/);
});

test('a PDF clips its inset once, with a rectangle', async (t) => {
  const { page } = await openExport(t, { ellipses: LENS, view: { cx: 0, cy: 0, extent: 30 } });
  const streams = streamsOf(await save(page, 'PDF')).join('');
  assert.equal(streams.match(/^\d+ \d+ (\d+) \1 re\nW n$/gm)?.length, 1);
});

test('a PDF has paths, each label once, and its fonts, which load only then', async (t) => {
  const requests = [];
  const beforeLoad = (page) => page.on('request', (request) => requests.push(request.url()));
  const { page, dialog } = await openExport(t, SCENE, { beforeLoad });
  await set(dialog, { Size: 'Journal column', 'Width in mm': 127, Legend: true });
  await choose(dialog, 'PDF');
  const forPdf = () => requests.filter((url) => /\/pdf-.*\.js$|\.ttf$/.test(url));
  assert.deepEqual(forPdf(), []);
  const file = await save(page, 'PDF');
  assert.equal(forPdf().length, 3);
  assert(requests.every((url) => new URL(url).origin === new URL(page.url()).origin));

  assert.equal(String(file).match(/\/FontFile2/g).length, 2);
  assert.doesNotMatch(String(file), /Helvetica|\/Subtype \/Image/);
  const pdf = await getDocumentProxy(new Uint8Array(file));
  const sheet = await pdf.getPage(1);
  assert.deepEqual([pdf.numPages, ...sheet.view], [1, 0, 0, 360, 360]);
  const drawing = streamsOf(file).find((stream) => stream.includes('\nBT\n'));
  for (const operator of [/ c$/m, /^\[[\d. ]+\] 0 d$/m]) assert.match(drawing, operator);
  const text = (await extractText(pdf)).text[0].replace(/\s/g, '');
  for (const label of ['Мачта', 'σ₁²≤Ω', 'Region']) assert.equal(text.split(label).length, 2, text);
});

test('a PDF is refused, with the characters that its fonts lack', async (t) => {
  const { page, dialog } = await openExport(t, labelled('円 a', 'ש円'));
  page.on('download', () => assert.fail('a file was saved'));
  await choose(dialog, 'PDF');
  await dialog.getByRole('button', { name: 'Download PDF' }).click();
  await seeToast(page, 'cannot set 円 (U+5186), ש (U+05E9); change the label');
});

test('a PDF whose fonts do not load says so, and works at the next try', async (t) => {
  const { page, dialog } = await openExport(t, SCENE, { allowErrors: [/Failed to load resource/] });
  await page.route('**/*.ttf', (route) => route.abort(), { times: 1 });
  await choose(dialog, 'PDF');
  await dialog.getByRole('button', { name: 'Download PDF' }).click();
  await seeToast(page, 'its fonts did not load');
  assert.match(String(await save(page, 'PDF')), /^%PDF-1\.4/);
});

test('a size that was typed and not entered is the size of the download', async (t) => {
  const { page, dialog } = await openExport(t, SCENE);
  await set(dialog, { Size: 'Custom' });
  await dialog.getByLabel('Width').fill('321');
  assert.match(String(await downloadBy(page, 'Download SVG')), /<svg[^>]* width="321"/);
});

test('a bad size is explained, and the dialog stays accessible on a phone', async (t) => {
  const { page, dialog } = await openExport(t, SCENE, { viewport: { width: 390, height: 844 } });
  await set(dialog, { Size: 'Custom', Width: 3 });
  await dialog.getByRole('alert').getByText('from 16 to 16384 px, but is 3').waitFor();
  assert.equal(await dialog.getByRole('button', { name: 'Download SVG' }).count(), 0);
  await assertAccessible(page);
  await enter(dialog.getByLabel('Width'), '');
  await dialog.getByText('width must be a number, but is empty').waitFor();
  await set(dialog, { Width: 96, Legend: true });
  await dialog.getByText('the legend does not fit').waitFor();

  await set(dialog, { Width: 960, Unit: 'mm' });
  await dialog.getByText('254 × 132.3 mm').waitFor();
  await choose(dialog, 'PNG');
  await assertAccessible(page);
  const body = dialog.locator('.dialog-body');
  assert(await body.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
});

test('a caption is typed in the dialog, and stays text beside formulas in every format', async (t) => {
  await init();
  const tex = String.raw`\mathcal{E}_{\text{prior}}^{\mathbf{k}} \boldsymbol{q}`;
  const { page, dialog } = await openExport(t, { ellipses: [{ ...LENS[0], tex }, LENS[1]] });
  await set(dialog, { Size: 'Slide, 4:3', Background: 'Transparent', Caption: true });
  const caption = `${'Two discs <b>&</b> 5% of their lens. '.repeat(4)}End`;
  await dialog.getByLabel('Text of the caption').fill(caption);
  const svg = String(await downloadBy(page, 'Download SVG'));
  await assertAccessible(page);

  const scene = JSON.parse(await downloadBy(page, 'Scene JSON'));
  assert.equal(scene.caption, caption);
  assert.equal(svg, toSVG(scene, { size: '4:3', background: 'transparent', caption: true }));
  assert.match(svg, />Two discs &lt;b&gt;&amp;/);
  assert.match(String(await save(page, 'TikZ')), /5\\%\\ of/);

  const pdf = await save(page, 'PDF');
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(pdf)));
  assert(text[0].replace(/\s+/g, ' ').endsWith(caption), text[0]);
  assert.equal(text[0].match(/prior/g).length, 1);
  for (const font of ['Regular', 'Bold', 'BoldItalic'])
    assert.match(pdf.toString('latin1'), new RegExp(`STIXTwoText-${font}\\s`));
});
