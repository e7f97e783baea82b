// The formats as JavaScript sees them. The readers themselves are tested in crates/vesica-import.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { GCProfiler } from 'node:v8';
import { Ajv } from 'ajv';
import * as vesica from 'vesica';
import { importBundled } from './support/bundle.js';

const file = (path) => new URL(`../../${path}`, import.meta.url);
const fixture = (name) => readFileSync(file(`crates/vesica-scene/tests/fixtures/${name}`), 'utf8');

/** What the page uses and the package does not export, bundled with a wasm instance of its own. */
const page = await importBundled(file('www/test/formats.entry.js'));
await Promise.all([vesica.init(), page.init()]);
const { parse } = vesica;
const scene = JSON.parse(fixture('scene-v1.json'));
const sceneV2 = JSON.parse(fixture('scene-v2.json'));
const validate = new Ajv().compile(
  JSON.parse(readFileSync(file('docs/scene.schema.json'), 'utf8')),
);

test('parse gives a whole scene from text or bytes', () => {
  const text = 'name,x,y,r\nCafé,-0.5,0,1';
  const ellipses = [{ cx: -0.5, cy: 0, rx: 1, ry: 1, angle: 0, label: 'Café' }];
  const inLargerBuffer = Buffer.from(`xx${text}`).subarray(2);
  for (const input of [text, inLargerBuffer, Buffer.from(text, 'utf16le')]) {
    const { layers, ...rest } = parse(input);
    assert.deepEqual(rest, {
      version: 1,
      ellipses,
      method: 'tangent-polygon',
      m: 16,
      warnings: [],
      hasSettings: false,
      looksLikeRadians: false,
    });
    assert.deepEqual(layers, validate.schema.properties.layers.items.enum);
  }
});

test('parse reads another code page on request', () => {
  const bytes = Buffer.from('name,x,y,r\n\xcc\xe8\xf0,0,0,1', 'latin1');
  assert.match(parse(bytes).warnings[0], /Windows-1252/);
  assert.equal(parse(bytes, { encoding: 'windows-1251' }).ellipses[0].label, 'Мир');
});

test('parse flags angles that look like radians, and reads them so on request', () => {
  const text = `0 0 2 1 ${Math.PI / 4}`;
  assert.equal(parse(text).looksLikeRadians, true);
  assert.match(parse(text).warnings[0], /radians/);
  assert.equal(parse(text, { angles: 'radians' }).ellipses[0].angle, 45);
  assert.deepEqual(parse(text, { angles: 'degrees' }).warnings, []);
});

test('bad input throws an Error, and the next call works', () => {
  for (const [input, options, message] of [
    ['0,0,1,x', undefined, /row 1, column 4: ry must be a number/],
    [new Uint8Array(20_000_001), undefined, /20 MB/],
    ['['.repeat(100_000), undefined, /too deep/],
    ['<g>'.repeat(100_000), undefined, /too deep/],
    [null, undefined, /string or a Uint8Array/],
    ['0,0,1,1', { angles: 'turns' }, /"degrees" or "radians"/],
    ['0,0,1,1', { layout: 'fiji' }, /layout must be "imagej", .* but is "fiji"/],
    ['0,0,1,1', { y: true }, /y must be "up" or "down"/],
    ['0,0,1,1', { columns: 'cx' }, /columns must be an array/],
    ['0,0,1,1', { columns: ['cx', 'y'] }, /columns\[1\] must be "cx", /],
    ['0,0,1,1', { confidence: 95 }, /confidence must be .* below 1/],
  ]) {
    assert.throws(() => parse(input, options), { name: 'Error', message });
    assert.equal(parse('0,0,1,1').ellipses.length, 1);
  }
});

test('parse names the layout that it recognised or was given', () => {
  assert.equal(parse('((1, 2), (8, 4), 30)').layout, 'opencv');
  assert.equal('layout' in parse('1 2 8 4 30'), false);
  const layouts = 'imagej matlab scikit-image opencv sextractor survey ranges pandas'.split(' ');
  for (const layout of layouts) assert.equal(parse('1 2 8 4 1', { layout }).layout, layout);
});

