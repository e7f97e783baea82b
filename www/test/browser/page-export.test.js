import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { bound, init, parse } from '../../../dist/modules/index.js';
import { assertAccessible, openSite } from '../support/site.js';
import {
  LENS,
  LENS_LINK,
  choose,
  closeDialog,
  downloadBy,
  edit,
  importText,
  openDialog,
  seeToast,
} from '../support/page.js';

const LABELS = ['<b>&amp; "x"', String.raw`=\bye} 5% σ₁ Zoë 円`];
const SCENE = {
  version: 1,
  ellipses: [
    { cx: -0.9, cy: -0.25, rx: 2.7, ry: 1.3, angle: 24, label: LABELS[0], color: '#8800aa' },
    { cx: 0.85, cy: 0, rx: 2.7, ry: 1.7, angle: -36, label: LABELS[1] },
    { cx: 0.25, cy: 0.75, rx: 2.4, ry: 1.45, angle: 8 },
  ],
};
const FORMULAS = {
  version: 2,
  ellipses: SCENE.ellipses.map((ellipse, index) => ({
    ...ellipse,
    tex: [String.raw`\mathcal{E}_0^\top`, String.raw`\hat{\mathbf{x}}_{k|k-1}`, ''][index],
  })),
  names: { region: { tex: String.raw`\tfrac1n \sqrt{\Sigma} \oplus \mathbb{B}` } },
};
/** The lens's upper corner, with circles 10¹¹ pixels wide. */
const DEEP = { version: 1, ellipses: LENS, view: { cx: 0, cy: Math.sqrt(0.75), extent: 1e-8 } };

/** The pixels of the figure's own canvas. */
async function canvasOf(page) {
  const url = await page
    .locator('#stage > vesica-figure canvas')
    .first()
    .evaluate(async (canvas) => {
      await new Promise(requestAnimationFrame);
      return canvas.toDataURL();
    });
  return PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
}

/** The browser's drawing of an SVG file. It fails unless the file is well-formed. */
async function draw(page, svg) {
  const url = await page.evaluate(async (text) => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
    await image.decode();
    const { width, height } = image;
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d').drawImage(image, 0, 0);
    return canvas.toDataURL();
  }, String(svg));
  return PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
}

/** How many pixels of either picture have no like colour within one pixel in the other. */
function strays(a, b) {
  assert.deepEqual([a.width, a.height], [b.width, b.height]);
  const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => 4 * (dy * a.width + dx)));
  // Smoothing may give any colour between those of the neighbours.
  const isStray = (from, to, at) => {
    if (Math.abs(from[at] - to[at]) <= 48) return false;
    const near = around.map((offset) => to[at + offset] ?? to[at]);
    return from[at] < Math.min(...near) - 48 || from[at] > Math.max(...near) + 48;
  };
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    count += [at, at + 1, at + 2].some(
      (i) => isStray(a.data, b.data, i) || isStray(b.data, a.data, i),
    );
  }
  return count;
}

for (const [name, scene, colorScheme] of [
  ['every layer', SCENE, 'light'],
  ['dashes, in the dark', { ...SCENE, method: 'expanded' }, 'dark'],
  ['formulas', FORMULAS, 'light'],
  ['a deep zoom', DEEP, 'light'],
  ['a step of the lesson', { ...SCENE, step: 5 }, 'light'],
]) {
  test(`the SVG and the PNG match the canvas: ${name}`, async (t) => {
    const page = await openSite(t, { colorScheme, reducedMotion: 'reduce' });
    // On screen a label gives way to the toolbar, which an export does not have.
    await page.locator('page-toolbar').evaluate((toolbar) => (toolbar.style.display = 'none'));
    const other = await canvasOf(page);
    await importText(page, scene);
    const dialog = await openDialog(page, 'Export');
    const canvas = await canvasOf(page);
    const svg = await draw(page, await downloadBy(page, 'Download SVG'));
    await choose(dialog, 'PNG');
    await choose(dialog, '1×');
    const png = PNG.sync.read(await downloadBy(page, 'Download PNG'));
    // Less than one dot or letter.
    for (const count of [strays(svg, canvas), strays(png, canvas)])
      assert(count < 25, `${count} pixels differ`);
    assert(strays(svg, other) > 250);
  });
}

