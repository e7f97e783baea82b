// Gets the module from inside the JavaScript. dist/vesica-streaming.js has wasm-fetched.ts instead.

import binary from './generated/binary.js';
import { unpack } from './loader.js';

export function wasmSource(): Promise<ArrayBuffer> {
  return unpack(binary);
}
