// The element's own buttons, slider and legend.

import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { bound, init, parse } from 'vesica';
import { drag, frames, openFigure, press, SCRIPT, tag, toClient } from '../support/figure.js';
import { assertAccessible } from '../support/site.js';

before(init);

const takeEvents = (page) => page.evaluate(() => events.splice(0));

test('compact controls zoom, fit and reset, and a reset can be undone', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('view="0 0 3" m="8"'));
  const scene = () => page.evaluate(() => figure.scene);
  const first = await scene();
  await press(page, 'Zoom in');
  assert.equal((await scene()).view.extent.toFixed(9), '2.000000000');
  await press(page, 'Zoom out');
  assert.equal((await scene()).view.extent.toFixed(9), '3.000000000');
  await press(page, 'Fit all');
  assert.equal((await scene()).view, undefined);
  assert.deepEqual(await takeEvents(page), []);

  await drag(page, [1.1, 0.3], [1.4, 0.3]);
  const dragged = await scene();
  await takeEvents(page);
  await press(page, 'Reset');
  assert.deepEqual([await scene(), await takeEvents(page)], [first, ['input', 'change']]);
  await page.locator('[part=canvas]').press('Control+z');
  assert.deepEqual(await scene(), dragged);

  assert.equal(await page.getByRole('link').count(), 0);
  await page.evaluate(() => void (figure.controls = 'none'));
  assert.equal(await page.getByRole('button').count(), 0);
});

test('the link opens the scene on screen in the page that the author names', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('page="tool/?lang=en#old" method="optimal"'), {
    files: { '/tool/index.html': '<title>Tool</title>' },
  });
  await drag(page, [1.1, 0.3], [1.4, 0.3]);
  const [opened] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Open in the full page' }).click(),
  ]);
  await opened.waitForURL(/\/tool\/\?lang=en#scene=/);
  const { ellipses, method } = parse(opened.url());
  assert.deepEqual([ellipses, method], [await page.evaluate(() => figure.ellipses), 'optimal']);

  for (const address of [
    'javascript:void 0',
    ' JaVa\nScript:void 0',
    'data:text/html,',
    'http://',
  ]) {
    await page.evaluate((text) => void (figure.page = text), address);
    assert.match(await page.getByRole('alert').textContent(), /page must be an http/);
    assert.equal(await page.locator('a').count(), 0);
  }
});

test('a scene too large for a link says so', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('page="site/" layers=""'));
  await page.evaluate(() => {
    const disc = (_, k) => ({ cx: k + Math.PI, cy: Math.sin(k), rx: Math.E, ry: Math.SQRT2 });
    figure.ellipses = Array.from({ length: 25_000 }, disc);
  });
  await page.getByRole('link').press('Enter');
  assert.match(await page.getByRole('alert').textContent(), /too large for a link/);
  assert.equal(page.context().pages().length, 1);
});

test('full controls set the method, m, layers and step, and edit', async (t) => {
  const host = '<script>keys = []; onkeydown = ({ key }) => void keys.push(key)</script>';
  const page = await openFigure(
    t,
    SCRIPT + host + tag('controls="full" m="8" style="width: 700px"'),
  );
  const slider = page.getByRole('slider', { name: 'points per full turn' });
  await slider.press('ArrowRight');
  assert.deepEqual(await page.evaluate(() => [figure.m, keys]), [9, []]);
  assert.deepEqual(await takeEvents(page), ['input', 'change']);

  await slider.hover();
  await page.mouse.down();
  await slider.hover({ position: { x: 20, y: 10 } });
  await page.mouse.up();
  assert.deepEqual(await takeEvents(page), ['input', 'input', 'change']);

  await page.getByRole('combobox', { name: 'Method' }).selectOption({ label: 'Optimal' });
  assert.deepEqual(await takeEvents(page), ['input', 'change']);
  await slider.waitFor({ state: 'hidden' });
  await page.getByRole('checkbox', { name: 'Contact points' }).uncheck();
  const { method, layers } = await page.evaluate(() => figure.scene);
  assert.deepEqual([method, layers.includes('contact-points')], ['optimal', false]);
  const lacks = ['arc-points', 'tangents', 'polygon'];
  assert.equal(await page.getByRole('checkbox').count(), layers.length + 1 - lacks.length);

  const edits = { 'Add an ellipse': 3, 'Delete what is selected': 2, Undo: 3, Redo: 2 };
  for (const [name, count] of Object.entries(edits)) {
    await press(page, name);
    assert.equal(await page.evaluate(() => figure.ellipses.length), count, name);
  }

  await page.evaluate(() => void Object.assign(figure, { step: 10, readOnly: true }));
  await page.getByRole('button', { name: 'Next step', disabled: true }).waitFor();
  assert.equal(await page.getByRole('button', { name: /^(Add|Delete)/ }).count(), 0);
  const picture = async () => (await frames(page), page.locator('[part=canvas]').screenshot());
  const hidden = await picture();
  await press(page, 'Reveal the optimum');
  assert(!hidden.equals(await picture()));
  await page.getByRole('button', { name: 'Reveal the optimum', pressed: true }).click();
  assert(hidden.equals(await picture()));
});

