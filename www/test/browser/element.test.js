// The element's attributes and properties.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drag, openFigure, SCRIPT, tag } from '../support/figure.js';

const SCENE = {
  version: 1,
  ellipses: [
    { cx: -0.5, cy: 0, rx: 1.5, ry: 1, angle: 10, label: '<Radar>', color: '#123456' },
    { cx: 0.5, cy: 0, rx: 1, ry: 1, angle: 0 },
  ],
  method: 'optimal',
  m: 5,
  layers: ['ellipses', 'bound'],
  view: { cx: 0, cy: 0.5, extent: 3 },
};
/** The link in docs/formats.md. */
const LINK = '1.AQj_HwAAArEBACAgAAChAQAgIAAA-CVn5w';

const scene = (page) => page.evaluate(() => figure.scene);
const assign = (page, values) =>
  page.evaluate((given) => Object.assign(figure, given).ready, values);

test('ellipses go in and come out exactly, and bad ones are refused', async (t) => {
  const page = await openFigure(t, SCRIPT + tag());
  const given = [
    { cx: 0.1 + 0.2, cy: -0, rx: 1 / 3, ry: 1e-7, angle: 725, label: '<b>', color: '#123456' },
    { cx: 0, cy: 0, rx: 1, ry: 2 },
  ];
  const set = (list) =>
    page.evaluate((ellipses) => Object.assign(figure, { ellipses }).ellipses, list);
  const expected = [given[0], { ...given[1], angle: 0 }];
  assert.deepEqual(await set(given), expected);
  await assert.rejects(set([given[1], { ...given[1], ry: NaN }]), /ellipse 2.*ry/);
  assert.deepEqual(await page.evaluate(() => figure.ellipses), expected);
  assert.deepEqual(await set([]), []);
  assert.equal(await page.evaluate(() => figure.result), undefined);
});

test('properties set before the script loads are kept', async (t) => {
  const early =
    "<script>figure.ellipses = [{ cx: 1, cy: 2, rx: 3, ry: 4 }]; figure.method = 'optimal'</script>";
  const page = await openFigure(t, tag() + early + SCRIPT);
  assert.deepEqual(
    await page.evaluate(() => [figure.ellipses, figure.getAttribute('method'), figure.m]),
    [[{ cx: 1, cy: 2, rx: 3, ry: 4, angle: 0 }], 'optimal', 16],
  );
});

test('properties take text, as frameworks give it, and never throw for it', async (t) => {
  const given = { ellipses: '0 0 2 1', m: '6', step: '', readOnly: '', controls: 'FULL', src: '' };
  const early = `<script>Object.assign(figure, ${JSON.stringify(given)}, { theme: undefined })</script>`;
  const page = await openFigure(t, tag('theme="dark"') + early + SCRIPT);
  const read = () =>
    page.evaluate(() => {
      const { ellipses, m, step, readOnly, controls, theme, layers } = figure;
      return [ellipses.length, m, step, readOnly, controls, theme, layers.split(' ').length];
    });
  assert.deepEqual(await read(), [1, 6, null, true, 'full', 'dark', 12]);
  await drag(page, [1, 0.3], [1.5, 0.3]);
  assert.deepEqual(await page.evaluate(() => [figure.ellipses[0].cx, events]), [0, []]);

  const removed = { ellipses: null, m: null, controls: null, theme: null };
  await assign(page, { ...removed, step: '2', readOnly: 'false', layers: ['arcs', 'bound'] });
  assert.deepEqual(await read(), [3, 16, 2, false, 'compact', 'auto', 2]);
  await assign(page, { ellipses: '0 0 1' });
  assert.match(await page.getByRole('alert').textContent(), /^Bad ellipses attribute/);
});

