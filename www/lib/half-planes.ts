// Strips, wedges and convex polygons, as half-planes to spread into a list of inputs.

import {
  polygon as polygonNumbers,
  strip as stripNumbers,
  wedge as wedgeNumbers,
} from './generated/vesica.js';
import { mismatch, number } from './mismatch.js';
import type { Point, Vector } from './types.js';
import { vector } from './vectors.js';
import { wasm } from './wasm.js';

/** Half-planes with unit normals. */
type Sides = { normal: Point; offset: number }[];

/**
 * The two sides of a strip of this full width, whose middle line passes through `center`.
 * @throws An `Error` that names the argument and cause, if the input is bad.
 */
export function strip(center: Vector, normal: Vector, width: number): Sides {
  wasm();
  const numbers = [...vector('center', center), ...vector('normal', normal)];
  return sides(stripNumbers(Float64Array.of(...numbers, number('width', width))));
}

/**
 * The two sides of a wedge that opens from `apex` toward `direction`. `opening` is the full angle
 * between them, below 180. Both are in degrees, counter-clockwise from the x axis.
 * @throws An `Error` that names the argument and cause, if the input is bad.
 */
export function wedge(apex: Vector, direction: number, opening: number): Sides {
  wasm();
  const [x, y] = vector('apex', apex) as Point;
  return sides(wedgeNumbers(x, y, number('direction', direction), number('opening', opening)));
}

/**
 * A half-plane for each edge of a convex polygon. The vertices may run either way round.
 * @throws An `Error` that names the vertex at fault, if the polygon is not convex.
 */
export function polygon(vertices: readonly Vector[]): Sides {
  wasm();
  if (!Array.isArray(vertices)) throw mismatch('vertices', 'a list of points', vertices);
  const points = Array.from(vertices, (vertex, index) => vector(`vertices[${index}]`, vertex));
  return sides(polygonNumbers(Float64Array.from(points.flat())));
}

function sides(numbers: Float64Array): Sides {
  return Array.from({ length: numbers.length / 3 }, (_, index) => {
    const [x, y, offset] = numbers.subarray(3 * index);
    return { normal: [x, y], offset };
  });
}