test('inspectTable leads from an open choice to what parse reads', () => {
  const text = 'x,y,major,minor,tilt\n1,2,8,4,30';
  const { choices, problem, ...table } = page.inspectTable(text);
  assert.match(problem, /half or full/);
  assert.deepEqual(table, {
    header: ['x', 'y', 'major', 'minor', 'tilt'],
    rows: [['1', '2', '8', '4', '30']],
    lastRow: null,
    rowNumbers: [2],
    rowCount: 1,
    plain: false,
    layouts: [],
    layout: null,
    ellipses: [],
    cautions: [],
  });
  const chosen = { ...choices, axes: 'full' };
  const ellipses = [{ cx: 1, cy: 2, rx: 4, ry: 2, angle: 30 }];
  assert.deepEqual(page.inspectTable(text, chosen).ellipses, ellipses);
  assert.deepEqual(parse(text, chosen).ellipses, ellipses);
  assert.equal(page.inspectTable('{"x": 1, "y": 2, "r": 3}'), undefined);
});

test('a scene crosses the boundary exactly, -0 included', () => {
  assert.ok(Object.is(scene.ellipses[0].cy, -0));
  assert.deepEqual(JSON.parse(page.sceneToJSON(scene)), scene);
  const toLink = (input) => page.linkFromJSON(page.serialize(input));
  assert.deepEqual(JSON.parse(page.linkToJSON(toLink(scene))), scene);
  assert.deepEqual(JSON.parse(page.linkToJSON(fixture('link-v1.txt'))), scene);
  assert.deepEqual(parse(page.sceneToCSV(scene)).ellipses, scene.ellipses);
  assert.equal(page.linkToJSON('#top'), undefined);
  const ellipses = [{ cx: NaN, cy: 0, rx: 1, ry: 1 }];
  assert.throws(() => toLink({ ellipses }), /ellipse 1: cx .* NaN/);
});

test('a scene of version 2 opens again as parse returns it, and needs no version as an object', () => {
  const reopen = (input) => JSON.parse(page.sceneToJSON(input));
  assert.deepEqual(reopen(parse(fixture('link-v2.txt'))), sceneV2);
  assert.deepEqual(reopen({ ...sceneV2, version: undefined, ownKey: 7 }), sceneV2);
  assert.deepEqual(reopen({ ...scene, caption: 'Skipped' }), scene);
  assert.equal(validate({ ...scene, caption: 'Skipped' }), false);
});

test('a table of covariances puts its level in the scene, and no other table does', () => {
  const level = (table) => parse(table, { confidence: 0.9 }).confidence;
  assert.equal(level('x,y,var_x,var_y,cov_xy\n0,0,2,1,0'), 0.9);
  assert.equal(level('x,y,r\n0,0,1'), undefined);
});

test('the schema takes what Vesica writes', () => {
  const methods = validate.schema.properties.method.enum;
  for (const input of [
    scene,
    sceneV2,
    parse('0 0 1 1'),
    ...methods.map((method) => ({ ellipses: [], method })),
  ]) {
    assert.ok(validate(JSON.parse(page.sceneToJSON(input))), JSON.stringify(validate.errors));
  }
});

test('the schema and the reader refuse the same values', () => {
  const ellipse = (change) => ({ ellipses: [{ ...scene.ellipses[0], ...change }] });
  for (const change of [
    { version: 3 },
    ...[
      { points: [{ x: 0 }] },
      { points: [{ x: 0, y: 1e51 }] },
      { points: Array.from({ length: 1001 }, () => ({ x: 0, y: 0 })) },
      { caption: 'x'.repeat(1001) },
      { compare: ['best'] },
      { confidence: 1 },
      { halfPlanes: [] },
    ].map((added) => ({ version: 2, ...added })),
    { m: 4097 },
    { m: 0.5 },
    { step: 0 },
    { step: 11 },
    { method: 'best' },
    { layers: ['sky'] },
    { view: { cx: 0, cy: 0, extent: 0 } },
    ellipse({ rx: 1e-51 }),
    ellipse({ cx: 1e51 }),
    ellipse({ ry: undefined }),
    ellipse({ color: 'red' }),
  ]) {
    const text = JSON.stringify({ ...scene, ...change });
    assert.equal(validate(JSON.parse(text)), false, text);
    assert.throws(() => parse(text), Error, text);
  }
});

test('results are those of the package, and their JSON opens as a scene', () => {
  const lens = { ...parse('x,y,r,label\n-0.5,0,1,=1+1\n0.5,0,1'), method: 'optimal' };
  const results = page.resultsOf(lens);
  const json = page.resultsToJSON(results);
  assert.equal(JSON.parse(json).bound.area, vesica.bound(lens.ellipses).area);
  assert.deepEqual(parse(json).ellipses, lens.ellipses);

  const [header, ...lines] = page.resultsToCSV(results).trim().split('\r\n');
  const rows = lines.map((line) =>
    Object.fromEntries(line.split(',').map((cell, i) => [header.split(',')[i], cell])),
  );
  const ofKind = (kind) => rows.filter((row) => row.kind === kind);
  assert.equal(ofKind('input')[0].label, `"'=1+1"`);
  assert.equal(Number(ofKind('region')[0].area), results.region.area);
  assert.equal(Number(ofKind('bound')[0].rx), results.bound.ellipse.rx);
  assert.deepEqual(
    ofKind('arc').map((row) => Number(row.sweep_deg)),
    results.region.arcs.map((arc) => arc.sweep),
  );
  assert.deepEqual(
    ofKind('contact').map((row) => Number(row.weight)),
    results.bound.weights,
  );
  assert.match(page.resultsToCSV(page.resultsOf(parse('0 0 1 1; 5 0 1 1'))), /^bound,,empty,/m);
});

