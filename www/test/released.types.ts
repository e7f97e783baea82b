// The package's released types, as a user's program sees them. released.test.js has tsc check this
// file against dist/types. It is never run.

import type * as vesica from 'vesica';
import type { VesicaFigure } from 'vesica/element';

type Mutual<A, B> = [A, B] extends [B, A] ? true : false;
type IsAny<A> = 0 extends 1 & A ? true : false;
/** Compares the `Required` types too, since a type without an optional field is still assignable. */
type Same<A, B> = Mutual<[A, Required<A>, IsAny<A>], [B, Required<B>, false]>;
type Assert<Checks extends true[]> = Checks;

type Point = [number, number];
type Ellipse = { cx: number; cy: number; rx: number; ry: number; angle: number };
type EllipseInput = { cx: number; cy: number; rx: number; ry: number; angle?: number | undefined };
type Ellipses = readonly EllipseInput[] | Float64Array;
type Arc = { ellipse: number; start: number; sweep: number };
type Intersection = {
  kind: 'empty' | 'point' | 'region';
  area: number;
  corners: Point[];
  arcs: Arc[];
  point?: Point;
  witnesses?: number[];
};
type Method = 'optimal' | 'tangent-polygon' | 's-procedure' | 'expanded' | 'ywcc16';
type BoundOptions = {
  method?: Method | undefined;
  m?: number | undefined;
  tolerance?: number | undefined;
  outliers?: number | undefined;
};
type Bound = {
  status: 'bounded';
  ellipse: Ellipse;
  area: number;
  converged: boolean;
  polygon?: Point[];
  lowerBound?: number;
  contacts?: Point[];
  weights?: number[];
  inscribed?: Ellipse;
};
type NoBound = { status: 'empty' | 'point' | 'unbounded'; point?: Point; witnesses?: number[] };
type BoundResult = Bound | NoBound;
type Vector = readonly number[] | readonly (readonly number[])[] | { x: number; y: number };
type Matrix = readonly (readonly number[])[] | readonly number[];
type MatrixEllipse =
  | ({ mean: Vector; confidence: number } & ({ covariance: Matrix } | { cov: Matrix }))
  | { P: Matrix; x_c: Vector; confidence?: never }
  | { B: Matrix; d: Vector }
  | { A: Matrix; b: Vector; c: number };
type AnyEllipses = readonly (EllipseInput | MatrixEllipse)[] | Float64Array;
type Gaussian = { mean: Point; covariance: [Point, Point] };
type CovarianceIntersection = { ellipse: Ellipse; weights: number[] };

type Layer =
  | ('grid' | 'ellipses' | 'rejected-crossings' | 'corners' | 'region' | 'arcs' | 'arc-points')
  | ('tangents' | 'polygon' | 'bound' | 'labels' | 'contact-points');
type Name = { label?: string; tex?: string };
type Style = Name & { color?: string; locked?: boolean };
type MarkedPoint = Name & { x: number; y: number; locked?: boolean };
type Guide<Shape, Points> = Style &
  (({ kind: 'ellipse' } & Shape) | { kind: 'path'; points: Points; closed?: boolean });
type ComparedMethod = Method | 'covariance-intersection';
type Settings = {
  version: 1 | 2;
  method: Method;
  m: number;
  layers: Layer[];
  view?: { cx: number; cy: number; extent: number };
  step?: number;
  points?: MarkedPoint[];
  caption?: string;
  compare?: ComparedMethod[];
  confidence?: number;
  demo?: string;
  gaps?: { kind: 'ellipse' | 'point' | Cut['kind'] | 'guide' | 'path'; before: number }[];
  names?: { region?: Name; bound?: Name };
  outliers?: number;
  enclose?: boolean;
};
type Cut = Style & { x: number; y: number; angle: number } & (
    { kind: 'wall' } | { kind: 'strip'; width: number } | { kind: 'wedge'; opening: number }
  );
