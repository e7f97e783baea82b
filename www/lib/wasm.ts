// The WebAssembly module of the library and the figure.

import instantiate from './generated/vesica.js';
import { loader } from './loader.js';
import { wasmSource } from './wasm-inline.js';

let instance: { memory: WebAssembly.Memory } | undefined;
const load = loader(async () => (instance = await instantiate({ module_or_path: wasmSource() })));

/**
 * Makes the library ready: wait for it before calling anything else. All calls share one instance,
 * and a call after a failure tries again.
 */
export function init(): Promise<void> {
  return load();
}

/**
 * The running module. Call this before any function of `./generated/vesica.js`, so that a missing
 * `init()` is reported as such.
 * @internal
 */
export function wasm(): { memory: WebAssembly.Memory } {
  if (!instance)
    throw new Error(
      'Vesica is not ready: call init() first, and wait for it or for a figure’s `ready`',
    );
  return instance;
}
