// The intersection of ellipses and half-planes, and an ellipse around it.

import { flatten, resolveOptions } from './arguments.js';
import { decodeBound, decodeIntersection } from './decode.js';
import {
  Intersected,
  bound as boundNumbers,
  intersect as intersectNumbers,
} from './generated/vesica.js';
import type {
  AnyEllipses,
  BoundOptions,
  BoundResult,
  Inputs,
  Intersection,
  MixedIntersection,
} from './types.js';
import { wasm } from './wasm.js';

// Each function's last overload is for ellipses alone. It is the one that `Parameters`, `ReturnType`
// and `list.map(intersect)` see.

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
export function intersect(inputs: Inputs): MixedIntersection {
  wasm();
  const { numbers, halfPlanes } = flatten(inputs);
  return decodeIntersection(intersectNumbers(numbers, halfPlanes), halfPlanes !== undefined);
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
  const { method, m, tolerance } = resolveOptions(options);
  const { numbers, halfPlanes } = flatten(inputs);
  const address = boundNumbers(numbers, halfPlanes, method, m, tolerance);
  return decodeBound(new Float64Array(memory.buffer, address));
}

/**
 * An intersection that is computed once, to be bounded many times. Call `free` when done with it.
 * @internal
 */
export class CachedIntersection {
  readonly #inner: Intersected;

  constructor(inputs: Inputs) {
    wasm();
    const { numbers, halfPlanes } = flatten(inputs);
    this.#inner = new Intersected(numbers, halfPlanes);
  }

  bound(options: Omit<BoundOptions, 'tolerance'>): BoundResult {
    const { method, m } = resolveOptions(options);
    return decodeBound(this.#inner.bound(method, m));
  }

  free(): void {
    this.#inner.free();
  }
}
