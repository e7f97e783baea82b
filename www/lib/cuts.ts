// A scene's cuts, as the half-planes that `intersect` and `bound` take.

import { sceneHalfPlanes } from './generated/vesica.js';
import { type Cut, serialize } from './scene.js';
import type { Point } from './types.js';

/** `normal` is a unit vector, and `cut` is an index among the cuts. */
export type CutHalfPlane = { normal: Point; offset: number; cut: number };

/** The first half-plane of each cut, and then the second of each that has two. */
export function halfPlanesOf(cuts: readonly Cut[]): CutHalfPlane[] {
  const numbers = sceneHalfPlanes(serialize({ ellipses: [], cuts }));
  return Array.from({ length: numbers.length / 4 }, (_, index) => {
    const [x, y, offset, cut] = numbers.subarray(4 * index);
    return { normal: [x, y], offset, cut };
  });
}
