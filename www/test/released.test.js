// The package and the commands as released: a change here is a change for every user.
// browser/element-api.test.js does the same for the element and the page's addresses.

import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fromRoot, run, tool } from '../../tools/scripts/shell.js';
import { consumer, pack } from './support/consumer.js';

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
  assert.deepEqual(Object.keys(await import('vesica')), functions);
  assert.deepEqual(Object.keys(await import('vesica/element')), []);
});

test('the packed package has the types that it did, and they need no other package', (t) => {
  const source = readFileSync(fromRoot('www/test/released.types.ts'));
  const cwd = consumer(t, pack(t), { 'main.ts': source });
  const strict = ['--strict', '--exactOptionalPropertyTypes', '--noEmit'];
  const target = ['--module', 'nodenext', '--lib', 'es2022,dom'];
  run(...tool('typescript', 'tsc', [...strict, ...target, 'main.ts']), { cwd });
});

test('each npm command is there, and runs a file that exists', () => {
  const names = 'start build wasm test lint format prepare test:install test:sites bench';
  for (const name of names.split(' ')) {
    assert(existsSync(fromRoot(manifest.scripts[name].split(' ').at(-1))), name);
  }
});
