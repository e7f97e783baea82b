// The package entry. It touches no DOM, so it runs in Node, browsers and workers alike.

export { sum, transform } from './calculus.js';
export { bound, enclose, fewestOutliers, intersect } from './compute.js';
export { covarianceIntersection, toCovariance } from './covariance.js';
export { polygon, strip, wedge } from './half-planes.js';
export { parse } from './parse.js';
export type { Column, Layout, ParseOptions, ParseResult } from './parse.js';
export { calibrate, locate, parseRanges } from './ranges/index.js';
export type {
  AnchorRange,
  CalibrateOptions,
  Epoch,
  Fix,
  LocateOptions,
  ParseRangesOptions,
  RangeColumn,
  RangeLog,
} from './ranges/types.js';
export type {
  ComparedMethod,
  Cut,
  CutInput,
  Guide,
  GuideInput,
  Layer,
  MarkedPoint,
  Name,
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
  Edge,
  Ellipse,
  EllipseInput,
  Ellipses,
  FewestOutliers,
  Gaussian,
  HalfPlane,
  Inputs,
  IntersectOptions,
  Intersection,
  Loop,
  MatrixEllipse,
  Method,
  MixedIntersection,
  Point,
  RelaxedIntersection,
} from './types.js';
export { init } from './wasm.js';
export type { Words } from './words.js';
