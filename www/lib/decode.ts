// Reads results from the flat arrays that crates/vesica-wasm/src/encode.rs writes.

import type {
  Arc,
  Bound,
  BoundResult,
  CovarianceIntersection,
  Edge,
  Ellipse,
  Intersection,
  Loop,
  Point,
  RelaxedIntersection,
} from './types.js';

/** The first number of an intersection or a bound. */
const TAG = {
  empty: 0,
  point: 1,
  region: 2,
  unbounded: 3,
  optimal: 4,
  polygon: 5,
  inscribed: 6,
  loops: 8,
};

class Reader {
  readonly #numbers: Float64Array;
  #position = 0;

  constructor(numbers: Float64Array) {
    this.#numbers = numbers;
  }

  number(): number {
    return this.#numbers[this.#position++] as number;
  }

  point(): Point {
    return [this.number(), this.number()];
  }

  arc(): Arc {
    return { ellipse: this.number(), start: this.number(), sweep: this.number() };
  }

  edge(): Edge {
    return { halfPlane: this.number(), corner: this.number() };
  }

  loop(): Loop {
    return {
      area: this.number(),
      corners: this.list(this.point),
      arcs: this.list(this.arc),
      edges: this.list(this.edge),
    };
  }

  ellipse(): Ellipse {
    return {
      cx: this.number(),
      cy: this.number(),
      rx: this.number(),
      ry: this.number(),
      angle: this.number(),
    };
  }

  list<Item>(item: (this: Reader) => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.number(); left > 0; left--) items.push(item.call(this));
    return items;
  }
}

/**
 * Only a result for a list with half-planes has `edges`, and only one with outliers has `loops` and
 * `points`.
 * @internal
 */
export function decodeIntersection(
  numbers: Float64Array,
  isMixed: boolean,
  isRelaxed: boolean,
): RelaxedIntersection {
  const read = new Reader(numbers);
  if (numbers[0] === TAG.loops) return readLoops(read, isMixed);
  const result: RelaxedIntersection = readIntersection(read);
  if (isMixed) result.edges = result.kind === 'region' ? read.list(read.edge) : [];
  return isRelaxed ? { ...result, loops: [], points: result.point ? [result.point] : [] } : result;
}

function readLoops(read: Reader, isMixed: boolean): RelaxedIntersection {
  const [, area, loops] = [read.number(), read.number(), read.list(read.loop)];
  const [corners, edges]: [Point[], Edge[]] = [[], []];
  for (const loop of loops) {
    for (const edge of loop.edges) edges.push({ ...edge, corner: corners.length + edge.corner });
    for (const corner of loop.corners) corners.push(corner);
  }
  const [arcs, points] = [loops.flatMap((loop) => loop.arcs), read.list(read.point)];
  return { kind: 'region', area, corners, arcs, ...(isMixed && { edges }), loops, points };
}

function readIntersection(read: Reader): Intersection {
  switch (read.number()) {
    case TAG.empty:
      return { kind: 'empty', area: 0, corners: [], arcs: [], witnesses: read.list(read.number) };
    case TAG.point:
      return { kind: 'point', area: 0, corners: [], arcs: [], point: read.point() };
    default:
      return {
        kind: 'region',
        area: read.number(),
        corners: read.list(read.point),
        arcs: read.list(read.arc),
      };
  }
}

/** @internal */
export function decodeBound(numbers: Float64Array): BoundResult {
  const read = new Reader(numbers);
  const tag = read.number();
  if (tag === TAG.empty) return { status: 'empty', witnesses: read.list(read.number) };
  if (tag === TAG.point) return { status: 'point', point: read.point() };
  if (tag === TAG.unbounded) return { status: 'unbounded' };

  const bound: Bound = {
    status: 'bounded',
    ellipse: read.ellipse(),
    area: read.number(),
    converged: read.number() === 1,
  };
  if (tag === TAG.optimal) {
    bound.lowerBound = read.number();
    bound.contacts = read.list(read.point);
    bound.weights = read.list(read.number);
  } else if (tag === TAG.polygon) {
    bound.polygon = read.list(read.point);
  } else if (tag === TAG.inscribed) {
    bound.inscribed = read.ellipse();
  }
  return bound;
}

/** @internal */
export function decodeEllipse(numbers: Float64Array): Ellipse {
  return new Reader(numbers).ellipse();
}

/** @internal */
export function decodeCovarianceIntersection(numbers: Float64Array): CovarianceIntersection {
  const read = new Reader(numbers);
  return { ellipse: read.ellipse(), weights: read.list(read.number) };
}
