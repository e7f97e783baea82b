// Gets the module from vesica.wasm, beside the script. In dist/vesica-streaming.js, this takes the
// place of wasm-inline.ts.

// A classic script can learn its own address only while it first runs.
const script = document.currentScript as HTMLScriptElement | null;

/** The bindings compile a response as it arrives. If its MIME type is wrong, they warn and wait for all of it. */
export async function wasmSource(): Promise<Response> {
  if (!script?.src) throw new Error('load vesica-streaming.js with a plain <script src>');
  const url = new URL('vesica.wasm', script.src);
  if (url.protocol === 'file:') throw new Error('from file://, use vesica.js');
  return fetch(url).catch((cause: unknown) => {
    throw new Error(`${url} could not be fetched`, { cause });
  });
}
