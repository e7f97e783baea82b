// The Explore tab and the toolbar.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { frames } from '../support/figure.js';
import { colourDistance, readPixels } from '../support/pixels.js';
import { openSite, unfold } from '../support/site.js';

const LENS = '-0.5 0 1 1 0; 0.5 0 1 1 0';
const LENS_AREA = (2 * Math.PI) / 3 - Math.sqrt(3) / 2;

const button = (page, name) => page.getByRole('button', { name, exact: true });
const read = (page, property) => page.$eval('vesica-figure', (el, name) => el[name], property);
const toClient = (page, point) => page.$eval('vesica-figure', (el, p) => el.toClient(...p), point);
const hintIs = (page, text) => page.locator('page-hint', { hasText: text }).waitFor();

async function show(page, ellipses) {
  await page.$eval('vesica-figure', (figure, text) => (figure.ellipses = text), ellipses);
  await frames(page);
}

async function openLens(t) {
  const page = await openSite(t, { viewport: { width: 1280, height: 1100 } });
  await show(page, LENS);
  return unfold(page);
}

async function area(page, name) {
  await frames(page);
  return page.getByRole('row', { name }).getByRole('cell').innerText();
}

async function enter(page, label, text) {
  await page.getByRole('textbox', { name: label }).fill(text);
  await page.keyboard.press('Enter');
  await frames(page);
}

test('the areas follow a drag, and nothing in the panel moves', async (t) => {
  const page = await openLens(t);
  assert.equal(await area(page, 'Region'), LENS_AREA.toPrecision(6));
  const layout = () =>
    page.$$eval('.areas td, page-legend, .ellipse', (all) =>
      all.map((element) => element.getBoundingClientRect().toJSON()),
    );

  await page.mouse.move(...(await toClient(page, [1.2, 0.2])));
  await page.mouse.down();
  await frames(page);
  const before = await layout();
  await page.mouse.move(...(await toClient(page, [0.7, 0.2])), { steps: 3 });
  assert(Number(await area(page, 'Region')) > 2);
  const { area: bound } = await read(page, 'result');
  assert.equal(await area(page, 'Bounding ellipse'), bound.toPrecision(6));
  const { cx } = (await read(page, 'ellipses'))[1];
  assert.equal(await page.getByLabel('Centre cx').inputValue(), String(cx));
  assert.deepEqual(await layout(), before);
  await page.mouse.up();
  assert.equal(await page.locator('page-hint').innerText(), '');

  await button(page, 'Undo').click();
  assert.equal(await area(page, 'Region'), LENS_AREA.toPrecision(6));
  await page.keyboard.press('Control+Shift+Z');
  assert.equal((await read(page, 'ellipses'))[1].cx, cx);
});

test('the first screen is calm: a sentence, a way into the lesson, and no method but one', async (t) => {
  const page = await openSite(t);
  assert.equal(await read(page, 'layers'), 'ellipses corners region arcs polygon bound labels');
  assert.doesNotMatch(await page.locator('body').innerText(), /S-procedure|YWCC16|Rejected/);
  await button(page, 'See how it is found').click();
  await page.getByRole('heading', { name: 'One ellipse for many' }).waitFor();
});

test('the gallery is one click from every tab, with the applications first', async (t) => {
  const page = await openSite(t);
  for (const name of ['Compare', 'Explore', 'Learn']) {
    await page.getByRole('tab', { name }).click();
    await button(page, 'Gallery').click();
    await page.locator('.learn-gallery button').first().click();
    await page.getByRole('heading', { name: 'Locating a sensor' }).waitFor();
  }
});

test('selecting an ellipse in the picture brings its fields into view', async (t) => {
  const page = await openSite(t, {
    viewport: { width: 1280, height: 560 },
    reducedMotion: 'reduce',
  });
  await show(page, LENS);
  await page.mouse.click(...(await toClient(page, [1.5, 0])));
  await page.waitForFunction(() => {
    const box = document.querySelector('.editor')?.getBoundingClientRect();
    return box?.top >= 0 && box.bottom <= innerHeight + 1;
  });
});

