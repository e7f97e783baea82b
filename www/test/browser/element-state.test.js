// The element's state through properties, detaching, lost contexts and unusual input.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browsers } from '../support/browser.js';
import {
  drag,
  frames,
  LIGHT,
  openFigure,
  paperBecomes,
  SCRIPT,
  tag,
  toClient,
} from '../support/figure.js';

const BARE = '<vesica-figure controls="full"></vesica-figure>';

const pixels = (page) => page.evaluate(() => figure.shadowRoot.querySelector('canvas').toDataURL());

test('undo restores the method after a reset and a frame out of the document', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('controls="full"'));
  await page.getByLabel('Method').selectOption('expanded');
  await page.evaluate(async () => {
    figure.reset();
    figure.remove();
    await new Promise(requestAnimationFrame);
    document.body.append(figure);
  });
  assert.equal(await page.evaluate(() => figure.method), 'tangent-polygon');
  await page.getByRole('button', { name: 'Undo' }).click();
  assert.equal(await page.evaluate(() => figure.method), 'expanded');
});

test('null returns a property to its default, whoever changed it', async (t) => {
  const page = await openFigure(t, SCRIPT + BARE);
  const add = () => page.getByRole('button', { name: 'Add an ellipse' }).click();
  const set = (name, value) => () =>
    page.evaluate(([key, to]) => void (figure[key] = to), [name, value]);
  const changes = {
    method: () => page.getByLabel('Method').selectOption('expanded'),
    m: () => page.getByRole('slider', { name: 'points per full turn' }).press('ArrowRight'),
    layers: () => page.getByLabel('Grid').uncheck(),
    view: () => page.getByRole('button', { name: 'Zoom in' }).click(),
    ellipses: add,
    scene: add,
    // A step that came with the ellipses' scene has no attribute of its own.
    step: async () => {
      await set('step', 2)();
      await page.evaluate(() => figure.reset());
      await set('step', null)();
      await page.getByRole('button', { name: 'Undo' }).click();
    },
    readOnly: set('readOnly', true),
    theme: set('theme', 'dark'),
    page: set('page', 'site/'),
  };
  for (const [name, change] of Object.entries(changes)) {
    const read = () => page.evaluate((key) => figure[key], name);
    const initial = await read();
    await change();
    assert.notDeepEqual(await read(), initial, name);
    await set(name, null)();
    assert.deepEqual(await read(), initial, name);
  }
});

test('a step of 0, which is how Vue removes it, leaves the lesson with no error', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('step="3"'));
  const seen = await page.evaluate(async () => {
    figure.addEventListener('error', () => events.push('error'));
    figure.step = 0;
    await new Promise((resolve) => setTimeout(resolve, 20));
    return [figure.step, figure.hasAttribute('step'), events];
  });
  assert.deepEqual(seen, [null, false, []]);
});

test('the picture and its cached backdrop come back after their contexts were lost', async (t) => {
  const page = await openFigure(t, SCRIPT + tag());
  await page.evaluate(() => {
    const { drawImage } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.drawImage = function (source, ...rest) {
      window.buffer = source;
      drawImage.call(this, source, ...rest);
    };
    figure.ellipses = Array.from({ length: 200 }, (_, k) => ({ cx: k / 200, cy: 0, rx: 2, ry: 1 }));
  });
  await frames(page);
  await page.evaluate(() => (figure.m = 5));
  await page.waitForFunction(() => window.buffer);
  const before = await pixels(page);
  for (const lost of [['canvas'], ['buffer'], ['canvas', 'buffer']]) {
    await page.evaluate((names) => {
      const all = { canvas: figure.shadowRoot.querySelector('canvas'), buffer };
      for (const name of names) all[name].getContext('2d').reset();
      for (const name of names) all[name].dispatchEvent(new Event('contextrestored'));
    }, lost);
    await frames(page);
    await paperBecomes(page, LIGHT);
    assert((await pixels(page)) === before, lost.join());
  }
});

test('a drag ends when the mouse moves with no button down', async (t) => {
  const page = await openFigure(t, SCRIPT + tag());
  const [x, y] = await toClient(page, [-1.2, 0]);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 20, y);
  const seen = await page.evaluate(
    ([clientX, clientY]) => {
      const before = figure.ellipses;
      const move = new PointerEvent('pointermove', {
        pointerId: 1,
        pointerType: 'mouse',
        clientX,
        clientY,
      });
      figure.shadowRoot.querySelector('canvas').dispatchEvent(move);
      return [before, figure.ellipses, events.at(-1)];
    },
    [x - 60, y],
  );
  assert.deepEqual(seen.slice(1), [seen[0], 'change']);
});

for (const { browser, skip } of browsers) {
  test(
    `a middle-button pan pastes nothing into the host page, in ${browser}`,
    { skip },
    async (t) => {
      const html = `${SCRIPT}${tag()}<p id="words">selected words</p><textarea id="field"></textarea>`;
      const page = await openFigure(t, html, { browser });
      await page.evaluate(() => addEventListener('paste', () => events.push('paste')));
      await page.click('#words', { count: 3, clickCount: 3 });
      await page.focus('#field');
      const [x, y] = await toClient(page, [0, 0]);
      await page.mouse.move(x, y);
      await page.mouse.down({ button: 'middle' });
      await page.mouse.move(x + 40, y, { steps: 2 });
      await page.mouse.up({ button: 'middle' });
      await frames(page);
      assert.deepEqual(await page.evaluate(() => [events, field.value, figure.view === 'all']), [
        [],
        '',
        false,
      ]);
    },
  );
}

test('letter keys and Ctrl+Z work on a Russian layout', async (t) => {
  const page = await openFigure(t, SCRIPT + tag());
  await drag(page, [-1.2, 0], [-1.3, 0]);
  const counts = await page.evaluate(() =>
    [
      { key: 'ф', code: 'KeyA' },
      { key: 'я', code: 'KeyZ', ctrlKey: true },
    ].map((key) => {
      figure.shadowRoot.querySelector('canvas').dispatchEvent(new KeyboardEvent('keydown', key));
      return figure.ellipses.length;
    }),
  );
  assert.deepEqual(counts, [3, 2]);
});
