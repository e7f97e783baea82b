// <vesica-step>: an author's own sequence.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browsers, openPage } from '../support/browser.js';
import { assertNear, drag, frames, openFigure, press, SCRIPT, tag } from '../support/figure.js';
import { assertAccessible } from '../support/site.js';

const STORY = `
  <vesica-step layers="ellipses"><p>Two <em>circles</em>.</p></vesica-step>
  <vesica-step layers="ellipses bound" method="expanded"><p>A bound.</p><p>It is large.</p></vesica-step>
  <vesica-step ellipses="0 0 2 1; 0 0 1 2" view="0 0 4"><p>A cross.</p></vesica-step>`;
/** A slide show's listener, and one for the figure's event. */
const HOST = `<script>
  keys = []; onkeydown = ({ key }) => void keys.push(key);
  heard = []; addEventListener('stepchange', ({ target }) => heard.push(target.currentStep));
</script>`;
const TALL = '<div style="height: 300vh"></div>';

const openStory = (t, options, attributes = '') =>
  openFigure(t, SCRIPT + HOST + tag(`style="width: 600px" ${attributes}`, STORY) + TALL, options);
const current = (page) => page.evaluate(() => figure.currentStep);
const goTo = (page, number) => page.evaluate((it) => void (figure.currentStep = it), number);
const words = (page) => page.locator('vesica-step:visible').allInnerTexts();
const picture = (page) =>
  page.evaluate(() => figure.shadowRoot.querySelector('canvas').toDataURL());

test('Next and Back show each step over the figure, and nothing moves', async (t) => {
  const page = await openStory(t, {}, 'method="optimal" controls="m"');
  const state = () =>
    page.evaluate(() => [figure.method, figure.layers.split(' ').length, figure.ellipses[0].rx]);
  const layout = async () => {
    await frames(page);
    const parts = ['#figure', '[part=canvas]', '[part=step-buttons]'];
    return Promise.all(parts.map((it) => page.locator(it).boundingBox()));
  };
  await page.evaluate(() => figure.children[2].setAttribute('method', 'ywcc16'));
  const first = await layout();
  assert.deepEqual([await state(), await words(page)], [['optimal', 1, 1], ['Two circles.']]);
  assert(await page.getByRole('button', { name: 'Back' }).isDisabled());
  for (const expected of [
    ['expanded', 2, 1],
    ['ywcc16', 12, 2],
  ]) {
    await press(page, 'Next');
    assert.deepEqual([await state(), await layout()], [expected, first]);
  }
  assert.deepEqual(await words(page), ['A cross.']);
  assert(await page.getByRole('button', { name: 'Next' }).isDisabled());
  await press(page, 'Back');
  await press(page, 'Back');
  assert.deepEqual(await state(), ['optimal', 1, 1]);
  assert.deepEqual(await page.evaluate(() => [figure.view, heard, events]), [
    'all',
    [2, 3, 2, 1],
    [],
  ]);
});

test('what the reader dragged outlasts the other steps, until Reset', async (t) => {
  const page = await openStory(t, {}, 'view="0 0 2"');
  const second = () => page.evaluate(() => figure.ellipses[1]);
  await drag(page, [1.1, 0.3], [1.4, 0.3]);
  const dragged = await second();
  assertNear(dragged, { cx: 0.8 });
  await goTo(page, 2);
  assert.deepEqual(await second(), dragged);

  await goTo(page, 3);
  assert.equal((await second()).ry, 2);
  await drag(page, [0, 1.5], [0, 2.5]);
  const own = await second();
  await goTo(page, 1);
  assert.deepEqual(await second(), dragged);
  await goTo(page, 3);
  assert.deepEqual(await second(), own);

  await press(page, 'Reset');
  assert.deepEqual([(await second()).cy, await current(page)], [0, 3]);
  await goTo(page, 1);
  assert.equal((await second()).cx, 0.5);
});

