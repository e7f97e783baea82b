// Starts a WebAssembly module, once.

import { messageOf } from './message-of.js';

/** Returns a function that calls `start`. All its calls share one attempt, and a call after a failure tries again. */
export function loader(start: () => Promise<unknown>): () => Promise<void> {
  let loading: Promise<void> | undefined;
  const load = async () => void (await start());
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      loading = undefined;
      throw new Error(`Vesica could not start WebAssembly: ${messageOf(cause)}`, { cause });
    }));
}

/**
 * The bytes of a module that travels inside the JavaScript, compressed. That takes no request, no
 * MIME type and no help from a bundler.
 */
export function unpack(base64: string): Promise<ArrayBuffer> {
  // Not a Blob, whose bytes a browser sends to another process and back.
  const packed = new Response(fromBase64(base64)).body!;
  // Not 'deflate-raw', which Node has only from 20.12.
  return new Response(packed.pipeThrough(new DecompressionStream('deflate'))).arrayBuffer();
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  // Browsers have had this since 2025. It is several times as fast as the loop.
  const native = Uint8Array as { fromBase64?: typeof fromBase64 };
  if (native.fromBase64) return native.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
