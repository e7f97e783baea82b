// Compiles the crates to WebAssembly, and writes the module and its JavaScript bindings.

import { execFile } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { deflateSync } from 'node:zlib';
import { fromRoot, root, run, tool } from './shell.js';
import { findToolchain, TARGET } from './toolchain.js';

const target = path.resolve(root, process.env.CARGO_TARGET_DIR || 'target');

/** @typedef {{ folder: string, cargoArgs: string[], smallest?: boolean }} Variant */

/** The module that the sources import. */
export const FULL = { folder: fromRoot('www/lib/generated'), cargoArgs: [] };
/**
 * The smaller module of dist/vesica.js, with only what the element uses. Its geometry is built for
 * size too, since an embedded figure spends most of a frame on painting. To be the smallest, it has no
 * messages for panics, and is packed with LZMA.
 */
export const ELEMENT_ONLY = {
  folder: path.join(target, 'element-only'),
  cargoArgs: [
    '--no-default-features',
    '--features=element',
    '--config=profile.wasm-release.package.vesica.opt-level="z"',
  ],
  smallest: true,
};
/** The module of the demonstrations, with no figure and no library. */
export const DEMOS = {
  folder: fromRoot('www/lib/generated-demos'),
  cargoArgs: ['--no-default-features', '--features=demos'],
};

/**
 * A quick build compiles once, with every feature, and lets that module stand in for each variant.
 * @param {{ release: boolean, variants?: Variant[] }} options
 */
export async function compile({ release, variants = [FULL, DEMOS] }) {
  if (!release) {
    await compileVariant({ ...FULL, cargoArgs: ['--all-features'] }, release);
    return cpSync(FULL.folder, DEMOS.folder, { recursive: true });
  }
  // Each variant's wasm-opt runs in the background while Cargo builds the next variant.
  await Promise.all(variants.map((variant) => compileVariant(variant, release)));
}

/**
 * @param {Variant} variant
 * @param {boolean} release
 */
async function compileVariant({ folder, cargoArgs, smallest }, release) {
  const module = cargoBuild(release ? 'wasm-release' : 'wasm-dev', cargoArgs);
  runTool('vesica-bindgen', module, folder, ...(smallest ? ['--trap-on-panic'] : []));

  const file = path.join(folder, 'vesica_bg.wasm');
  if (release) {
    // In order of name, functions that are alike stand together, and so compress better.
    const strip = ['--strip-debug', '--strip-producers', '--strip-target-features'];
    // The lowest addresses are the far end of the stack, so constants may be folded into offsets.
    const passes = smallest ? ['-Oz', '-Oz', '--low-memory-unused'] : ['-O2'];
    const args = [...passes, '--reorder-functions-by-name', ...strip, file, '-o', file];
    await promisify(execFile)(...tool('binaryen', 'wasm-opt', args));
  }
  if (smallest) runTool('vesica-lzma', file, `${file}.lzma`);
  const packed = smallest
    ? readFileSync(`${file}.lzma`)
    : await deflate(readFileSync(file), release);
  // As text in a JavaScript module, the wasm loads with any bundler or server, and from file://.
  const base64 = Buffer.from(packed).toString('base64');
  writeFileSync(path.join(folder, 'binary.js'), `export default '${base64}';\n`);
  const declaration = 'declare const binary: string;\nexport default binary;\n';
  writeFileSync(path.join(folder, 'binary.d.ts'), declaration);
}

/**
 * Builds and runs one of the Rust programs in tools/.
 * @param {string} name
 * @param {string[]} args
 */
function runTool(name, ...args) {
  const folder = path.join(target, 'bindgen');
  run('cargo', ['run', '--quiet', '--package', name, '--target-dir', folder, '--', ...args]);
}

/**
 * @param {Uint8Array} bytes
 * @param {boolean} release Whether to use Zopfli, which is slower and writes 5% less.
 */
async function deflate(bytes, release) {
  if (!release) return deflateSync(bytes);
  const { zlibAsync } = await import('@gfx/zopfli');
  return zlibAsync(bytes, { numiterations: 1 });
}

/**
 * @param {string} profile
 * @param {string[]} cargoArgs
 */
function cargoBuild(profile, cargoArgs) {
  const { sysroot, targetFolder, args, env } = findToolchain();
  const folder = path.join(target, targetFolder);
  const what = ['--package', 'vesica-wasm', '--target', TARGET, '--profile', profile];
  run('cargo', ['build', ...what, ...cargoArgs, '--target-dir', folder, ...args], {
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
