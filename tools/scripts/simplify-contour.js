// Rounds a TrueType contour to whole units, and leaves out the points that it can do without.

/** @typedef {{ x: number, y: number, isOnCurve: boolean }} Point */

/** The most that the result strays from the exact contour, in units. */
const TOLERANCE = 0.8;
/** A point's removal changes the curve up to this many points away. */
const REACH = 3;
/** A longer step between two points might not fit the byte that it is stored in. */
const MAX_STEP = 56;
const STEPS = [0, -1, 1, -2, 2, -3, 3];
/** The moves that may make up for a neighbour's removal. */
const MOVES = STEPS.flatMap((dx) => STEPS.map((dy) => [dx, dy]));

/**
 * Leaves out only those points of the curve that are halfway between two control points, which
 * TrueType implies.
 * @param {Point[]} exact
 */
export function rounded(exact) {
  const needed = exact.filter((point, at) => {
    const [before, after] = [exact[at - 1], exact[at + 1]];
    if (!before || !after || before.isOnCurve || after.isOnCurve) return true;
    return distance(point, between(before, after, 0.5)) > 0.5;
  });
  return needed.map((it) => ({ ...it, x: Math.round(it.x), y: Math.round(it.y) }));
}

/**
 * Leaves out all that the tolerance allows. The first and the last point are on the curve, and stay.
 * @param {Point[]} exact
 */
export function simplified(exact) {
  const target = flattened(exact);
  let points = rounded(exact);
  for (let at = 1; at < points.length - 1; at++) {
    const shorter = without(points, at, target);
    if (shorter) [points, at] = [shorter, Math.max(at - 2, 0)];
  }
  return points;
}

/**
 * The points less the one at `at`, with a neighbour moved as fits best, if that is close enough.
 * @param {Point[]} points
 * @param {number} at
 * @param {Point[]} target
 */
function without(points, at, target) {
  if (distance(points[at - 1], points[at + 1]) > MAX_STEP) return undefined;
  const from = Math.max(at - REACH, 0);
  const before = flattened(points, from, at + REACH + 1);
  const rest = points.toSpliced(at, 1);
  const passed = before.map((point) => nearest(point, target));
  let [best, least] = [/** @type {Point[] | undefined} */ (undefined), TOLERANCE];
  for (const moved of [at - 1, at].filter((it) => it > 0 && it < rest.length - 1)) {
    // Only control points move, so that corners and straight lines stay where they are.
    for (const [dx, dy] of rest[moved].isOnCurve ? [[0, 0]] : MOVES) {
      const { x, y, isOnCurve } = rest[moved];
      const trial = rest.with(moved, { x: x + dx, y: y + dy, isOnCurve });
      const after = flattened(trial, from, at + REACH);
      let error = farthest(passed, after);
      if (error < least) error = Math.max(error, farthest(after, target));
      if (error < least) [best, least] = [trial, error];
    }
  }
  return best;
}

/**
 * A polyline along the part of the contour that the points from `from` up to `to` shape.
 * @param {Point[]} points
 */
function flattened(points, from = 0, to = points.length) {
  return points.slice(from, to).flatMap((point, index) => {
    if (point.isOnCurve) return [point];
    const [start, end] = [points[from + index - 1], points[from + index + 1]].map((it) =>
      it.isOnCurve ? it : between(point, it, 0.5),
    );
    const onCurve = (/** @type {number} */ t) =>
      between(between(start, point, t), between(point, end, t), t);
    return Array.from({ length: 7 }, (_, step) => onCurve(step / 6));
  });
}

/**
 * How far the farthest of `points` is from `line`.
 * @param {Point[]} points
 * @param {Point[]} line
 */
function farthest(points, line) {
  return Math.max(...points.map((point) => distance(point, nearest(point, line))));
}

/**
 * @param {Point} point
 * @param {Point[]} line
 */
function nearest(point, line) {
  let best = line[0];
  for (let at = 1; at < line.length; at++) {
    const [a, b] = [line[at - 1], line[at]];
    const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
    const foot = between(a, b, Math.min(Math.max(along / distance(a, b) ** 2 || 0, 0), 1));
    if (distance(point, foot) < distance(point, best)) best = foot;
  }
  return best;
}

/** @type {(a: Point, b: Point, share: number) => Point} */
const between = (a, b, share) => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
  isOnCurve: true,
});

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
