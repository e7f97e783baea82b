// A scene: its type, its JSON and its link.

import { checkInputSize, decodeLink, encodeLink, normalizeScene } from './generated/vesica.js';
import type { Ellipse, EllipseInput, HalfPlane, Method, Point } from './types.js';
import { wasm } from './wasm.js';

/** What something is called. */
export type Name = {
  /** Plain text, which is spoken. It is also drawn, unless there is `tex`. */
  label?: string;
  /** A formula to draw, in a subset of TeX, such as `'\\mathcal{E}_0'`. Up to 200 characters. */
  tex?: string;
};

/** What an object may have beside its numbers. */
type Details = Name & {
  /** `#rrggbb`. Without it, a colour of the palette, or the ink's for a guide. */
  color?: string;
  /** Whether people may not move, reshape or delete it. A script still may. */
  locked?: boolean;
};

/** An ellipse of a scene. */
export type SceneEllipse = Ellipse & Details;

/**
 * A wall, a strip or a wedge, along the line through (x, y) at `angle` degrees. A wall keeps the left
 * side of that line, and a strip all within half its `width`. A wedge has its apex at (x, y), and
 * keeps all within half its `opening`, in degrees, of the line's direction.
 */
export type Cut = { x: number; y: number; angle: number } & Details &
  ({ kind: 'wall' } | { kind: 'strip'; width: number } | { kind: 'wedge'; opening: number });

/** A cut as it may be given. A half-plane becomes a wall. */
export type CutInput = Cut | (HalfPlane & Details);

/** A part of the picture that can be switched off. */
export type Layer =
  | 'grid'
  | 'ellipses'
  | 'rejected-crossings'
  | 'corners'
  | 'region'
  | 'arcs'
  | 'arc-points'
  | 'tangents'
  | 'polygon'
  | 'bound'
  | 'labels'
  | 'contact-points';

/** A point that is drawn with its label, but takes no part in the geometry. */
export type MarkedPoint = { x: number; y: number } & Omit<Details, 'color'>;

/** A shape that is drawn and labelled, but never intersected. A path has from 2 to 1,000 points. */
export type Guide = Details &
  (({ kind: 'ellipse' } & Ellipse) | { kind: 'path'; points: Point[]; closed?: boolean });

/** A guide as it may be given. */
export type GuideInput = Details &
  (
    | ({ kind: 'ellipse' } & EllipseInput)
    | { kind: 'path'; points: readonly Readonly<Point>[]; closed?: boolean }
  );

/** What can be drawn beside a figure's own bound, for comparison. */
export type ComparedMethod = Method | 'covariance-intersection';

/** Everything that decides what a figure shows. */
export type Scene = {
  /** 2 if the scene has `cuts`, `points`, any field after that one, `tex` or a lock. Of these, version 1 reads only `cuts`. */
  version: 1 | 2;
  ellipses: SceneEllipse[];
  /** Up to 1,000. */
  cuts?: Cut[];
  method: Method;
  /** Points per full turn, 0 to 4096. */
  m: number;
  layers: Layer[];
  /** The centre, and its distance to the window's nearer edges. Without it, the ellipses are fitted. */
  view?: { cx: number; cy: number; extent: number };
  /** The lesson's step: 1 to 9, and 10 for "try it yourself". */
  step?: number;
  /** Up to 1,000. */
  points?: MarkedPoint[];
  /** Plain text, up to 1,000 characters. */
  caption?: string;
  compare?: ComparedMethod[];
  /** The level, between 0 and 1, at which the page writes the ellipses as covariances. */
  confidence?: number;
  /** A moment of a demonstration, which the page opens in its Apply tab. A figure ignores it. */
  demo?: string;
  /** Where objects were deleted, so that those after them keep their default names and colours. */
  gaps?: { kind: 'ellipse' | 'point' | Cut['kind'] | 'guide' | 'path'; before: number }[];
  /** Up to 1,000. */
  guides?: Guide[];
  /** What the picture calls the region and the bound. */
  names?: { region?: Name; bound?: Name };
  /** How many of the ellipses may be wrong, up to 1,999. Their number or more gives their union. */
  outliers?: number;
  /** Shows the smallest ellipse around the points and ellipses, and intersects nothing. */
  enclose?: boolean;
};

/** A scene as it may be given: only the ellipses are needed, and not their angles. */
export type SceneInput = Partial<Omit<Scene, 'ellipses' | 'cuts' | 'guides'>> & {
  guides?: readonly GuideInput[];
  cuts?: readonly CutInput[];
  ellipses: readonly (EllipseInput & Omit<SceneEllipse, keyof Ellipse>)[];
};

/**
 * Throws if `parse` would refuse this many bytes, so that a huge file need not be read at all.
 * @internal
 */
export function checkSize(bytes: number): void {
  wasm();
  checkInputSize(bytes);
}

/**
 * The text of a scene file, with defaults filled in. Throws if the scene is not valid.
 * @internal
 */
export function sceneToJSON(scene: SceneInput): string {
  wasm();
  return normalizeScene(serialize(scene));
}

/**
 * The fragment of a link to the scene, without the `#`.
 * @internal
 */
export function linkFromJSON(json: string): string {
  wasm();
  return encodeLink(json);
}

/**
 * The JSON of the scene in a URL or fragment, if any. Throws if it is damaged or of a newer version.
 * @internal
 */
export function linkToJSON(link: string): string | undefined {
  wasm();
  return decodeLink(link);
}

/**
 * The scene in JSON, unchecked. `JSON.stringify` would turn -0 into 0 and NaN into null, so these
 * are written as strings, which Rust reads as numbers.
 * @internal
 */
export function serialize(scene: SceneInput): string {
  // With "auto" the reader takes every field that it knows, and skips any keys of the caller's own.
  return JSON.stringify({ ...scene, version: scene.version ?? 'auto' }, (_, value: unknown) => {
    if (Object.is(value, -0)) return '-0';
    return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
  });
}
