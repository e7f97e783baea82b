// An intersection that is computed once, to be bounded many times. Only the page uses it.

import { flatten, resolveOptions } from './arguments.js';
import { decodeBound } from './decode.js';
import { Intersected } from './generated/vesica.js';
import type { BoundOptions, BoundResult, Inputs } from './types.js';
import { wasm } from './wasm.js';

/** Call `free` when done with it. */
export class CachedIntersection {
  readonly #inner: Intersected;

  constructor(inputs: Inputs) {
    wasm();
    const { numbers, halfPlanes } = flatten(inputs);
    this.#inner = new Intersected(numbers, halfPlanes);
  }

  bound(options: Pick<BoundOptions, 'method' | 'm'>): BoundResult {
    const { method, m } = resolveOptions(options);
    return decodeBound(this.#inner.bound(method, m));
  }

  free(): void {
    this.#inner.free();
  }
}