type HalfPlane = { normal: Vector; offset: number };
type HalfPlanes = { normal: Point; offset: number }[];
type CutInput = Cut | (HalfPlane & Style);
type AnyEllipse = EllipseInput | MatrixEllipse;
type Inputs = readonly (AnyEllipse | HalfPlane)[] | Float64Array;
type Edge = { halfPlane: number; corner: number };
type MixedIntersection = Intersection & { edges?: Edge[] };
type Scene = Settings & {
  ellipses: (Ellipse & Style)[];
  cuts?: Cut[];
  guides?: Guide<Ellipse, Point[]>[];
};
type SceneInput = Partial<Settings> & {
  ellipses: readonly (EllipseInput & Style)[];
  cuts?: readonly CutInput[];
  guides?: readonly Guide<EllipseInput, readonly Readonly<Point>[]>[];
};
type Layout =
  'imagej' | 'matlab' | 'scikit-image' | 'opencv' | 'sextractor' | 'survey' | 'ranges' | 'pandas';
type Column =
  | 'cx'
  | 'cy'
  | 'rx'
  | 'ry'
  | 'radius'
  | 'angle'
  | 'var_x'
  | 'var_y'
  | 'cov_xy'
  | 'sigma_x'
  | 'sigma_y'
  | 'rho'
  | 'label'
  | 'color'
  | 'ignore';
type ParseOptions = {
  angles?: 'degrees' | 'radians' | undefined;
  encoding?: string | undefined;
  confidence?: number | null | undefined;
  layout?: Layout | null | undefined;
  columns?: readonly Column[] | undefined;
  axes?: 'half' | 'full' | null | undefined;
  angleZero?: 'x' | 'y' | undefined;
  angleSense?: 'counterclockwise' | 'clockwise' | undefined;
  y?: 'up' | 'down' | undefined;
};
type ParseResult = Scene & {
  warnings: string[];
  hasSettings: boolean;
  looksLikeRadians: boolean;
  layout?: Layout;
};
type SVGOptions = {
  width?: number;
  height?: number;
  theme?: 'light' | 'dark';
  weight?: number;
  size?: '16:9' | '4:3' | 'square' | 'column';
  unit?: 'px' | 'mm' | 'in';
  background?: 'paper' | 'white' | 'transparent';
  crop?: boolean;
  legend?: boolean;
  caption?: boolean | string;
  words?: Readonly<Record<string, string>>;
};

export type Types = Assert<
  [
    Same<vesica.AnyEllipses, AnyEllipses>,
    Same<vesica.Arc, Arc>,
    Same<vesica.Bound, Bound>,
    Same<vesica.BoundOptions, BoundOptions>,
    Same<vesica.BoundResult, BoundResult>,
    Same<vesica.Column, Column>,
    Same<vesica.ComparedMethod, ComparedMethod>,
    Same<vesica.CovarianceIntersection, CovarianceIntersection>,
    Same<vesica.Cut, Cut>,
    Same<vesica.CutInput, CutInput>,
    Same<vesica.Edge, Edge>,
    Same<vesica.Ellipse, Ellipse>,
    Same<vesica.EllipseInput, EllipseInput>,
    Same<vesica.Ellipses, Ellipses>,
    Same<vesica.Gaussian, Gaussian>,
    Same<vesica.HalfPlane, HalfPlane>,
    Same<vesica.Inputs, Inputs>,
    Same<vesica.Intersection, Intersection>,
    Same<vesica.Layer, Layer>,
    Same<vesica.Layout, Layout>,
    Same<vesica.MarkedPoint, MarkedPoint>,
    Same<vesica.MatrixEllipse, MatrixEllipse>,
    Same<vesica.Method, Method>,
    Same<vesica.MixedIntersection, MixedIntersection>,
    Same<vesica.ParseOptions, ParseOptions>,
    Same<vesica.ParseResult, ParseResult>,
    Same<vesica.Point, Point>,
    Same<vesica.Scene, Scene>,
    Same<vesica.SceneEllipse, Ellipse & Style>,
    Same<vesica.SceneInput, SceneInput>,
    Same<vesica.SVGOptions, SVGOptions>,
  ]
>;

type Signature<F extends (...args: never[]) => unknown, Arguments, Result> = Mutual<
  [Same<Parameters<F>, Arguments>, Same<ReturnType<F>, Result>],
  [true, true]
>;

