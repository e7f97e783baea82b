// The package and the commands as released: a change here is a change for every user.
// browser/element-api.test.js and browser/released.test.js do the same for the elements and the page.

import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fromRoot, run, tool } from '../../tools/scripts/shell.js';
import { consumer, pack } from './support/consumer.js';
import { assertIncludes, released } from './support/released.js';

const manifest = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));

test('the package exports what it did', async () => {
  assert.deepEqual(manifest.exports, {
    '.': { types: './dist/types/index.d.ts', default: './dist/modules/index.js' },
    './element': { types: './dist/types/element/index.d.ts', default: './dist/modules/element.js' },
    './vesica.js': './dist/vesica.js',
    './vesica-demos.js': './dist/vesica-demos.js',
    './package.json': './package.json',
  });
  assert.equal(manifest.types, './dist/types/index.d.ts');
  const functions =
    `bound covarianceIntersection init intersect parse polygon strip sum toCovariance
    toSVG transform wedge`.split(/\s+/);
  const added = ['enclose', 'fewestOutliers', 'parseRanges', 'locate', 'calibrate'];
  assert.deepEqual(Object.keys(await import('vesica')), [...functions, ...added].toSorted());
  assert.deepEqual(Object.keys(await import('vesica/element')), []);
});

test('the packed package has the types that it did, and they need no other package', (t) => {
  const source = readFileSync(fromRoot('www/test/released.types.ts'));
  const cwd = consumer(t, pack(t), { 'main.ts': source });
  const strict = ['--strict', '--exactOptionalPropertyTypes', '--noEmit'];
  const target = ['--module', 'nodenext', '--lib', 'es2022,dom'];
  run(...tool('typescript', 'tsc', [...strict, ...target, 'main.ts']), { cwd });
});

test('a saved scene with every field is read as it was, from its JSON and from its link', async () => {
  const { init, parse } = await import('vesica');
  await init();
  const json = released('scene.json');
  for (const text of [json, released('link.txt')]) {
    assertIncludes(parse(text), { ...JSON.parse(json), warnings: [], hasSettings: true });
  }
});

test('each npm command is there, and runs a file that exists', () => {
  const names = `start build wasm test lint format prepare bench
    test:install test:python test:sites test:wheel`;
  for (const name of names.split(/\s+/)) {
    assert(existsSync(fromRoot(manifest.scripts[name].split(' ').at(-1))), name);
  }
});
