// `npm run test:install`: the ways of depending on Vesica that build it from nothing, which is too
// slow for `npm test`. The git tests see what is committed.

import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { npm, output, root, run } from '../../tools/scripts/shell.js';
import { consumer, evaluate, lens, printLensArea, temporaryFolder } from './support/consumer.js';

const repository = pathToFileURL(root).href;
const commit = output('git', ['rev-parse', 'HEAD']);

test('npm ci in a fresh clone builds nothing', (t) => {
  const cwd = temporaryFolder(t);
  run('git', ['clone', '--quiet', root, cwd]);
  output(...npm(['ci', '--no-audit', '--no-fund']), { cwd });
  const present = ['node_modules', 'target', 'dist'].filter((name) =>
    existsSync(path.join(cwd, name)),
  );
  assert.deepEqual(present, ['node_modules']);
});

test('npm installs the package from a git URL', (t) => {
  const cwd = consumer(t, `git+${repository}#${commit}`);
  assert(lens.hasArea(evaluate(cwd, printLensArea)));
  const built = readdirSync(path.join(cwd, 'node_modules/vesica/dist'));
  assert.deepEqual(built.toSorted(), [
    'NOTICES.txt',
    'modules',
    'types',
    'vesica-demos.js',
    'vesica-streaming.js',
    'vesica.js',
    'vesica.wasm',
  ]);
});

test('the crate passes cargo package, with its licences', () => {
  const command = ['package', '--quiet', '--package', 'vesica', '--allow-dirty'];
  run('cargo', command);
  const files = output('cargo', [...command, '--list']).split(/\r?\n/);
  assert(files.includes('LICENSE-MIT') && files.includes('LICENSE-APACHE'), String(files));
});

test('the crate works as a git dependency', (t) => {
  const cwd = temporaryFolder(t, {
    'Cargo.toml': `
      [package]
      name = "consumer"
      edition = "2024"

      [dependencies]
      vesica = { git = "${repository}", rev = "${commit}" }`,
    'src/main.rs': `
      use vesica::{Ellipse, Intersection, intersect};

      fn main() {
          let discs = [-0.5, 0.5].map(|cx| Ellipse::from_degrees(cx, 0.0, 1.0, 1.0, 0.0).unwrap());
          if let Ok(Intersection::Region(lens)) = intersect(&discs) {
              println!("{}", lens.area());
          }
      }`,
  });
  assert(lens.hasArea(Number(output('cargo', ['run', '--quiet'], { cwd }))));
});