test('a bad attribute shows its message until it is mended, and is an event', async (t) => {
  const watch =
    '<script>said = []; figure.onerror = ({ message }) => void said.push(message)</script>';
  const page = await openFigure(t, tag() + watch + SCRIPT);
  const alert = page.getByRole('alert');
  const cases = [
    ['ellipses', '0 0 -1 1 0', /rx must be/, '0 0 1 1 0'],
    ['ellipses', '0 0 1 1; 0 0 1', /ellipse 2/, '0,0,1,1; -1 0 2 1 30;'],
    ['method', 'best', /^Bad method attribute: method must be optimal/, 'optimal'],
    ['m', '<b>many', /must be a number, but is "<b>many"/, '0'],
    ['m', '5000', /4096/, '4096'],
    ['layers', 'arcs glitter', /no layer "glitter"/, 'arcs'],
    ['compare', 'optimal best', /^Bad compare attribute: there is no method "best"/, 'expanded'],
    ['step', '11', /step must be/, '1'],
    ['view', '0 0', /three numbers/, 'region'],
    ['theme', 'sepia', /auto, light or dark, but is "sepia"/, 'dark'],
    ['controls', 'all', /compact, none, full, .* or legend/, 'none'],
    ['page', 'mailto:', /page must be/, '../'],
    ['scene', '0 0 1 1', /JSON or a link/, LINK],
    ['scene', LINK.slice(0, -3), /damaged/, `https://example.org/#scene=${LINK}`],
    ['scene', '{"version": 3, "ellipses": []}', /newer/, `scene=${LINK}`],
  ];
  const set = (...pair) => page.evaluate(([name, value]) => figure.setAttribute(name, value), pair);
  for (const [name, bad, message, good] of cases) {
    await set(name, bad);
    const text = await alert.textContent();
    assert.match(text, message);
    await set(name, good);
    assert.equal(await alert.count(), 0);
    await page.waitForFunction(() => said.length > 0);
    assert.deepEqual(await page.evaluate(() => said.splice(0)), [text]);
  }
});

test('a scene in the tag comes whole, and other attributes override it while present', async (t) => {
  const html = `${SCRIPT}<vesica-figure scene='${JSON.stringify(SCENE)}' m="9"></vesica-figure>`;
  const page = await openFigure(t, html);
  assert.deepEqual(await scene(page), { ...SCENE, m: 9 });
  await assign(page, { m: null, ellipses: '0 0 1 1' });
  const circle = { cx: 0, cy: 0, rx: 1, ry: 1, angle: 0 };
  assert.deepEqual(await scene(page), { ...SCENE, ellipses: [circle] });
  await assign(page, { ellipses: null });
  await drag(page, [1.3, 0.3], [2, 0.3]);
  assert.notDeepEqual(await scene(page), SCENE);
  await page.evaluate(() => figure.reset());
  assert.deepEqual(await scene(page), SCENE);
  await assign(page, { scene: { ...SCENE, step: 4 } });
  assert.deepEqual(await scene(page), { ...SCENE, step: 4 });
});

test('src loads a scene, and the latest one wins', async (t) => {
  const html = `${SCRIPT}<vesica-figure src="a.json" method="expanded"><b>Soon</b></vesica-figure>`;
  const files = { '/a.json': `\uFEFF${JSON.stringify(SCENE)}`, '/b.json': '{ "ellipses": [] }' };
  const page = await openFigure(t, html, { files });
  assert.deepEqual(await scene(page), { ...SCENE, method: 'expanded' });
  assert.equal(await page.getByText('Soon').isVisible(), false);

  await page.route('**/never.json', () => {});
  const count = await page.evaluate(async () => {
    const { ready } = Object.assign(figure, { src: 'never.json' });
    figure.src = 'b.json';
    await ready;
    return figure.ellipses.length;
  });
  assert.deepEqual([count, await page.getByRole('alert').count()], [0, 0]);
});

test('while its first src loads, a live figure shows the fallback', async (t) => {
  const page = await openFigure(t, `${SCRIPT}<vesica-figure><b>Soon</b></vesica-figure>`);
  await page.route('**/never.json', () => {});
  await page.evaluate(() => void (figure.src = 'never.json'));
  assert(await page.getByText('Soon').isVisible());
  await assign(page, { src: null });
  assert(await page.locator('[part=canvas]').isVisible());
});

test('a src that fails keeps the fallback, and says why', async (t) => {
  const page = await openFigure(
    t,
    `${SCRIPT}<vesica-figure src="gone.json"><b>Soon</b></vesica-figure>`,
    {
      allowErrors: [/404/],
      files: {
        '/table.csv': 'cx,cy,r\n0,0,1',
        '/flat.json': '[{ "cx": 0, "cy": 0, "rx": 1, "ry": 0 }]',
        '/huge.json': `[${' '.repeat(20_000_000)}]`,
        '/good.json': JSON.stringify(SCENE),
      },
    },
  );
  const cases = {
    'gone.json': /"gone.json" gave HTTP status 404/,
    'table.csv': /src takes a scene in JSON, but "table.csv" starts with "cx,cy,r 0,0,1"/,
    'flat.json': /ellipse 1.*ry/,
    'huge.json': /20 MB/,
  };
  for (const [src, message] of Object.entries(cases)) {
    await assign(page, { src });
    assert.match(await page.getByRole('alert').textContent(), message);
    assert(await page.getByText('Soon').isVisible());
  }
  await assign(page, { src: 'good.json' });
  assert(await page.locator('[part=canvas]').isVisible());
  assert.equal(await page.getByRole('alert').count(), 0);
});