/** The names of the controls on show. */
async function shownControls(page) {
  await frames(page);
  const controls = page.locator(':is(button, select, input, a):visible');
  return controls.evaluateAll((all) =>
    all.map((it) => it.ariaLabel ?? (it.labels?.[0] ?? it).textContent).join('; '),
  );
}

test('controls takes a list, and shows only what applies', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('controls="reset, m"'));
  const M = 'm, points per full turn';
  const COMPACT = 'Zoom in; Zoom out; Fit all; Reset';
  assert.equal(await shownControls(page), `Reset; ${M}`);
  for (const [wish, expected, preset] of [
    [{ method: 'optimal' }, 'Reset', 'full'],
    [{ compare: 'ywcc16' }, `Reset; ${M}`, 'full'],
    [{ controls: ['fit', 'method', 'undo'] }, 'Fit all; Method; Undo; Redo', 'full'],
    [{ readOnly: true }, 'Fit all; Method', 'full'],
    [{ controls: 'reveal' }, '', 'full'],
    [{ step: 10 }, 'Reveal the optimum', 'full'],
    [
      { controls: 'full' },
      `${COMPACT}; Previous step; Next step; Reveal the optimum; Undo; Redo; Grid`,
      'full',
    ],
    [{ controls: 'compact m', step: 5 }, `${COMPACT}; ${M}`, 'full'],
    [{ controls: 'zoom' }, 'Zoom in; Zoom out', 'compact'],
    [{ controls: [] }, '', 'none'],
    [{ controls: true }, COMPACT, 'compact'],
    [{ controls: false }, '', 'none'],
    [{ controls: '' }, COMPACT, 'compact'],
  ]) {
    const reads = await page.evaluate((it) => Object.assign(figure, it).controls, wish);
    assert.deepEqual([await shownControls(page), reads], [expected, preset], JSON.stringify(wish));
    const hasPanel = /Method|Reveal|m, points/.test(expected);
    assert.equal(await page.locator('[part=panel]').isVisible(), hasPanel);
  }
  await page.evaluate(() => void (figure.controls = 'reset slider'));
  assert.match(await page.getByRole('alert').textContent(), /zoom, .* or legend, but is "slider"/);
  assert.equal(await shownControls(page), COMPACT);
});

test('hide switches off the result, in speech too, and the inset', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('hide="result" view="0 0 20"'));
  const [canvas, sentence] = ['canvas', 'caption'].map((part) => page.locator(`[part=${part}]`));
  assert(await sentence.isHidden());
  for (const key of ['n', 'ArrowUp']) await canvas.press(key);
  const spoken = await page.getByRole('status').filter({ hasText: 'area' }).textContent();
  assert.doesNotMatch(spoken, /smallest/);

  const viewAfterEnter = async (hide) => {
    await page.evaluate((it) => void Object.assign(figure, it), { hide, view: '0 0 20' });
    await frames(page);
    await canvas.press('Enter');
    return page.evaluate(() => figure.scene.view.extent);
  };
  assert.equal(await viewAfterEnter(['inset']), 20);
  assert(await sentence.isVisible());
  assert((await viewAfterEnter(null)) < 5);
  await page.evaluate(() => void (figure.hide = 'grid'));
  assert.match(await page.getByRole('alert').textContent(), /result or inset, but is "grid"/);
});

