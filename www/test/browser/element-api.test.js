// All that is public, pinned: a change here is a change for every user. The manual must list the same.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fromRoot } from '../../scripts/shell.js';
import { manual, section } from '../../sites/recipes.js';
import { openPage } from '../support/browser.js';
import { assertDrags, drag, openFigure, SCRIPT, tag } from '../support/figure.js';

const words = (text) => text.split(' ').toSorted();

const API = {
  Attributes: words('controls ellipses layers m method page readonly scene src step theme view'),
  Properties: words(
    'controls ellipses layers m method page readOnly ready result scene src step theme view',
  ),
  Methods: words('reset toClient'),
  Events: words('change error input'),
  Parts: words('button canvas caption error keys legend link omissions panel toolbar'),
  'Custom properties': words(
    'accent ellipse-1 ellipse-2 ellipse-3 ellipse-4 ellipse-5 ellipse-6 ink paper region',
  ).map((name) => `--vesica-${name}`),
};

test('the package exports what it did', async () => {
  const { exports } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  assert.deepEqual(Object.keys(exports), ['.', './element', './vesica.js', './package.json']);
  assert.deepEqual(Object.keys(await import('vesica')), words('bound init intersect parse toSVG'));
  assert.deepEqual(Object.keys(await import('vesica/element')), []);
});

test('the element has the members that it did, and the script adds no global', async (t) => {
  const watch = `<script>
    const [globals, fired, { dispatchEvent }] = [Object.keys(window), new Set(), EventTarget.prototype];
    EventTarget.prototype.dispatchEvent = function (event) {
      if (this.localName === 'vesica-figure') fired.add(event.type);
      return dispatchEvent.call(this, event);
    };
  </script>`;
  const figure = tag('controls="full" page="site/" m="bad" style="width: 700px"');
  const page = await openFigure(t, watch + SCRIPT + figure);
  await assertDrags(page);
  const { added, ...found } = await page.evaluate(() => {
    const { observedAttributes, prototype } = figure.constructor;
    const members = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([name]) => !/^constructor$|Callback$/.test(name),
    );
    const all = (selector) => [...figure.shadowRoot.querySelectorAll(selector)];
    return {
      Attributes: observedAttributes,
      Properties: members.filter(([, { get }]) => get).map(([name]) => name),
      Methods: members.filter(([, { get }]) => !get).map(([name]) => name),
      Events: [...fired],
      Parts: [...new Set(all('[part]').flatMap(({ part }) => [...part]))],
      'Custom properties': all('.probes i').flatMap(
        ({ style }) => style.color.match(/--[\w-]+/) ?? [],
      ),
      added: Object.keys(window).filter((name) => !globals.includes(name)),
    };
  });
  for (const [kind, names] of Object.entries(API)) assert.deepEqual(found[kind].toSorted(), names);
  assert.deepEqual(added, ['figure', 'events'], "only the test's own");
});

test('the manual lists each of them, and no other', () => {
  for (const [kind, names] of Object.entries(API)) {
    const cells = section(kind).match(/^\| `.*? \|/gm);
    assert.deepEqual(cells.flatMap((cell) => cell.match(/(?<=[| ]`)[\w-]+/g)).toSorted(), names);
  }
});

test("the manual's examples run", async (t) => {
  const example = (text) => text.match(/^```html\n(.*?)^```/ms)[1];
  await assertDrags(await openFigure(t, example(manual)));

  const page = await openPage(t, { html: SCRIPT + example(section('Events')) });
  const isShown = () => figure.result && area.value === figure.result.area.toFixed(3) && area.value;
  const first = await (await page.waitForFunction(isShown)).jsonValue();
  await drag(page, [-2.5, -1], [-2, -1]);
  assert.notEqual(await (await page.waitForFunction(isShown)).jsonValue(), first);
});
