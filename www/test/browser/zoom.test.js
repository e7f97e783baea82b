// What a browser paints in a deep zoom, against the ellipse's own equation.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browsers } from '../support/browser.js';
import { frames, openFigure, pointOn, SCRIPT } from '../support/figure.js';

const ELLIPSE = { cx: 0.7, cy: 0.25, rx: 2.8, ry: 1.7, angle: -38 };
/** From the whole ellipse down to a millionth of it, closer together than a halving. */
const EXTENTS = Array.from({ length: 28 }, (_, k) => 3 * 0.6 ** k);
/** How many pixels the middle of a line may lie from its curve. */
const SLACK = 0.6;

/** For each point, how far the middle of the ink across it lies from it, along its normal. */
function misses(samples) {
  const canvas = figure.shadowRoot.querySelector('canvas');
  const { width, height } = canvas;
  const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
  const { left, top } = canvas.getBoundingClientRect();
  return samples.flatMap(([point, ahead]) => {
    const [[x, y], [x2, y2]] = [point, ahead].map((at) => figure.toClient(...at));
    const [across, down] = [x - left, y - top];
    if (Math.min(across, down, width - across, height - down) < 8) return [];
    const length = Math.hypot(x2 - x, y2 - y);
    let [ink, moment] = [0, 0];
    for (let row = Math.floor(down) - 5; row <= down + 5; row++) {
      for (let column = Math.floor(across) - 5; column <= across + 5; column++) {
        const [dx, dy] = [column + 0.5 - across, row + 0.5 - down];
        if (Math.abs(dx * (x2 - x) + dy * (y2 - y)) > 2 * length) continue;
        const darkness = 255 - data[4 * (row * width + column) + 1];
        ink += darkness;
        moment += (darkness * (dx * (y2 - y) - dy * (x2 - x))) / length;
      }
    }
    return [ink ? Math.abs(moment / ink) : 99];
  });
}

for (const { browser, skip } of browsers) {
  test(`${browser} strokes curves where they are at every zoom`, { skip }, async (t) => {
    const ellipses = Object.values(ELLIPSE).join(' ');
    const figure = `<vesica-figure ellipses="${ellipses}" style="--vesica-paper: white">`;
    const page = await openFigure(t, `${SCRIPT}${figure}</vesica-figure>`, { browser });
    for (const [layers, spot] of [
      ['ellipses', 3.5],
      ['bound', 1.2],
    ]) {
      for (const extent of EXTENTS) {
        const view = [...pointOn(ELLIPSE, spot), extent].join(' ');
        await page.evaluate((wish) => void Object.assign(window.figure, wish), { layers, view });
        await frames(page);
        const samples = Array.from({ length: 41 }, (_, k) => spot + (k / 20 - 1) * extent).map(
          (at) => [pointOn(ELLIPSE, at), pointOn(ELLIPSE, at + extent / 1000)],
        );
        const found = await page.evaluate(misses, samples);
        const worst = Math.max(...found);
        assert(found.length > 5 && worst < SLACK, `${layers}: ${worst} pixels off in ${view}`);
      }
    }
  });
}
