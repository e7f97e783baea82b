// Takes the place of wasm-inline.ts in a release build of dist/vesica.js, which has a limit on its size.

import binary from './generated/binary.js';
import { fromBase64 } from './loader.js';
import { decodeLzma } from './lzma.js';

export async function wasmSource(): Promise<ArrayBuffer> {
  return decodeLzma(fromBase64(binary)).buffer;
}