test('the controls are accessible in both themes, and fit a phone', async (t) => {
  const figure = tag('controls="full" page="site/" step="2" layers="arcs bound" m="x"');
  const page = await openFigure(t, `${SCRIPT}<main><h1>A lens</h1>${figure}</main>`, {
    viewport: { width: 320, height: 800 },
  });
  for (const theme of ['light', 'dark']) {
    await page.evaluate((name) => void (figure.theme = name), theme);
    await frames(page);
    await assertAccessible(page);
  }
  for (const control of await page.locator(':is(button, a, select, input):visible').all()) {
    const { x, width, height } = await control.boundingBox();
    assert(x >= 8 && x + width <= 312 && Math.min(width, height) >= 24, `${[x, width, height]}`);
  }
});

test('the lesson goes through the repair and each round, and the result follows it', async (t) => {
  const settings = 'step="7" m="0" method="s-procedure" controls="full"';
  const ellipses = 'ellipses="0 0 1.3 1; 0.9 0 1.9 1.7"';
  const page = await openFigure(
    t,
    `${SCRIPT}<vesica-figure ${settings} ${ellipses}></vesica-figure>`,
  );
  const seen = [];
  for (let turn = 0; turn < 9; turn++) {
    if (turn) await press(page, 'Next step');
    await frames(page);
    seen.push(
      await page.evaluate(() => ({
        place: figure.shadowRoot.querySelector('.step').textContent.replace(/Step | of 10/g, ''),
        picture: figure.shadowRoot.querySelector('canvas').toDataURL(),
        area: figure.result.area,
      })),
    );
  }
  assert.equal(
    seen.map(({ place }) => place).join(),
    '7 (1/2),7 (2/2),8,9 (1/5),9 (2/5),9 (3/5),9 (4/5),9 (5/5),10',
  );
  assert.equal(new Set(seen.map(({ picture }) => picture)).size, seen.length);
  const scene = await page.evaluate(() => figure.ellipses);
  assert.equal(seen[2].area, bound(scene, { method: 'tangent-polygon', m: 0 }).area);
  assert(seen[7].area < seen[3].area);
  assert.equal(seen[8].area, bound(scene, { method: 'optimal' }).area);
});

test("Undo takes back the student's ellipse, and the history outlasts a removal", async (t) => {
  const page = await openFigure(t, SCRIPT + tag('controls="full" step="10" view="0 0 2"'));
  const caption = async () => (await frames(page), page.locator('[part=caption]').textContent());
  const secondX = () => page.evaluate(() => figure.ellipses[1].cx);
  await drag(page, [1.3, 0.1], [1.5, 0.1]);
  const moved = await secondX();
  await drag(page, [0.1, 0.1], [0.3, 0.3]);
  await press(page, 'Undo');
  assert.match(await caption(), /^Shape your own/);
  await press(page, 'Redo');
  assert.match(await caption(), /^Your ellipse/);
  assert(moved > 0.6 && (await secondX()) === moved);

  await page.evaluate(() => figure.remove());
  await page.evaluate(() => document.body.append(figure));
  await press(page, 'Undo');
  assert.match(await caption(), /^Shape your own/);
  await press(page, 'Undo');
  assert.equal(await secondX(), 0.5);
});

test('in a narrow or low figure, nothing lies over the picture', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('page="site/"'));
  for (const [controls, style] of [
    ['compact', 'width: 350px'],
    ['none', 'width: 390px'],
    ['full', 'width: 350px; height: 200px'],
  ]) {
    await page.evaluate((wish) => void Object.assign(figure, wish), { controls, style });
    await frames(page);
    const picture = await page.locator('[part=canvas]').boundingBox();
    assert(picture.height >= 100, `${picture.height} with ${style}`);
    for (const part of await page.locator('[part=caption], [part=toolbar]').all()) {
      const { y, height } = await part.boundingBox();
      assert(y + height <= picture.y, style);
    }
    const middle = [picture.x + picture.width / 2, picture.y + picture.height / 2];
    assert.deepEqual((await toClient(page, [0, 0])).map(Math.round), middle.map(Math.round));
  }
  await page.getByRole('checkbox', { name: 'Grid' }).uncheck();
  assert.doesNotMatch(await page.evaluate(() => figure.layers), /grid/);
});

test('the picture goes back to its own shape when its height is taken away', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('style="width: 400px; height: 600px"'));
  await frames(page);
  await page.evaluate(() => void (figure.style.height = ''));
  await frames(page);
  assert.equal((await page.locator('[part=canvas]').boundingBox()).height, 250);
});
