// The intersection of ellipses and half-planes, and an ellipse around it.

import { flatten, flattenItems, outliersOf, resolveOptions } from './arguments.js';
import { decodeBound, decodeIntersection } from './decode.js';
import {
  bound as boundNumbers,
  enclose as encloseNumbers,
  fewestOutliers as fewestOutliersNumbers,
  intersect as intersectNumbers,
} from './generated/vesica.js';
import type {
  AnyEllipses,
  BoundOptions,
  BoundResult,
  EllipseInput,
  FewestOutliers,
  Inputs,
  IntersectOptions,
  Intersection,
  MatrixEllipse,
  MixedIntersection,
  RelaxedIntersection,
  Vector,
} from './types.js';
import { wasm } from './wasm.js';

// Each function's last overload is for ellipses alone. It is the one that `Parameters`, `ReturnType`
// and `list.map(intersect)` see.

/**
 * The points in all but `outliers` of the ellipses, and in every half-plane. They may form several
 * pieces, with holes, and isolated points.
 * @throws An `Error` that names the input or option and the cause, if the input is bad.
 */
export function intersect(inputs: Inputs, options: IntersectOptions): RelaxedIntersection;
/**
 * What the inputs have in common: nothing, a point, or a region with its corners, arcs, edges and area.
 * @throws An `Error` that names the input, field and cause, if the input is bad.
 */
export function intersect(inputs: Inputs): MixedIntersection;
/**
 * What the ellipses have in common: nothing, a point, or a region with its corners, arcs and area.
 * @throws An `Error` that names the ellipse, field and cause, if the input is bad.
 */
export function intersect(ellipses: AnyEllipses): Intersection;
export function intersect(inputs: Inputs, options?: IntersectOptions): RelaxedIntersection {
  wasm();
  // `list.map(intersect)` passes an index here.
  const outliers = typeof options === 'object' && options !== null ? outliersOf(options) : 0;
  const { numbers, halfPlanes } = flatten(inputs);
  const found = intersectNumbers(numbers, halfPlanes, outliers);
  return decodeIntersection(found, halfPlanes !== undefined, outliers > 0);
}

/**
 * An ellipse around the intersection of ellipses and half-planes: the smallest there is, unless
 * another method is chosen.
 * @throws An `Error` that names the input or option and the cause, if the input is bad.
 */
export function bound(inputs: Inputs, options?: BoundOptions): BoundResult;
/**
 * An ellipse around the intersection: the smallest there is, unless another method is chosen.
 * @throws An `Error` that names the ellipse or option and the cause, if the input is bad.
 */
export function bound(ellipses: AnyEllipses, options?: BoundOptions): BoundResult;
export function bound(inputs: Inputs, options: BoundOptions = {}): BoundResult {
  const { memory } = wasm();
  const { method, m, tolerance, outliers } = resolveOptions(options);
  const { numbers, halfPlanes } = flatten(inputs);
  const address = boundNumbers(numbers, halfPlanes, method, m, tolerance, outliers);
  return decodeBound(new Float64Array(memory.buffer, address));
}

/**
 * The fewest ellipses that must be dropped for the other inputs to share a point, and which they may be.
 * @throws An `Error` that names the input and the cause, if the input is bad.
 */
export function fewestOutliers(inputs: Inputs): FewestOutliers {
  wasm();
  const { numbers, halfPlanes } = flatten(inputs);
  const [count = null, ...suspects] = fewestOutliersNumbers(numbers, halfPlanes);
  return { count, suspects };
}

/**
 * The smallest ellipse around points and whole ellipses, with its proof. Points that are all equal give
 * the status `'point'`. Points on one line get a very thin ellipse, which has not converged.
 * @throws An `Error` that names the item and the cause, if the input is bad.
 */
export function enclose(
  items: readonly (Vector | EllipseInput | MatrixEllipse)[] | Float64Array,
): BoundResult {
  wasm();
  const { numbers, points } = flattenItems(items);
  return decodeBound(encloseNumbers(numbers, points));
}
