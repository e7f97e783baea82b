// The data that the package takes and returns.

/**
 * A filled ellipse. The y axis points up, and the point at parameter t is
 * centre + rotate(angle) · (rx cos t, ry sin t).
 */
export type Ellipse = {
  cx: number;
  cy: number;
  /** The semi-axis along `angle`. It may be the shorter one. */
  rx: number;
  ry: number;
  /** Degrees, counter-clockwise. */
  angle: number;
};

export type Point = [number, number];

/** An ellipse whose angle is 0 if left out. */
export type EllipseInput = Omit<Ellipse, 'angle'> & { angle?: number | undefined };

/** Ellipses as objects, or five numbers each: cx, cy, rx, ry, angle. */
export type Ellipses = readonly EllipseInput[] | Float64Array;

/** Two numbers, in a row, in a column or by name. */
export type Vector = readonly number[] | readonly (readonly number[])[] | { x: number; y: number };
/** Two rows of two numbers, or the four numbers row by row. */
export type Matrix = readonly (readonly number[])[] | readonly number[];

/** An ellipse given by a matrix. */
export type MatrixEllipse =
  /** The ellipse that holds the share `confidence`, such as 0.95, of a normal distribution. */
  | { mean: Vector; covariance: Matrix; confidence: number }
  | { mean: Vector; cov: Matrix; confidence: number }
  /** { P y + x_c : ‖y‖ ≤ 1 }. P is a square root of the shape matrix, and not a covariance. */
  | { P: Matrix; x_c: Vector; confidence?: never }
  /** { x : ‖B x + d‖ ≤ 1 } */
  | { B: Matrix; d: Vector }
  /** { x : xᵀA x + 2 xᵀb + c ≤ 0 } */
  | { A: Matrix; b: Vector; c: number };

/** As `Ellipses`, but any object in the list may be a matrix form. */
export type AnyEllipses = readonly (EllipseInput | MatrixEllipse)[] | Float64Array;

/** The points x with normal · x ≤ offset. The normal points out, and may have any length but 0. */
export type HalfPlane = { normal: Vector; offset: number };

/** As `AnyEllipses`, but half-planes may be among them. At least one input is an ellipse. */
export type Inputs = readonly (EllipseInput | MatrixEllipse | HalfPlane)[] | Float64Array;

/** The mean and covariance of a normal distribution. */
export type Gaussian = { mean: Point; covariance: [Point, Point] };

export type CovarianceIntersection = {
  /** The fused ellipse. It holds every point that the inputs share. */
  ellipse: Ellipse;
  /** One for each input. None is negative, and they sum to 1. */
  weights: number[];
};

/** A counter-clockwise piece of the outline of one input. */
export type Arc = {
  /** The index of the ellipse in the input. */
  ellipse: number;
  /**
   * The parameter at which the arc starts, in degrees. For a matrix form, `rx` is the longer radius
   * and `angle` is from −90 to 90.
   */
  start: number;
  /** How far the parameter runs, in degrees. */
  sweep: number;
};

export type Intersection = {
  kind: 'empty' | 'point' | 'region';
  /** In closed form; 0 unless there is a region. */
  area: number;
  /** Counter-clockwise; none when the region is one whole ellipse. */
  corners: Point[];
  /** Arc k runs from corner k to the next, unless there are also edges. */
  arcs: Arc[];
  /** For `'point'`: where the ellipses touch. */
  point?: Point;
  /** For `'empty'`: the indices of two or three inputs that already share no point. */
  witnesses?: number[];
};

/** A straight side of a region. */
export type Edge = {
  /** The index of the half-plane in the input. */
  halfPlane: number;
  /** The edge runs from the corner with this index to the next. */
  corner: number;
};

/** The intersection of inputs that may include half-planes. */
export type MixedIntersection = Intersection & {
  /** Only if the list holds a half-plane. `arcs` are then the other sides, in order. */
  edges?: Edge[];
};

/** A closed chain of sides, with the region on its left: the outside of a piece, or a hole in one. */
export type Loop = {
  /** The area inside the loop. It is negative for a hole. */
  area: number;
  /** None if the loop is one whole ellipse. */
  corners: Point[];
  /** They start at the corners where no edge does, in order. */
  arcs: Arc[];
  edges: Edge[];
};

/**
 * The points in all but some of the ellipses. With outliers, `corners`, `arcs` and `edges` are those
 * of all the loops in turn, and `witnesses` is empty.
 */
export type RelaxedIntersection = MixedIntersection & {
  /** Only with outliers: a loop around each piece, and one around each hole. */
  loops?: Loop[];
  /** Only with outliers: the isolated points, where outlines touch or meet away from every piece. */
  points?: Point[];
};

export type IntersectOptions = {
  /**
   * How many of the ellipses may be wrong: a whole number that is less than their number, and 0 by
   * default. Half-planes always hold.
   */
  outliers?: number | undefined;
};

export type FewestOutliers = {
  /** 0 if the inputs already share a point, and `null` if no ellipse has a point in the half-planes. */
  count: number | null;
  /** The ascending indices of the ellipses that at least one such choice drops. */
  suspects: number[];
};

export type Method = 'optimal' | 'tangent-polygon' | 's-procedure' | 'expanded' | 'ywcc16';

export type BoundOptions = {
  /** `'optimal'` by default. */
  method?: Method | undefined;
  /** Points per full turn for `'tangent-polygon'` and `'ywcc16'`: 0 to 4096, 16 by default. */
  m?: number | undefined;
  /**
   * A relative area. For `'optimal'`, the gap to the lower bound at which to stop, 1e-9 by default.
   * For `'tangent-polygon'`, it turns on refinement, which stops when a round gains no more.
   */
  tolerance?: number | undefined;
  /** As for `intersect`. Above 0, `method` must be `'optimal'` or `'tangent-polygon'`. */
  outliers?: number | undefined;
};

export type Bound = {
  status: 'bounded';
  /** It holds the region, converged or not. */
  ellipse: Ellipse;
  area: number;
  /** False if the method stopped short of its goal, at a limit of work or of precision. */
  converged: boolean;
  /**
   * For `'tangent-polygon'` and `'ywcc16'`: the polygon that the ellipse encloses. The former needs
   * none, and gives an empty list, when the region is one whole ellipse.
   */
  polygon?: Point[];
  /** For `'optimal'`: no ellipse around the region has less area. */
  lowerBound?: number;
  /** For `'optimal'`: the points of the region that prove `lowerBound`. */
  contacts?: Point[];
  /** One for each contact. With Σ their weighted covariance, `lowerBound` is 2π √det Σ. */
  weights?: number[];
  /** For `'expanded'`: the largest ellipse inside the region. */
  inscribed?: Ellipse;
};

export type BoundResult =
  | Bound
  | {
      /** Only `'ywcc16'` can be `'unbounded'`. */
      status: 'empty' | 'point' | 'unbounded';
      /** For `'point'`: where the ellipses touch. */
      point?: Point;
      /** For `'empty'`: two or three inputs that already share no point, or none with outliers. */
      witnesses?: number[];
    };
