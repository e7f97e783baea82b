// The element and the page's addresses as released: a change here is a change for every user.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { manual, section } from '../../../tools/sites/recipes.js';
import { openPage } from '../support/browser.js';
import { assertDrags, drag, openFigure, press, SCRIPT, tag } from '../support/figure.js';
import { openSite } from '../support/site.js';

const words = (text) => text.split(' ').toSorted();

const API = {
  Attributes: words(
    'compare controls cuts ellipses guides hide layers m method names outliers page readonly scene src step theme view words',
  ),
  Properties: words(
    'attempt compare controls currentStep cuts ellipses guides hide layers m method names outliers page readOnly ready result scene src step theme view words',
  ),
  Methods: words('reset toClient'),
  Events: words('change error input stepchange viewchange'),
  Parts: words(
    'button canvas caption error figcaption keys legend link offer omissions panel step-button step-buttons steps toolbar',
  ),
  'Custom properties': words(
    'accent ellipse-1 ellipse-2 ellipse-3 ellipse-4 ellipse-5 ellipse-6 font ink label-font paper region weight',
  ).map((name) => `--vesica-${name}`),
};

test('the element has the members that it did, and the script adds one global', async (t) => {
  const watch = `<script>
    const [globals, fired, { dispatchEvent }] = [Object.keys(window), new Set(), EventTarget.prototype];
    EventTarget.prototype.dispatchEvent = function (event) {
      if (this.localName === 'vesica-figure') fired.add(event.type);
      return dispatchEvent.call(this, event);
    };
  </script>`;
  const caption = '<span slot="caption">A lens.</span>';
  const steps = '<vesica-step>Look.</vesica-step>'.repeat(2);
  const figure = tag('controls="full" page="site/" m="bad" style="width: 700px"', caption + steps);
  const page = await openFigure(t, watch + SCRIPT + figure);
  await press(page, 'Next');
  await assertDrags(page);
  await press(page, 'Zoom in');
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
        ({ style }) => style.cssText.match(/--[\w-]+/) ?? [],
      ),
      added: Object.keys(window).filter((name) => !globals.includes(name)),
    };
  });
  for (const [kind, names] of Object.entries(API)) assert.deepEqual(found[kind].toSorted(), names);
  assert.deepEqual(added, ['Vesica', 'figure', 'events'], "the others are the test's own");
});

test('input bubbles out of a shadow root, change bubbles inside it, and error stays', async (t) => {
  const page = await openFigure(t, SCRIPT + tag());
  await page.evaluate(() => {
    window.kinds = {};
    for (const type of ['input', 'change', 'error']) {
      figure.addEventListener(type, ({ constructor, bubbles, composed }) => {
        kinds[type] = [constructor.name, bubbles, composed];
      });
    }
  });
  await assertDrags(page);
  await page.evaluate(() => figure.setAttribute('m', 'bad'));
  await page.waitForFunction(() => kinds.error);
  assert.deepEqual(await page.evaluate(() => kinds), {
    input: ['Event', true, true],
    change: ['Event', true, false],
    error: ['ErrorEvent', false, false],
  });
});

test('the page and embed.html open the addresses that they did', async (t) => {
  const link = 'scene=1.AQj_HwAAArEBACAgAAChAQAgIAAA-CVn5w';
  const lens = [-0.5, 0.5].map((cx) => ({ cx, cy: 0, rx: 1, ry: 1, angle: 0 }));
  const read = async () => {
    const figure = document.querySelector('vesica-figure');
    await figure.ready;
    return [figure.ellipses, figure.m, figure.controls, figure.readOnly, figure.theme];
  };
  const page = await openSite(t, { url: `/site/index.html#${link}` });
  assert.deepEqual((await page.evaluate(read)).slice(0, 2), [lens, 8]);
  const url = `/site/embed.html#${link}&controls=full&readonly&theme=dark`;
  const frame = await openPage(t, { url });
  assert.deepEqual(await frame.evaluate(read), [lens, 8, 'full', true, 'dark']);
});

test('the manual lists each member of the element, and no other', () => {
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