test('handles stay out of pictures, labels stay text, and a PNG has a limit', async (t) => {
  const page = await openSite(t);
  await importText(page, SCENE);
  await openDialog(page, 'Export');
  const svg = String(await downloadBy(page, 'Download SVG'));
  const texts = await page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, 'image/svg+xml');
    return [...file.querySelectorAll('text')].map((node) => node.textContent);
  }, svg);
  assert(
    LABELS.every((label) => texts.includes(label)),
    String(texts),
  );

  await closeDialog(page);
  const resting = await canvasOf(page);
  await page.mouse.click(
    ...(await page.$eval('vesica-figure', (figure) => figure.toClient(-2.5, -1))),
  );
  assert(strays(await canvasOf(page), resting) > 25);
  const dialog = await openDialog(page, 'Export');
  assert.equal(String(await downloadBy(page, 'Download SVG')), svg);

  await choose(dialog, 'PNG');
  await choose(dialog, '3×');
  assert.equal(PNG.sync.read(await downloadBy(page, 'Download PNG')).width, 3 * resting.width);
  await choose(dialog, '8×');
  await dialog.getByText('past the limit').waitFor();
  assert(await dialog.getByRole('button', { name: 'Download PNG' }).isDisabled());
});

const noTex =
  spawnSync('kpsewhich', ['tikz.sty']).status !== 0 && 'needs pdflatex with TikZ (TeX Live)';

/** Compiles a document, and returns what pdflatex says of it. */
function pdflatex(t, documentClass, body) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'vesica-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  const notes = String.raw`\documentclass{${documentClass}}\usepackage{tikz}\begin{document}${body}\end{document}`;
  writeFileSync(path.join(cwd, 'notes.tex'), notes);
  const { status, stdout } = spawnSync('pdflatex', ['-halt-on-error', 'notes'], {
    cwd,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stdout.slice(-1500));
  return stdout;
}

test('pdflatex compiles the TikZ, whatever the labels or the zoom', { skip: noTex }, async (t) => {
  // ASCII, the control codes, Latin, Greek, Cyrillic, punctuation, and letters past 16 bits.
  const codes = [
    [1, 0x180],
    [0x390, 0x420],
    [0x2000, 0x2090],
    [0x1f600, 0x1f604],
  ].flatMap(([from, to]) => Array.from({ length: to - from }, (_, i) => from + i));
  const alphabet = Array.from({ length: Math.ceil(codes.length / 40) }, (_, i) => ({
    ...LENS[0],
    cy: i / 4,
    label: String.fromCodePoint(...codes.slice(40 * i, 40 * i + 40)),
  }));

  const page = await openSite(t);
  let body = '';
  for (const scene of [
    { ...SCENE, method: 'expanded' },
    DEEP,
    { version: 1, ellipses: alphabet },
  ]) {
    await importText(page, scene);
    await choose(await openDialog(page, 'Export'), 'TikZ');
    body += `\\noindent\n${await downloadBy(page, 'Download TikZ')}\\newpage\n`;
    await closeDialog(page);
  }
  const stdout = pdflatex(t, 'article', body);
  assert.match(stdout, /\(3 pages/);
  assert.doesNotMatch(stdout, /Overfull/);
});

const noBeamer = noTex || (spawnSync('kpsewhich', ['beamer.cls']).status !== 0 && 'needs Beamer');

test('a Cyrillic label compiles in a Beamer frame', { skip: noBeamer }, async (t) => {
  const page = await openSite(t);
  await importText(page, { version: 1, ellipses: [{ ...LENS[0], label: 'Мачта #1' }, LENS[1]] });
  await choose(await openDialog(page, 'Export'), 'TikZ');
  const frame = String.raw`\begin{frame}${await downloadBy(page, 'Download TikZ')}\end{frame}`;
  assert.match(pdflatex(t, 'beamer', frame), /\(1 page/);
});

test('the scene, the results and the bound are exported with every digit', async (t) => {
  await init();
  const page = await openSite(t, { permissions: ['clipboard-read', 'clipboard-write'] });
  await importText(page, SCENE);
  const result = await page.$eval('vesica-figure', (figure) => figure.result);
  const dialog = await openDialog(page, 'Export');
  assert.deepEqual(parse(await downloadBy(page, 'Scene JSON')).ellipses, SCENE.ellipses);
  assert.deepEqual(parse(await downloadBy(page, 'Ellipses CSV')).ellipses, SCENE.ellipses);
  assert.deepEqual(JSON.parse(await downloadBy(page, 'Results JSON')).bound, result);
  const table = String(await downloadBy(page, 'Results CSV'));
  assert(table.includes(`,${result.area},`) && table.includes(String.raw`'=\bye`));

  const codes = new Set();
  for (const form of [/^Square root/, /^B,/, /^A,/, /^Covariance/]) {
    for (const language of ['NumPy', 'MATLAB', 'LaTeX']) {
      await choose(dialog, form);
      await choose(dialog, language);
      codes.add(await dialog.getByLabel('The bound as code').inputValue());
    }
  }
  assert.equal(codes.size, 12);
  assert([...codes][0].includes(String(result.ellipse.cx)));
  await dialog.getByRole('button', { name: 'Copy code' }).click();
  await dialog.getByText('Copied').waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), [...codes].at(-1));

  await choose(dialog, 'The inputs');
  const inputs = parse(await dialog.getByLabel('The inputs as code').inputValue());
  assert.deepEqual(
    inputs.ellipses.map(({ cx, cy }) => [cx, cy]),
    SCENE.ellipses.map(({ cx, cy }) => [cx, cy]),
  );
});