test("a step's scene replaces the figure's objects, and a script's list comes back", async (t) => {
  const scene = JSON.stringify({ ellipses: [{ cx: 0, cy: 0, rx: 3, ry: 3, label: 'own' }] });
  const steps = `<vesica-step>A</vesica-step><vesica-step scene='${scene}'>B</vesica-step>
    <vesica-step src="scene.json" readonly>C</vesica-step>`;
  const page = await openFigure(t, SCRIPT + tag('m="5" cuts="wall 0 0 0"', steps), {
    files: { '/scene.json': scene.replace('own', 'file') },
  });
  await page.evaluate(
    () => void (figure.ellipses = [{ cx: 0, cy: 0, rx: 1, ry: 1, label: 'given' }]),
  );
  for (const [number, expected] of [
    [2, ['own', 0, 5, false]],
    [3, ['file', 0, 5, true]],
    [1, ['given', 1, 5, false]],
  ]) {
    await goTo(page, number);
    const shown = await page.evaluate(async () => {
      await figure.ready;
      return [figure.ellipses[0].label, figure.cuts.length, figure.m, figure.readOnly];
    });
    assert.deepEqual(shown, expected);
  }
});

test("the reader's ellipse in an exercise outlasts a step with other ellipses", async (t) => {
  const steps =
    '<vesica-step step="10">A</vesica-step><vesica-step ellipses="0 0 1 1">B</vesica-step>';
  const page = await openFigure(t, SCRIPT + tag('view="0 0 2"', steps));
  await drag(page, [0.1, 0.1], [0.4, 0.1]);
  const attempt = await page.evaluate(() => figure.attempt);
  for (const name of ['Next', 'Back']) await press(page, name);
  assert.deepEqual(await page.evaluate(() => figure.attempt), attempt);
});

for (const { browser, skip } of browsers) {
  test(`keys step, and past either end go to the host, in ${browser}`, { skip }, async (t) => {
    const page = await openStory(t, { browser }, 'view="0 0 2"');
    const type = async (...names) => {
      for (const name of names) await page.keyboard.press(name);
      return page.evaluate(() => [figure.currentStep, keys.splice(0)]);
    };
    assert.deepEqual(await type('ArrowRight'), [1, ['ArrowRight']], 'the focus is elsewhere');
    await drag(page, [1.1, 0.3], [1.4, 0.3]);
    assert.deepEqual(await type('ArrowLeft', 'ArrowRight'), [2, ['ArrowLeft']]);
    assertNear(await page.evaluate(() => figure.ellipses[1]), { cx: 0.8 }, 0.02);
    assert.deepEqual(await type('PageDown', 'ArrowRight'), [3, ['ArrowRight']]);
    assert.equal(await page.evaluate(() => figure.view), '0 0 4');
    assert.deepEqual(await type('PageUp', 'n', 'ArrowLeft'), [2, []], 'the arrow moves an ellipse');
    assert.deepEqual(await type('Escape', 'ArrowLeft'), [1, []]);
    assert.deepEqual(await type('Tab', 'PageUp', 'PageDown'), [2, ['Tab', 'PageUp']]);
  });
}

test('on a slide the clicker needs no focus, and leaves a hidden slide alone', async (t) => {
  const page = await openFigure(
    t,
    `${SCRIPT}${HOST}<section>${tag('style="width: 600px"', STORY)}</section>`,
  );
  for (const key of ['PageDown', ' ', 'ArrowRight']) await page.keyboard.press(key);
  assert.deepEqual(await page.evaluate(() => [heard, keys.splice(0)]), [[2, 3], ['ArrowRight']]);
  await page.evaluate(() => {
    figure.focus();
    figure.parentElement.ariaHidden = 'true';
  });
  await page.keyboard.press('ArrowLeft');
  assert.deepEqual(await page.evaluate(() => [figure.currentStep, keys]), [3, ['ArrowLeft']]);
});

