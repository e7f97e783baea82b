// What the tests of saving, importing, exporting and embedding share.

import { readFile } from 'node:fs/promises';

export const LENS = [
  { cx: -0.5, cy: 0, rx: 1, ry: 1, angle: 0 },
  { cx: 0.5, cy: 0, rx: 1, ry: 1, angle: 0 },
];
/** A link to `LENS`. */
export const LENS_LINK = 'scene=1.AQj_HwAAArEBACAgAAChAQAgIAAA-CVn5w';

export const ellipsesOf = (page) => page.$eval('vesica-figure', (figure) => figure.ellipses);

export const ready = (page) => page.waitForSelector('body[data-state=ready]');

export async function reload(page) {
  await page.reload();
  await ready(page);
}

/** Another tab of the same browser, on the same site. */
export async function openTab(page, fragment = '') {
  const tab = await page.context().newPage();
  await tab.goto(new URL(`/site/${fragment}`, page.url()).href);
  await ready(tab);
  return tab;
}

export function untilCount(page, count) {
  return page.waitForFunction(
    (expected) => document.querySelector('vesica-figure').ellipses.length === expected,
    count,
  );
}

/** Sets the scene to `count` circles, and waits until that is in the address. */
export async function edit(page, count) {
  const before = page.url();
  await page.$eval(
    'vesica-figure',
    (figure, list) => void (figure.ellipses = list),
    circles(count),
  );
  await page.waitForURL((url) => url.href !== before);
}

export function circles(count) {
  return Array.from({ length: count }, (_, i) => ({
    cx: Math.cos(i),
    cy: Math.sin(i),
    rx: Math.PI,
    ry: Math.PI,
    angle: 0,
  }));
}

export async function openDialog(page, name) {
  await page.locator('#actions').getByRole('button', { name }).click();
  return page.getByRole('dialog', { name });
}

export async function closeDialog(page) {
  await page.keyboard.press('Escape');
  await page.waitForSelector('dialog', { state: 'detached' });
}

export async function importText(page, text) {
  const dialog = await openDialog(page, 'Import');
  await dialog.getByRole('textbox').fill(typeof text === 'string' ? text : JSON.stringify(text));
  await dialog.getByRole('button', { name: 'Import text' }).click();
  await dialog.waitFor({ state: 'detached' });
}

export const choose = (dialog, name) => dialog.getByRole('radio', { name, exact: true }).check();

/** Presses a button of the open dialog, and returns the bytes of the file that it saves. */
export async function downloadBy(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('dialog').getByRole('button', { name }).click(),
  ]);
  return readFile(await file.path());
}

export const seeToast = (page, text) => page.locator('.toast', { hasText: text }).waitFor();

/** The number of ellipses in each saved scene, newest first, as the Import dialog lists them. */
export async function savedCounts(page) {
  const dialog = await openDialog(page, 'Import');
  await dialog.locator('saved-list [aria-busy=false]').waitFor();
  const titles = await dialog.getByRole('button', { name: /^[\d,]+ ellipses/ }).allInnerTexts();
  await closeDialog(page);
  return titles.map((title) => parseInt(title.replace(',', '')));
}