test('each method can be chosen, and m is offered where it matters', async (t) => {
  const page = await unfold(await openSite(t));
  for (const [name, method, usesM] of [
    ['Optimal', 'optimal', false],
    ['S-procedure', 's-procedure', false],
    ['Expanded', 'expanded', false],
    ['YWCC16', 'ywcc16', true],
    ['Tangent polygon', 'tangent-polygon', true],
  ]) {
    await page.getByRole('radio', { name }).check();
    assert.equal(await read(page, 'method'), method);
    await page
      .getByText(new RegExp(`^${name}: .*smallest possible`))
      .first()
      .waitFor();
    assert.equal(Number(await area(page, 'Ratio')) > 1, method !== 'optimal');
    assert.equal(
      await page.getByRole('slider', { name: 'Points per full turn' }).isEnabled(),
      usesM,
    );
  }
});

test('m runs from 0 to 4096, by the slider or exactly', async (t) => {
  const page = await openLens(t);
  for (const [key, m] of [
    ['ArrowRight', 9],
    ['End', 4096],
    ['Home', 0],
    ['ArrowRight', 1],
  ]) {
    await page.getByRole('slider', { name: 'Points per full turn' }).press(key);
    assert.equal(await read(page, 'm'), m);
  }
  await enter(page, 'Exact m', '1001');
  assert.equal(await read(page, 'm'), 1001);
  assert.equal(
    await page.getByRole('slider', { name: 'Points per full turn' }).getAttribute('aria-valuetext'),
    '1001',
  );

  await enter(page, 'Exact m', '4097');
  assert.match(await page.locator('#m-error').innerText(), /m must be .*4096/);
  assert.equal(await read(page, 'm'), 1001);
  await page.getByRole('slider', { name: 'Points per full turn' }).press('Home');
  await page.locator('#m-error').waitFor({ state: 'detached' });
  assert.equal(await page.getByLabel('Exact m').inputValue(), '0');
});

test('the legend switches layers', async (t) => {
  const page = await openLens(t);
  const [inside, outside] = [
    await toClient(page, [0.13, 0.33]),
    await toClient(page, [1.13, 0.33]),
  ];
  const fill = async () => {
    await frames(page);
    const pixels = await readPixels(page);
    return colourDistance(pixels.at(inside), pixels.at(outside));
  };
  await page.getByRole('checkbox', { name: 'Grid' }).uncheck();
  assert((await fill()) > 10);
  await page.getByRole('checkbox', { name: 'Region' }).uncheck();
  assert.equal(await fill(), 0);
  for (const box of await page.locator('.legend input').all()) await box.uncheck();
  assert.equal(await read(page, 'layers'), '');
});

test('says what is wrong with a scene, and what to do', async (t) => {
  const page = await openLens(t);
  await show(page, '0 0 9 9 0; -2 0 1 1 0; 2 0 1 1 0');
  await hintIs(page, 'Drag the marked ellipses');
  await page.getByText('No region: E₂ and E₃ have no point in common.').first().waitFor();
  const marked = page.locator('.ellipse', { hasText: 'no common point' }).locator('.name');
  assert.deepEqual(await marked.allInnerTexts(), ['E₂', 'E₃']);
  assert.equal(await area(page, 'Bounding ellipse'), '–');

  await show(page, '-1 0 1 1 0; 1 0 1 1 0');
  await hintIs(page, 'A point has no area');

  await show(page, '0 0 1 1 0; -2.2 0 3 3 0');
  await enter(page, 'Exact m', '0');
  await hintIs(page, 'One arc needed extra points');

  await page.getByRole('radio', { name: 'YWCC16' }).check();
  await hintIs(page, 'Try a larger m');
});

test('takes exact numbers, and refuses bad ones in place', async (t) => {
  const page = await openLens(t);
  await page.getByRole('button', { name: /^E₂/ }).click();
  await enter(page, 'Centre cx', '−0.12345678901234566');
  await page.getByLabel('Angle').fill('30');
  await page.keyboard.press('Tab');
  const edited = { cx: -0.12345678901234566, cy: 0, rx: 1, ry: 1, angle: 30 };
  assert.deepEqual((await read(page, 'ellipses'))[1], edited);

  for (const [text, cause] of [
    ['', /ry must be a number, but is empty/],
    ['0x10', /ry must be a number, but is “0x10”/],
    ['1,5', /no comma/],
    ['-2', /ry must be a positive/],
    ['1e999', /ry must be .*finite/],
  ]) {
    await enter(page, 'Radius ry', text);
    assert.match(await page.locator('#ry-error').innerText(), cause);
    assert.equal(await page.locator('[aria-invalid=true]').inputValue(), text);
    assert.deepEqual((await read(page, 'ellipses'))[1], edited);
  }
  await page.keyboard.press('Escape');
  await page.locator('#ry-error').waitFor({ state: 'detached' });
  assert.equal(await page.getByLabel('Radius ry').inputValue(), '1');
});

