// Every field of a scene survives each way out of a figure and back into one.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { closeDialog, downloadBy, importText, openDialog, openTab } from '../support/page.js';
import { seed } from '../support/seed.js';
import { openSite } from '../support/site.js';

const { properties: SCHEMA } = JSON.parse(
  readFileSync(new URL('../../../docs/scene.schema.json', import.meta.url), 'utf8'),
);

const number = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const [coordinate, size] = [number(-1, 1), number(1, 3)];
const list = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const text = fc.stringMatching(/^[a-z<&"é針][a-z<>&"' é針]{0,8}[a-z]$/);
const color = fc.stringMatching(/^#[0-9a-f]{6}$/);
const tex = fc.constantFrom('\\mathcal{E}_0', 'x^2 < \\alpha', '\\hat{x}');
const flag = fc.constant(true);
const object = (numbers, style) =>
  fc.record({ ...numbers, ...style }, { requiredKeys: Object.keys(numbers) });
const cut = (kind, rest, style) =>
  object({ kind: fc.constant(kind), x: coordinate, y: coordinate, angle: size, ...rest }, style);
const ellipse = { cx: coordinate, cy: coordinate, rx: size, ry: size, angle: size };
const points = fc.array(fc.tuple(coordinate, coordinate), { minLength: 2, maxLength: 4 });
const name = fc.oneof(object({ label: text }, { tex }), fc.record({ tex }));
const METHODS = SCHEMA.method.enum;

/** `style` has only a lock for objects with no name or colour, which a tag can spell out. */
const fields = (style) => ({
  ellipses: list(object(ellipse, style)),
  cuts: list(
    fc.oneof(
      cut('wall', {}, style),
      cut('strip', { width: size }, style),
      cut('wedge', { opening: size }, style),
    ),
  ),
  method: fc.constantFrom(...METHODS),
  m: fc.nat(64),
  layers: fc.subarray(SCHEMA.layers.items.enum),
  view: fc.record({ cx: coordinate, cy: coordinate, extent: size }),
  step: fc.integer({ min: 1, max: 10 }),
  points: list(object({ x: coordinate, y: coordinate }, { label: text, tex, locked: flag })),
  caption: text,
  compare: fc.subarray([...METHODS, 'covariance-intersection'], { minLength: 1 }),
  confidence: number(0.01, 0.99),
  demo: fc.constant('network'),
  gaps: fc.tuple(fc.record({ kind: fc.constantFrom('ellipse', 'wall'), before: fc.nat(2) })),
  guides: list(
    fc.oneof(
      object({ kind: fc.constant('ellipse'), ...ellipse }, style),
      object({ kind: fc.constant('path'), points }, { closed: flag, ...style }),
    ),
  ),
  names: fc.oneof(object({ region: name }, { bound: name }), fc.record({ bound: name })),
  outliers: fc.integer({ min: 1, max: 5 }),
  enclose: fc.constant(true),
});

const FULL = fields({ label: text, tex, color, locked: flag });
const {
  points: _p,
  caption: _c,
  confidence: _l,
  demo: _d,
  gaps: _g,
  names: _n,
  enclose: _e,
  ...PLAIN
} = fields({ locked: flag });

const sceneOf = (page) => page.$eval('vesica-figure', (figure) => figure.scene);

/** The scene of a new figure, which is made from `html` and then given `properties`. */
function reopened(page, html, properties = {}) {
  return page.evaluate(
    async ([markup, values]) => {
      const host = document.body.appendChild(document.createElement('div'));
      host.innerHTML = markup;
      const figure = Object.assign(host.querySelector('vesica-figure'), values);
      await figure.ready;
      const caption = host.querySelector('[slot=caption]')?.textContent;
      host.remove();
      return { ...figure.scene, ...(caption && { caption }) };
    },
    [html, properties],
  );
}

test('the generated scenes have every field of the schema', () => {
  const named = Object.keys(SCHEMA).filter((key) => !['$schema', 'version'].includes(key));
  assert.deepEqual(Object.keys(FULL).toSorted(), named.toSorted());
});

test('a scene with every field comes back whole by every way', async (t) => {
  const page = await openSite(t, { reducedMotion: 'reduce' });
  const BARE = '<vesica-figure></vesica-figure>';

  async function check(generated) {
    const scene = { version: 2, ...JSON.parse(JSON.stringify(generated)) };
    const { version: _, ...unversioned } = scene;
    const { ellipses, cuts, guides, names = {} } = scene;
    for (const properties of [
      { scene },
      { scene: JSON.stringify(scene) },
      { scene: { ...unversioned, ownKey: 1 } },
      {
        scene: { ...scene, ellipses: [], cuts: [], guides: [], names: {} },
        ellipses,
        cuts,
        guides,
        names,
      },
    ]) {
      assert.deepEqual(await reopened(page, BARE, properties), scene);
    }

    // On the page, `demo` opens the Apply tab in place of the scene.
    const { demo: _demo, ...shown } = scene;
    await importText(page, shown);
    assert.deepEqual(await sceneOf(page), shown);

    const link = await (await openDialog(page, 'Share')).getByRole('textbox').inputValue();
    assert.deepEqual(await reopened(page, BARE, { scene: link }), shown);
    assert.deepEqual(JSON.parse(await downloadBy(page, 'Scene file')), shown);
    await closeDialog(page);

    const embed = await openDialog(page, 'Embed');
    const tag = await embed.getByRole('textbox', { name: 'HTML' }).inputValue();
    assert.deepEqual(await reopened(page, tag), shown);
    await closeDialog(page);

    const nextVisit = await openTab(page);
    assert.deepEqual(await sceneOf(nextVisit), shown);
    await nextVisit.close();
  }

  for (const record of [FULL, PLAIN]) {
    const options = { seed: seed(1), numRuns: 2, endOnFailure: true };
    await fc.assert(fc.asyncProperty(fc.record(record), check), options);
  }
});
