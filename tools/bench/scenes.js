// The seeded scenes of the crate vesica-scene.

import { run } from '../scripts/shell.js';
import { nativeProgram } from './product.js';

/** @typedef {import('../../www/lib/types.js').Ellipse} Ellipse */
/** @typedef {'random' | 'ring'} Kind In a ring, every ellipse is on the region's boundary. */

/** Each kind, and its name in the report. */
export const KINDS = /** @type {const} */ ([
  ['random', 'random'],
  ['ring', 'all on the boundary'],
]);

/**
 * The scenes of seeds 1 to `seeds`, each as five numbers an ellipse.
 * @param {Kind} kind
 * @param {number} count The ellipses in a scene.
 * @param {number} seeds
 */
export function packedScenes(kind, count, seeds) {
  const { stdout } = run(nativeProgram(), [kind, `${count}`, `${seeds}`], {
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: Infinity,
  });
  const numbers = new Float64Array(new Uint8Array(/** @type {Buffer} */ (stdout)).buffer);
  const length = 5 * count;
  return Array.from({ length: seeds }, (_, i) => numbers.slice(i * length, (i + 1) * length));
}

/**
 * The same as lists of objects.
 * @param {Parameters<typeof packedScenes>} args
 * @returns {Ellipse[][]}
 */
export function scenes(...args) {
  return packedScenes(...args).map((numbers) =>
    Array.from({ length: numbers.length / 5 }, (_, i) => {
      const [cx, cy, rx, ry, angle] = numbers.subarray(5 * i);
      return { cx, cy, rx, ry, angle };
    }),
  );
}

/**
 * The same, with every second ellipse replaced by its tangent on the side of the origin.
 * @param {Parameters<typeof packedScenes>} args
 */
export function mixedScenes(...args) {
  return scenes(...args).map((scene) => scene.map((it, index) => (index % 2 ? tangent(it) : it)));
}

/**
 * The half-plane that touches the ellipse where the ray from its centre through the origin leaves it.
 * @param {Ellipse} ellipse
 */
function tangent({ cx, cy, rx, ry, angle }) {
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const [u, v] = [-(cos * cx + sin * cy) / rx, (sin * cx - cos * cy) / ry];
  const [x, y] = [(cos * u) / rx - (sin * v) / ry, (sin * u) / rx + (cos * v) / ry];
  return { normal: [x, y], offset: Math.hypot(u, v) + x * cx + y * cy };
}
