// An ellipse as a covariance, and the fusion of covariances.

import { flatten, flattenOne } from './arguments.js';
import { decodeCovarianceIntersection } from './decode.js';
import { formTerms, covarianceIntersection as fuseNumbers } from './generated/vesica.js';
import { number } from './mismatch.js';
import type {
  AnyEllipses,
  CovarianceIntersection,
  EllipseInput,
  Gaussian,
  MatrixEllipse,
} from './types.js';
import { wasm } from './wasm.js';

/**
 * The normal distribution that has the share `confidence`, such as 0.95, inside the ellipse.
 * For a bound, this only rewrites a set: it is not the covariance of an estimate.
 * @throws An `Error` that names the field and cause, if the input is bad.
 */
export function toCovariance(ellipse: EllipseInput | MatrixEllipse, confidence: number): Gaussian {
  wasm();
  const terms = formTerms(flattenOne(ellipse), 'covariance', number('confidence', confidence));
  const [x = 0, y = 0, xx = 0, xy = 0, yy = 0] = terms;
  return {
    mean: [x, y],
    covariance: [
      [xx, xy],
      [xy, yy],
    ],
  };
}

/**
 * Fuses estimates whose correlation is unknown, with the weights that give the least area.
 * The ellipses need not overlap.
 * @throws An `Error` that names the ellipse, field and cause, if the input is bad.
 */
export function covarianceIntersection(ellipses: AnyEllipses): CovarianceIntersection {
  wasm();
  const { numbers, halfPlanes } = flatten(ellipses);
  if (halfPlanes) {
    throw new Error(
      `ellipses[${halfPlanes[0]}] is a half-plane, which has no covariance to fuse; bound takes half-planes`,
    );
  }
  return decodeCovarianceIntersection(fuseNumbers(numbers));
}