test('the picture changes smoothly, but at once with reduced motion', async (t) => {
  const page = await openStory(t);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const pictures = [await picture(page)];
  await goTo(page, 3);
  assert.equal(await page.evaluate(() => figure.ellipses[0].rx), 2, 'scripts see the end at once');
  for (const time of [100, 200, 200, 500]) {
    await page.clock.runFor(time);
    pictures.push(await picture(page));
  }
  assert.equal(new Set(pictures).size, 5);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const [number, expected] of [
    [1, pictures[0]],
    [3, pictures[4]],
  ]) {
    await goTo(page, number);
    await page.clock.runFor(50);
    assert((await picture(page)) === expected, `step ${number}`);
  }
});

test('steps that are added, changed, hidden or removed are followed', async (t) => {
  const page = await openFigure(t, SCRIPT + HOST + tag('m="7"'));
  const after = async (change, argument) => {
    await page.evaluate(change, argument);
    return page.evaluate(() => [figure.m, figure.currentStep, heard.splice(0)]);
  };
  const add = (m) =>
    figure.insertAdjacentHTML('afterbegin', `<vesica-step m="${m}"></vesica-step>`);
  assert.deepEqual(await after(() => {}), [7, null, []]);
  assert.deepEqual(await after(add, 4), [4, 1, [1]]);
  assert.deepEqual(await after(add, 3), [4, 2, [2]]);
  assert.deepEqual(await after(() => figure.lastChild.setAttribute('m', '5')), [5, 2, []]);
  assert.deepEqual(await after(() => void (figure.m = 8)), [5, 2, []]);
  assert.deepEqual(await after(() => figure.lastChild.setAttribute('m', 'x')), [5, 2, []]);
  assert.match(await page.getByRole('alert').textContent(), /m must be a number/);
  assert.deepEqual(await after(() => void (figure.lastChild.hidden = true)), [3, 1, [1]]);
  await assert.rejects(goTo(page, 2), /currentStep must be a whole number from 1 to 1, but is 2/);
  assert.deepEqual(await after(() => figure.replaceChildren()), [8, null, [null]]);
  assert.equal(await page.locator('[part=steps], [part=error]:visible').count(), 0);
});

test('a copy of a figure starts at its first step, and shows only that', async (t) => {
  const page = await openStory(t);
  await goTo(page, 2);
  await page.evaluate(() => {
    figure.replaceWith((window.figure = figure.cloneNode(true)));
    return figure.ready;
  });
  assert.deepEqual([await current(page), await words(page)], [1, ['Two circles.']]);
});

test('a step that is chosen before the script loads is the first on show', async (t) => {
  const page = await openFigure(
    t,
    `${HOST}${tag('', STORY)}<script>figure.currentStep = 2</script>${SCRIPT}`,
  );
  assert.deepEqual(await page.evaluate(() => [figure.method, heard]), ['expanded', []]);
});

test('a screen reader hears the step, with each formula once', async (t) => {
  const formula =
    '<span aria-hidden="true">x2</span><math><mi>x</mi><annotation>x^2</annotation></math>';
  const story = STORY.replace('It is large', `${formula} is <b>la</b>rge`);
  const page = await openFigure(t, `${SCRIPT}<main><h1>A story</h1>${tag('', story)}</main>`);
  await press(page, 'Next');
  const status = page.getByRole('status').filter({ hasText: 'Step' });
  assert.equal(await status.textContent(), 'Step 2 of 3. A bound. x is large.');
  await page.evaluate(() => Promise.all(document.getAnimations().map((it) => it.finished)));
  await assertAccessible(page);
});

test("every step's words can be read in print, and with no script", async (t) => {
  const printed = await openStory(t);
  await printed.emulateMedia({ media: 'print' });
  assert.equal(await printed.getByRole('button').count(), 0);
  const plain = await openPage(t, { html: SCRIPT + tag('', STORY), javaScriptEnabled: false });
  for (const page of [printed, plain]) {
    const tops = [];
    for (const text of ['Two circles.', 'A bound.', 'A cross.']) {
      assert(await page.getByText(text).isVisible(), text);
      tops.push((await page.getByText(text).boundingBox()).y);
    }
    assert(tops[0] < tops[1] && tops[1] < tops[2]);
  }
});