export type Functions = Assert<
  [
    Signature<typeof vesica.init, [], Promise<void>>,
    Signature<typeof vesica.intersect, [AnyEllipses], Intersection>,
    Signature<typeof vesica.bound, [AnyEllipses, (BoundOptions | undefined)?], BoundResult>,
    Signature<typeof vesica.covarianceIntersection, [AnyEllipses], CovarianceIntersection>,
    Signature<typeof vesica.toCovariance, [EllipseInput | MatrixEllipse, number], Gaussian>,
    Signature<typeof vesica.transform, [AnyEllipse, Matrix, (Vector | undefined)?], Ellipse>,
    Signature<typeof vesica.sum, [AnyEllipse, AnyEllipse], Ellipse>,
    Signature<typeof vesica.strip, [Vector, Vector, number], HalfPlanes>,
    Signature<typeof vesica.wedge, [Vector, number, number], HalfPlanes>,
    Signature<typeof vesica.polygon, [readonly Vector[]], HalfPlanes>,
    Signature<typeof vesica.parse, [string | Uint8Array, (ParseOptions | undefined)?], ParseResult>,
    Signature<
      typeof vesica.toSVG,
      [SceneInput | SceneInput['ellipses'], (SVGOptions | undefined)?],
      string
    >,
    Signature<VesicaFigure['reset'], [], void>,
    Signature<VesicaFigure['toClient'], [number, number], Point>,
  ]
>;

export type Getters = Assert<
  [
    Same<HTMLElementTagNameMap['vesica-figure'], VesicaFigure>,
    Same<VesicaFigure['compare'], string>,
    Same<VesicaFigure['controls'], 'none' | 'compact' | 'full'>,
    Same<VesicaFigure['cuts'], Cut[]>,
    Same<VesicaFigure['ellipses'], Scene['ellipses']>,
    Same<VesicaFigure['layers'], string | null>,
    Same<VesicaFigure['m'], number>,
    Same<VesicaFigure['method'], Method>,
    Same<VesicaFigure['page'], string>,
    Same<VesicaFigure['readOnly'], boolean>,
    Same<VesicaFigure['ready'], Promise<void>>,
    Same<VesicaFigure['result'], BoundResult | undefined>,
    Same<VesicaFigure['scene'], Scene | undefined>,
    Same<VesicaFigure['src'], string>,
    Same<VesicaFigure['step'], number | null>,
    Same<VesicaFigure['theme'], 'auto' | 'light' | 'dark'>,
    Same<VesicaFigure['view'], string>,
  ]
>;

declare function some<Value>(): Value;

export function setters(figure: VesicaFigure): HTMLElement {
  figure.compare = some<readonly ComparedMethod[] | string | null>();
  figure.controls = some<'none' | 'compact' | 'full' | null>();
  figure.cuts = some<readonly CutInput[] | string | null>();
  figure.ellipses = some<SceneInput['ellipses'] | string | null>();
  figure.layers = some<readonly Layer[] | string | null>();
  figure.m = some<number | string | null>();
  figure.method = some<Method | null>();
  figure.page = some<string | URL | null>();
  figure.readOnly = some<boolean | string | null>();
  figure.scene = some<SceneInput | string | null | undefined>();
  figure.src = some<string | URL | null>();
  figure.step = some<number | string | null>();
  figure.theme = some<'auto' | 'light' | 'dark' | null>();
  figure.view = some<string | null>();
  return figure;
}

export function eitherList(bound: typeof vesica.bound, plain: Ellipses): BoundResult[] {
  const estimate = {
    mean: [0, 0],
    covariance: [
      [2, 1],
      [1, 2],
    ],
    confidence: 0.95,
  };
  return [bound(plain), bound([estimate, some<EllipseInput>()]), { status: 'empty' }];
}

export function mixedList({ bound, intersect, strip, sum, transform }: typeof vesica): unknown[] {
  const ellipse: Ellipse = sum(
    transform(some<EllipseInput>(), some<[Point, Point]>()),
    some<Ellipse>(),
  );
  const inputs = [ellipse, { normal: [1, 0], offset: 2 }, ...strip([0, 0], [0, 1], 1)];
  const edges: { halfPlane: number; corner: number }[] | undefined = intersect(inputs).edges;
  const released: Intersection = intersect(inputs);
  return [edges, released, bound(inputs satisfies vesica.Inputs, { m: 4 })];
}

export function unknownMethod(bound: typeof vesica.bound): void {
  // @ts-expect-error There is no such method.
  bound([], { method: 'guess' });
}