test('results read back with their cuts, labels and colours', () => {
  const ellipses = [{ cx: 0, cy: 0.125, rx: 3, ry: 2, angle: 10, label: 'a, b', color: '#0072b2' }];
  const cuts = [
    { kind: 'wall', x: 0.1, y: -1, angle: 5, label: '=Shore', color: '#112233' },
    { kind: 'strip', x: 0, y: 0, angle: 80, width: 1.234 },
    { kind: 'wedge', x: -4, y: 0, angle: 0, opening: 35 },
  ];
  for (const more of [{ cuts }, { cuts: cuts.slice(0, 1) }, { caption: 'Version 2' }]) {
    const results = page.resultsOf(parse(JSON.stringify({ version: 2, ellipses, ...more })));
    for (const text of [page.resultsToJSON(results), page.resultsToCSV(results)]) {
      const read = parse(text);
      assert.deepEqual([read.ellipses, read.cuts], [ellipses, more.cuts], text);
    }
  }
});

test('a large style sheet does not set off a garbage collection for each step of memory', () => {
  const rules = Array.from({ length: 200_000 }, (_, k) => `.c${k}{display:none}`).join('');
  const svg = `<svg><style>${rules}</style><circle r="1"/><circle class="c7" r="2"/></svg>`;
  const profiler = new GCProfiler();
  profiler.start();
  assert.equal(parse(svg).ellipses.length, 1);
  const full = profiler.stop().statistics.filter(({ gcType }) => gcType === 'MarkSweepCompact');
  // Growing by 64 kB at a time causes hundreds.
  assert(full.length < 30, `${full.length} full collections`);
});

test('an ellipse is written in the form and language asked for', () => {
  const ellipse = { cx: 1, cy: 2, rx: 2, ry: 4, angle: 0 };
  assert.match(page.ellipseToCode(ellipse, 'norm', 'matlab'), /^B = \[0.5, 0; 0, 0.25\];$/m);
});

test('an ellipse goes to the numbers of each form, and back', () => {
  const ellipse = { cx: 1, cy: 2, rx: 4, ry: 2, angle: 90 };
  const oneSigma = 1 - Math.exp(-0.5);
  for (const [form, numbers] of Object.entries({
    covariance: [1, 2, 4, 0, 16],
    image: [1, 2, 2, 0, 4],
    norm: [-0.5, -0.5, 0.5, 0, 0.25],
    quadratic: [-0.25, -0.125, 0.25, 0, 0.0625, -0.5],
  })) {
    const rounded = (values) => values.map((value) => Number(value.toFixed(12)));
    assert.deepEqual(rounded(page.toForm(ellipse, form, oneSigma)), numbers);
    const back = page.fromForm(numbers, form, oneSigma);
    assert.deepEqual(rounded(Object.values(back)), Object.values(ellipse));
  }
  assert.throws(() => page.fromForm([0, 0, 1, 2, 1], 'covariance', 0.95), /positive definite/);
  assert.throws(() => page.fromForm([0, 0, 1, 0, 1], 'quadratic', 0.95), /6 numbers, not 5/);
  assert.throws(() => page.toForm(ellipse, 'covariance', 95), /confidence must be above 0/);
});

test('a seed gives the same scene in every version', () => {
  assert.deepEqual([...page.randomEllipses(1, 1)], [-1.0552, 0.5895, 1.9597, 2.3899, 174.7805]);
});

test('each example in the manual is read without a warning', () => {
  const manual = readFileSync(file('docs/formats.md'), 'utf8');
  const examples = [...manual.matchAll(/^```(?:json|csv|text|svg)\n(.*?)^```/gms)];
  assert.ok(examples.length >= 5);
  for (const [, example] of examples) {
    // An autosave holds its scene as a link.
    const input = example.includes('"origin"') ? JSON.parse(example).link : example;
    assert.deepEqual(parse(input).warnings, [], example);
  }
});
