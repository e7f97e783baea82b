// What a person would see: the pixels of a screenshot.

import assert from 'node:assert/strict';
import { PNG } from 'pngjs';

/**
 * Takes a picture of the viewport. `at([x, y])` is the `[r, g, b]` at a point in client pixels, and
 * `near([x, y], radius)` lists the colours in the square around it, for finding thin lines.
 * `width`, `height` and `data` (RGBA) are the whole picture in device pixels.
 */
export async function readPixels(page) {
  const { width, height, data } = PNG.sync.read(Buffer.from(await page.screenshot()));
  const scale = await page.evaluate(() => devicePixelRatio);

  function at([x, y]) {
    const [column, row] = [Math.floor(x * scale), Math.floor(y * scale)];
    assert(column >= 0 && column < width && row >= 0 && row < height, `${x}, ${y} is off screen`);
    const start = 4 * (row * width + column);
    return [...data.subarray(start, start + 3)];
  }

  function near([x, y], radius = 2) {
    const offsets = Array.from({ length: 2 * radius * scale + 1 }, (_, i) => i / scale - radius);
    return offsets.flatMap((dy) => offsets.map((dx) => at([x + dx, y + dy])));
  }

  return { width, height, data, at, near };
}

/** The largest difference between two colours in any channel, from 0 to 255. */
export const colourDistance = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
