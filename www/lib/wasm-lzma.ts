// Takes the place of wasm-inline.ts in a release build of dist/vesica.js, which has a limit on its size.

import binary from './generated/binary.js';
import { fromBase64 } from './loader.js';
import { decodeLzma } from './lzma.js';

export async function wasmSource(): Promise<ArrayBuffer> {
  // In a task of its own, or the first figure's tag would hold up the parsing of the page.
  await new Promise((resolve) => setTimeout(resolve));
  return decodeLzma(fromBase64(binary)).buffer;
}
