// What frameworks do to both elements: Svelte writes `false` as text, React clears a property with
// `undefined`, Vue with `null` or '', and Preact with ''.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/browser.js';
import { drag, openFigure, SCRIPT, tag } from '../support/figure.js';

const PROPERTIES = {
  'vesica-figure': {
    scene: '{"ellipses": [{"cx": 0, "cy": 0, "rx": 2, "ry": 1}]}',
    src: 'scene.json',
    ellipses: [{ cx: 0, cy: 0, rx: 2, ry: 1 }],
    cuts: 'wall 0 0 0',
    method: 'optimal',
    m: 5,
    layers: ['bound'],
    compare: ['expanded'],
    step: 2,
    view: '0 0 9',
    readOnly: true,
    theme: 'dark',
    controls: 'full',
    page: '/site/',
    guides: [{ kind: 'ellipse', cx: 0, cy: 0, rx: 2, ry: 1 }],
    names: { bound: { tex: 'E' } },
    outliers: 1,
    hide: ['inset'],
    words: { 'offer.more': 'noch {count}' },
    // These have nothing to set in a figure with no steps and no exercise.
    currentStep: null,
    attempt: null,
  },
  'vesica-demo': { name: 'tracking', state: 'step=3' },
};

/** As the text of these attributes, '' has a meaning of its own. */
const WHEN_BLANK = { ellipses: [], layers: '', readOnly: true };

test('readonly="false" leaves a figure editable', async (t) => {
  const page = await openFigure(t, tag('readonly="false"') + SCRIPT);
  await drag(page, [-1, 0.3], [-1.2, 0.3]);
  assert.notEqual(await page.evaluate(() => figure.ellipses[0].cx), -0.5);

  const seen = await page.evaluate(() => [
    ...['true', 'false', '', 'False', 'readonly', 'false'].map((text) => {
      figure.setAttribute('readonly', text);
      return figure.readOnly;
    }),
    Object.assign(figure, { readOnly: true }).readOnly,
  ]);
  assert.deepEqual(seen, [true, false, true, false, true, false, true]);
  const before = await page.evaluate(() => figure.ellipses);
  await drag(page, [-1, 0.3], [-1.2, 0.3]);
  assert.deepEqual(await page.evaluate(() => figure.ellipses), before);
});

for (const [name, values] of Object.entries(PROPERTIES)) {
  test(`clearing any property of <${name}> returns it to its default`, async (t) => {
    const page = await openPage(t, {
      html: `${SCRIPT}<script src="vesica-demos.js"></script><body>`,
      files: { '/scene.json': PROPERTIES['vesica-figure'].scene },
    });
    const setters = await page.evaluate((it) => {
      const members = Object.getOwnPropertyDescriptors(customElements.get(it).prototype);
      return Object.keys(members).filter((key) => members[key].set);
    }, name);
    assert.deepEqual(setters.sort(), Object.keys(values).sort());

    for (const [key, value] of Object.entries(values)) {
      for (const empty of ['', null, undefined]) {
        for (const isEarly of [false, true]) {
          const found = await page.evaluate(setAndClear, { name, key, value, empty, isEarly });
          const cleared = empty === '' && key in WHEN_BLANK ? WHEN_BLANK[key] : found.initial;
          const message = `${key} = ${JSON.stringify(empty)}${isEarly ? ' before the start' : ''}`;
          assert.deepEqual([found.cleared, found.errors], [cleared, []], message);
        }
      }
    }
  });
}

/** Runs in the page. Returns the property of an untouched element, and of one set and cleared. */
async function setAndClear({ name, key, value, empty, isEarly }) {
  const [untouched, element] = [document.createElement(name), document.createElement(name)];
  const errors = [];
  element.addEventListener('error', ({ message }) => errors.push(message));
  document.body.replaceChildren(untouched, element);
  element[key] = value;
  if (!isEarly) await element.ready;
  element[key] = empty;
  await Promise.all([untouched.ready, element.ready]);
  return { initial: untouched[key], cleared: element[key], errors };
}
