// The package entry. It touches no DOM, so it runs in Node, browsers and workers alike.

export { bound, intersect } from './compute.js';
export { covarianceIntersection, toCovariance } from './covariance.js';
export { parse } from './parse.js';
export type { Column, Layout, ParseOptions, ParseResult } from './parse.js';
export type {
  ComparedMethod,
  Cut,
  CutInput,
  Layer,
  MarkedPoint,
  Scene,
  SceneEllipse,
  SceneInput,
} from './scene.js';
export { toSVG } from './svg.js';
export type { SVGOptions } from './svg.js';
export type {
  AnyEllipses,
  Arc,
  Bound,
  BoundOptions,
  BoundResult,
  CovarianceIntersection,
  Ellipse,
  EllipseInput,
  Ellipses,
  Gaussian,
  Intersection,
  MatrixEllipse,
  Method,
  Point,
} from './types.js';
export { init } from './wasm.js';