test('labels, colours, duplicates and deletes, and keeps the focus in the list', async (t) => {
  const page = await openLens(t);
  const names = () => page.locator('.ellipse .name').allInnerTexts();
  const label = '<b>mast</b>';
  await page.getByRole('button', { name: /^E₁/ }).click();
  await enter(page, 'Label', label);
  assert.deepEqual(await names(), [label, 'E₂']);

  await page.getByLabel('Colour', { exact: true }).fill('#123456');
  assert.equal((await read(page, 'ellipses'))[0].color, '#123456');
  await button(page, 'Use the palette’s colour').click();
  assert.equal((await read(page, 'ellipses'))[0].color, undefined);

  await button(page, `Duplicate ${label}`).press('Enter');
  await page.locator('li:nth-child(3).open .ellipse:focus').waitFor();
  for (const left of [2, 1]) {
    await page.getByRole('button', { name: /^Delete ./ }).press('Enter');
    await page.locator(`li:nth-child(${left}):last-child .ellipse:focus`).press('Enter');
  }
  await page.getByRole('button', { name: /^Delete ./ }).press('Enter');
  await hintIs(page, 'Add an ellipse');
  await page.keyboard.press('Enter');
  await frames(page);
  assert.deepEqual(await names(), ['E₁']);
});

test('the toolbar zooms and fits', async (t) => {
  const page = await openLens(t);
  const scale = async () => (await toClient(page, [1, 0]))[0] - (await toClient(page, [0, 0]))[0];
  const fitted = await scale();
  for (const [name, change] of [
    ['Zoom in', 1],
    ['Fit all', 0],
    ['Zoom out', -1],
    ['Fit the region', 1],
  ]) {
    await button(page, name).click();
    assert.equal(Math.sign((await scale()) - fitted), change, name);
  }
});

test('the list stays one page long at 100,000 ellipses, and refuses one more', async (t) => {
  const page = await openSite(t);
  await page.$eval('vesica-figure', (figure) => {
    figure.layers = 'region';
    const circle = (_, i) => ({ cx: 0, cy: 0, rx: 1 + i, ry: 1 + i });
    figure.ellipses = Array.from({ length: 100_000 }, circle);
  });
  await page.getByText('1–8 of 100,000').waitFor();
  await button(page, 'Later ellipses').click();
  await page.getByText('9–16 of 100,000').waitFor();
  await enter(page, 'Go to ellipse', '100001');
  assert.match(await page.locator('#go-to-error').innerText(), /from 1 to 100,000/);
  await enter(page, 'Go to ellipse', '76,543');
  assert.equal(await page.getByLabel('Radius rx').inputValue(), '76543');
  assert.equal(await page.locator('.ellipse').count(), 8);

  await button(page, 'Add an ellipse').click();
  await page.locator('.toast', { hasText: /limit is 100,?000/ }).waitFor();
});

test('a marked point is listed, edited and deleted, and the others keep their names', async (t) => {
  const page = await openLens(t);
  await page.$eval('vesica-figure', (figure) => {
    figure.scene = { ellipses: figure.ellipses, points: [{ x: 0, y: 2 }] };
  });
  const looks = () =>
    page.$$eval('.ellipse', (rows) =>
      rows.map((row) => [row.querySelector('.name').innerText, row.firstElementChild.style.color]),
    );
  await page.getByRole('button', { name: /^Point 1/ }).click();
  assert.equal(await page.getByLabel('Colour', { exact: true }).count(), 0);
  await enter(page, 'y', '1.5');
  assert.deepEqual((await read(page, 'scene')).points, [{ x: 0, y: 1.5 }]);

  const [, second, point] = await looks();
  await page.getByRole('button', { name: /^E₁/ }).click();
  await button(page, 'Delete E₁').click();
  await page.getByRole('button', { name: /^E₁/ }).waitFor({ state: 'detached' });
  assert.deepEqual(await looks(), [second, point]);
  await page.reload();
  await page.getByRole('button', { name: /^Point 1/ }).click();
  assert.deepEqual(await looks(), [second, point]);

  await button(page, 'Delete Point 1').click();
  assert.equal((await read(page, 'scene')).points, undefined);
});
