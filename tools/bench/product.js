// What is measured: the package in dist/, and the native program of tools/bench/native.

import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Failure, fromRoot, output, root, run } from '../scripts/shell.js';

/** @typedef {typeof import('../../www/lib/index.js')} Vesica */

/**
 * Sends a program's output to stderr, which leaves stdout to the report.
 * @type {import('../scripts/shell.js').Options}
 */
export const QUIET = { stdio: ['ignore', 2, 2] };

export function buildPackage() {
  run(process.execPath, [fromRoot('tools/scripts/build.js')], QUIET);
}

/**
 * @param {string} checkout The folder that holds dist/.
 * @returns {Promise<Vesica>}
 */
export async function loadPackage(checkout = root) {
  const vesica = await import(pathToFileURL(path.resolve(checkout, 'dist/modules/index.js')).href);
  await vesica.init();
  return vesica;
}

/** @type {string | undefined} */
let program;

/** The path of the native program, which is built at the first call. */
export function nativeProgram() {
  const args = ['--release', '--package=vesica-bench', '--message-format=json-render-diagnostics'];
  program ??= output('cargo', ['build', '--quiet', ...args])
    .split('\n')
    .map((line) => JSON.parse(line))
    .find((message) => message.target?.name === 'vesica-bench' && message.executable)?.executable;
  if (!program) throw new Failure('Cargo did not build vesica-bench.');
  return program;
}

/**
 * The result of `bound`, on a scene that is known to have a region.
 * @param {import('../../www/lib/types.js').BoundResult} result
 */
export function bounded(result) {
  if (result.status !== 'bounded') throw new Error(`A scene with a region is "${result.status}".`);
  return result;
}
