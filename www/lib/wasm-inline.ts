// Gets the module from inside the JavaScript. The scripts have wasm-lzma.ts or wasm-fetched.ts instead.

import binary from './generated/binary.js';
import { unpack } from './loader.js';

export function wasmSource(): Promise<ArrayBuffer> {
  return unpack(binary);
}
