// A picture as pixels: on a canvas, or in a PNG file.

import type { ExportedPicture } from '../../element/page-store.js';
import { formatCount } from '../common/numbers.js';

/** The most pixels in a PNG: the largest canvas that Safari paints. */
const MAX_PIXELS = 4096 * 4096;
/** The longest side of a canvas that every browser paints. */
const MAX_SIDE = 16_384;
/** The bytes of a PNG's signature and of its first chunk, after which any other may come. */
const HEADER_BYTES = 33;
const METRES_PER_INCH = 0.0254;

export function pixelsAt(picture: ExportedPicture, scale: number): number[] {
  return Array.from(picture.size(), (side) => Math.max(1, Math.round(side * scale)));
}

export function paint(picture: ExportedPicture, scale: number, canvas: HTMLCanvasElement): void {
  [canvas.width, canvas.height] = pixelsAt(picture, scale);
  picture.paint(canvas);
}

/** Why there can be no PNG at this scale, if there cannot. */
export function pngProblem(picture: ExportedPicture, scale: number): string | undefined {
  const [width, height] = pixelsAt(picture, scale);
  if (width * height <= MAX_PIXELS && Math.max(width, height) <= MAX_SIDE) return undefined;
  const size = `${formatCount(width)} × ${formatCount(height)} pixels`;
  return `${size} is past the limit of ${formatCount(MAX_PIXELS)} in all and ${formatCount(MAX_SIDE)} a side. Pick fewer pixels, or SVG.`;
}

/** With `dpi`, the file states its resolution, so that a document gives it its real size. */
export async function toPNG(picture: ExportedPicture, scale: number, dpi?: number): Promise<Blob> {
  const canvas = document.createElement('canvas');
  paint(picture, scale, canvas);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('the browser has no memory for a picture this large');
  if (!dpi) return png;
  const parts = [png.slice(0, HEADER_BYTES), resolutionChunk(dpi), png.slice(HEADER_BYTES)];
  return new Blob(parts, { type: png.type });
}

/** PNG's `pHYs` chunk: length, name, pixels per unit in x and y, the unit (1 is a metre), checksum. */
function resolutionChunk(dpi: number): ArrayBuffer {
  const bytes = new Uint8Array(21);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, 9);
  bytes.set(new TextEncoder().encode('pHYs'), 4);
  for (const at of [8, 12]) view.setUint32(at, Math.round(dpi / METRES_PER_INCH));
  view.setUint8(16, 1);
  view.setUint32(17, crc32(bytes.subarray(4, 17)));
  return bytes.buffer;
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
