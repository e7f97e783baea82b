// The WebAssembly module as text inside JavaScript, where any bundler, server or file:// page can
// load it. www/src/wasm.ts unpacks it.

import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { fromRoot } from './shell.js';

export const wasmFile = fromRoot('www/src/generated/vesica_bg.wasm');

/**
 * @param {Uint8Array} bytes
 * @param {{ release: boolean }} options A release uses Zopfli: the same format, 5% smaller.
 */
export async function pack(bytes, { release }) {
  if (!release) return deflateSync(bytes).toString('base64');
  const { zlibAsync } = await import('@gfx/zopfli');
  return Buffer.from(await zlibAsync(bytes, { numiterations: 1 })).toString('base64');
}

/**
 * Carries tree shaking on into the WebAssembly: a one-file bundle gets a module without the exports
 * that its JavaScript never names, nor the code that only they reach.
 * @returns {import('vite').Plugin}
 */
export function shakeWasm() {
  const placeholder = 'VESICA_WASM_GOES_HERE';
  return {
    name: 'shake-wasm',
    enforce: 'pre',
    load: (id) => (id.endsWith('/generated/binary.js') ? `export default '${placeholder}'` : null),
    async generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== 'chunk') continue;
        const bytes = await keepExports(new Set(file.code.match(/(?<=\.)\w+/g)));
        file.code = file.code.replace(placeholder, await pack(bytes, { release: true }));
      }
    },
  };
}

/** @param {Set<string>} names */
async function keepExports(names) {
  const { default: binaryen } = await import('binaryen');
  const bytes = readFileSync(wasmFile);
  const module = binaryen.readBinary(bytes);
  for (const { name } of WebAssembly.Module.exports(new WebAssembly.Module(bytes))) {
    if (!names.has(name)) module.removeExport(name);
  }
  module.runPasses(['remove-unused-module-elements', 'reorder-functions']);
  const kept = module.emitBinary();
  module.dispose();
  return kept;
}
