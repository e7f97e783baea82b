// The five methods and covariance intersection on one scene.

import { CachedIntersection } from '../../lib/cached-intersection.js';
import { bound } from '../../lib/compute.js';
import { covarianceIntersection } from '../../lib/covariance.js';
import { usesM } from '../../lib/methods.js';
import type { Bound, Inputs } from '../../lib/types.js';
import { type ByOverlay, OVERLAYS, type Overlay, byOverlay } from './overlays.js';
import { SLOW_MS, time } from './timing.js';

export type ComparisonInput = {
  /** Five numbers an ellipse. */
  ellipses: Float64Array;
  /** The same ellipses and any half-planes. Their intersection must be a region. */
  inputs: Inputs;
  m: number;
  /** The values of m for the curves, or `undefined` if the curves are up to date. */
  sweep: number[] | undefined;
};

/** `null` where the method is unbounded. */
type MethodResult = Pick<Bound, 'area' | 'converged'> | null;

/** The worker reports these fields one at a time, as each is computed. */
export type Comparison = {
  bounds?: ByOverlay<MethodResult>;
  /** The area at each m of the sweep. */
  curves?: ByOverlay<(number | null)[]>;
  /** The share of the curves that is done, for a slow scene. */
  progress?: number;
  milliseconds?: ByOverlay<number>;
};

/** Yields each part of the comparison. In between it yields `undefined`, to let the worker pause. */
export function* compare(input: ComparisonInput): Generator<Comparison | undefined> {
  const start = performance.now();
  const region = new CachedIntersection(input.inputs);
  try {
    yield* compareOn(input, region, performance.now() - start);
  } finally {
    region.free();
  }
}

function* compareOn(
  { ellipses, inputs, m, sweep }: ComparisonInput,
  region: CachedIntersection,
  regionMs: number,
): Generator<Comparison | undefined> {
  const solve = (method: Overlay, at = m): MethodResult => {
    if (method === 'covariance-intersection') {
      const { rx, ry } = covarianceIntersection(ellipses).ellipse;
      return { area: Math.PI * rx * ry, converged: true };
    }
    const result = region.bound({ method, m: at });
    return result.status === 'bounded' ? { area: result.area, converged: result.converged } : null;
  };

  const bounds = byOverlay<MethodResult>(() => null);
  const milliseconds = byOverlay(() => 0);
  for (const method of OVERLAYS) {
    const start = performance.now();
    bounds[method] = solve(method);
    milliseconds[method] = performance.now() - start;
    if (method !== 'covariance-intersection') milliseconds[method] += regionMs;
    yield;
  }
  yield { bounds };

  const quick = OVERLAYS.filter((method) => milliseconds[method] < SLOW_MS);
  // Covariance intersection needs no region, so it may be quick even where the sweep is slow.
  const slow = quick.every((method) => method === 'covariance-intersection');
  if (slow) yield { milliseconds };

  if (sweep) {
    const curves = byOverlay((method) => sweep.map(() => bounds[method]?.area ?? null));
    for (const [index, at] of sweep.entries()) {
      for (const method of OVERLAYS.filter(usesM)) {
        curves[method][index] = solve(method, at)?.area ?? null;
        yield;
      }
      if (slow) yield { progress: (index + 1) / sweep.length };
    }
    yield { curves };
  }

  // Timing comes last because it is slow, and each move of a drag restarts the comparison.
  for (const method of quick) {
    milliseconds[method] = yield* time(() =>
      method === 'covariance-intersection' ? solve(method) : bound(inputs, { method, m }),
    );
  }
  yield { milliseconds };
}
