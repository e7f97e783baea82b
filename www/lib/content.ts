// The content of a file that is given as text or as bytes.

/** The input as text, or as bytes whose encoding Rust is to detect. `checkSize` refuses by throwing. */
export function contentOf(
  name: string,
  input: string | Uint8Array,
  encoding: string | undefined,
  checkSize: (bytes: number) => void,
): string | Uint8Array {
  if (typeof input === 'string') {
    checkSize(input.length);
    return input;
  }
  if (!ArrayBuffer.isView(input)) throw new Error(`${name} must be a string or a Uint8Array`);
  checkSize(input.byteLength);
  if (encoding) return new TextDecoder(encoding, { fatal: true }).decode(input);
  return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
}