test('Share copies the link without the clipboard API, or else selects it', async (t) => {
  const page = await openSite(t, { url: `/site/#${LENS_LINK}`, permissions: ['clipboard-read'] });
  await page.evaluate(
    () => (navigator.clipboard.writeText = () => Promise.reject(new Error('no'))),
  );
  const dialog = await openDialog(page, 'Share');
  await dialog.getByRole('button', { name: 'Copy link' }).click();
  await dialog.getByText('Copied').waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), page.url());

  await page.evaluate(() => (document.execCommand = () => false));
  await dialog.getByRole('button', { name: 'Copy link' }).click();
  await seeToast(page, 'blocked the clipboard');
  const selected = await page.evaluate(() => {
    const { value, selectionStart, selectionEnd } = document.activeElement;
    return value.slice(selectionStart, selectionEnd);
  });
  assert.equal(selected, page.url());
});

for (const [colorScheme, viewport] of [
  ['light', { width: 1440, height: 900 }],
  ['dark', { width: 390, height: 844 }],
]) {
  test(`every dialog is accessible and fits: ${colorScheme}`, async (t) => {
    const page = await openSite(t, { colorScheme, viewport });
    await edit(page, 4);
    for (const name of ['Import', 'Export', 'Share', 'Embed']) {
      const body = (await openDialog(page, name)).locator('.dialog-body');
      await assertAccessible(page);
      assert(
        await body.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth),
        name,
      );
      await closeDialog(page);
    }
  });
}

test('in the lesson, the bound and the results are those of the step, by name', async (t) => {
  await init();
  const page = await openSite(t);
  await importText(page, { ...SCENE, method: 's-procedure', m: 8, step: 8 });
  const polygon = bound(SCENE.ellipses, { method: 'tangent-polygon', m: 8 });
  await page.locator('.learn-page').waitFor();
  const dialog = await openDialog(page, 'Export');
  await dialog.getByText('Tangent polygon with m = 8, as in step 8.').waitFor();
  assert((await dialog.getByRole('textbox').inputValue()).includes(polygon.ellipse.cx));
  const results = JSON.parse(await downloadBy(page, 'Results JSON'));
  assert.deepEqual([results.method, results.bound.ellipse], ['tangent-polygon', polygon.ellipse]);
  assert.equal(JSON.parse(await downloadBy(page, 'Scene JSON')).method, 's-procedure');
  await closeDialog(page);

  // Past the five substeps of step 8, and round 0.
  for (let count = 0; count < 6; count++) await page.keyboard.press('PageDown');
  await (await openDialog(page, 'Export')).getByText('as in round 1 of step 9').waitFor();
  assert(JSON.parse(await downloadBy(page, 'Results JSON')).bound.area < polygon.area);
});

test('the preview shows a step at rest, however soon it is opened', async (t) => {
  const page = await openSite(t, { beforeLoad: (it) => it.clock.install() });
  await page.getByRole('tab', { name: 'Learn' }).click();
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.getByRole('button', { name: /^Step 8/ }).click();
  async function preview() {
    const dialog = await openDialog(page, 'Export');
    const picture = await dialog.locator('canvas').evaluate((canvas) => canvas.toDataURL());
    await page.clock.runFor(2000);
    await closeDialog(page);
    return picture;
  }
  assert((await preview()) === (await preview()));
});
