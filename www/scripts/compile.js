// Compiles the crates to WebAssembly, and writes the module and its bindings to www/src/generated/.

import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import { fromRoot, root, run, tool } from './shell.js';
import { findToolchain, TARGET } from './toolchain.js';

const target = path.resolve(root, process.env.CARGO_TARGET_DIR || 'target');
const generated = fromRoot('www/src/generated');
const wasm = path.join(generated, 'vesica_bg.wasm');

/** @param {{ release: boolean }} options */
export function compile({ release }) {
  const module = cargoBuild(release ? 'wasm-release' : 'wasm-dev');
  const bindgen = ['--package', 'vesica-bindgen', '--target-dir', path.join(target, 'bindgen')];
  run('cargo', ['run', '--quiet', ...bindgen, '--', module, generated]);
  if (release) run(...tool('binaryen', 'wasm-opt', ['-O2', '--strip-debug', wasm, '-o', wasm]));
  embed();
}

/** @param {string} profile */
function cargoBuild(profile) {
  const { sysroot, targetFolder, args, env } = findToolchain();
  const folder = path.join(target, targetFolder);
  const what = ['--package', 'vesica-wasm', '--target', TARGET, '--profile', profile];
  run('cargo', ['build', ...what, '--target-dir', folder, ...args], {
    env: { ...process.env, ...env, CARGO_ENCODED_RUSTFLAGS: rustFlags(sysroot).join('\x1f') },
  });
  return path.join(folder, TARGET, profile, 'vesica_wasm.wasm');
}

/**
 * Panic messages name source files: keep this machine's folders out of them. The workspace's own
 * files need nothing, as Cargo names them relative to the root.
 * @param {string} sysroot
 */
function rustFlags(sysroot) {
  const cargoHome = process.env.CARGO_HOME || path.join(homedir(), '.cargo');
  return [`--remap-path-prefix=${cargoHome}=cargo`, `--remap-path-prefix=${sysroot}=rust`];
}

/** Writes the module as JavaScript, which any bundler, server or file:// page can load. */
function embed() {
  const text = deflateSync(readFileSync(wasm), { level: 9 }).toString('base64');
  writeFileSync(path.join(generated, 'binary.js'), `export default '${text}';\n`);
  writeFileSync(
    path.join(generated, 'binary.d.ts'),
    'declare const binary: string;\nexport default binary;\n',
  );
}
