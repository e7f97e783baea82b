// Loads a WebAssembly module. It travels inside the JavaScript, compressed, so loading it takes no
// request, no MIME type and no help from a bundler.

/**
 * Returns a function that unpacks `base64` and gives it to `instantiate`. All its calls share one
 * attempt, and a call after a failure tries again.
 */
export function loader(
  base64: string,
  instantiate: (bytes: ArrayBuffer) => Promise<unknown>,
): () => Promise<void> {
  let loading: Promise<void> | undefined;
  const load = async () => void (await instantiate(await inflate(decode(base64))));
  return () =>
    (loading ??= load().catch((cause: unknown) => {
      loading = undefined;
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`Vesica could not start WebAssembly: ${reason}`, { cause });
    }));
}

function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  // Not 'deflate-raw', which Node has only from 20.12.
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Response(stream).arrayBuffer();
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
