// A scene's results as files. They hold what `intersect` and `bound` return, with every digit.

import { bound, enclose, intersect } from './compute.js';
import { type CutHalfPlane, halfPlanesOf } from './cuts.js';
import type { Cut, Guide, Scene, SceneEllipse } from './scene.js';
import { csvCell } from './generated/vesica.js';
import type { BoundResult, Point, RelaxedIntersection } from './types.js';

export type Results = Pick<
  Scene,
  | 'version'
  | 'method'
  | 'm'
  | 'ellipses'
  | 'cuts'
  | 'guides'
  | 'names'
  | 'outliers'
  | 'points'
  | 'enclose'
> & {
  /** Only with `cuts`. The indices in `region` and `bound` count these after the ellipses. */
  halfPlanes?: CutHalfPlane[];
  /** A scene that encloses its points has none. */
  region: RelaxedIntersection | null;
  bound: BoundResult;
};

/** Throws if the scene has nothing to bound, or has outliers that its method does not take. */
export function resultsOf(scene: Scene): Results {
  const { version, method, m, ellipses, cuts, guides, names, points = [] } = scene;
  const given = { version, method, m, ellipses };
  const drawn = { ...(guides && { guides }), ...(names && { names }) };
  if (scene.enclose) {
    const found = enclose([...points.map(({ x, y }) => [x, y]), ...ellipses]);
    return { ...given, points, enclose: true, ...drawn, region: null, bound: found };
  }
  const halfPlanes = cuts && halfPlanesOf(cuts);
  const inputs = halfPlanes ? [...ellipses, ...halfPlanes] : ellipses;
  const outliers = Math.min(scene.outliers ?? 0, Math.max(ellipses.length - 1, 0));
  return {
    ...given,
    ...(cuts && { cuts, halfPlanes }),
    ...(outliers > 0 && { outliers }),
    ...drawn,
    region: intersect(inputs, { outliers }),
    bound: bound(inputs, { method, m, outliers }),
  };
}

export function resultsToJSON(results: Results): string {
  return `${JSON.stringify(results, undefined, 2)}\n`;
}

const COLUMNS = [
  'kind',
  'index',
  'status',
  'x',
  'y',
  'rx',
  'ry',
  'angle_deg',
  'area',
  'ellipse',
  'start_deg',
  'sweep_deg',
  'weight',
  'm',
  'label',
] as const;
/** A table has these only if a row needs them. */
const OPTIONAL_COLUMNS = [
  'offset',
  'cut',
  'cut_size',
  'color',
  'tex',
  'locked',
  'outliers',
] as const;

type Column = (typeof COLUMNS)[number] | (typeof OPTIONAL_COLUMNS)[number];
type Row = { [Name in Column]?: string | number | undefined };

/** One table, with a row for each input, corner, arc, vertex and so on. */
export function resultsToCSV(results: Results): string {
  const rows: Row[] = [
    ...results.ellipses.map((ellipse, index) => ({ ...ellipseRow('input', ellipse), index })),
    ...(results.cuts ?? []).map(cutRow),
    ...halfPlaneRows(results),
    ...(results.guides ?? []).flatMap(guideRows),
    ...pointRows(
      'point',
      (results.points ?? []).map(({ x, y }) => [x, y]),
    ),
    ...regionRows(results),
    ...boundRows(results),
  ];
  const isUsed = (column: Column) => rows.some((row) => row[column] !== undefined);
  const columns = [...COLUMNS, ...OPTIONAL_COLUMNS.filter(isUsed)];
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))];
  return lines.map((cells) => `${cells.join(',')}\r\n`).join('');
}

function cutRow(cut: Cut, index: number): Row {
  const { kind, x, y, angle } = cut;
  const size = kind === 'strip' ? cut.width : kind === 'wedge' ? cut.opening : '';
  return { kind: 'cut', index, x, y, angle_deg: angle, cut: kind, cut_size: size, ...details(cut) };
}

/** A path has a row for each point, all with the guide's index. */
function guideRows(guide: Guide, index: number): Row[] {
  if (guide.kind === 'ellipse') return [{ ...ellipseRow('guide', guide), index }];
  const status = guide.closed ? 'closed' : 'open';
  return guide.points.map(([x, y]) => ({
    kind: 'guide-point',
    index,
    status,
    x,
    y,
    ...details(guide),
  }));
}

function halfPlaneRows({ ellipses, cuts = [], halfPlanes = [] }: Results): Row[] {
  return halfPlanes.map(({ normal: [x, y], offset, cut }, position) => {
    const [index, label] = [ellipses.length + position, csvCell(cuts[cut].label ?? '')];
    return { kind: 'half-plane', index, x, y, offset, label };
  });
}

function regionRows({ region, outliers }: Results): Row[] {
  if (!region) return [];
  const {
    kind,
    area,
    point,
    witnesses = [],
    corners,
    arcs,
    edges = [],
    loops = [],
    points = [],
  } = region;
  return [
    { kind: 'region', status: kind, area, x: point?.[0], y: point?.[1], outliers },
    ...loops.map((loop, index) => ({ kind: 'loop', index, area: loop.area })),
    ...pointRows('isolated', points),
    ...witnesses.map((ellipse, index) => ({ kind: 'witness', index, ellipse })),
    ...pointRows('corner', corners),
    ...arcs.map(({ ellipse, start, sweep }, index) => ({
      kind: 'arc',
      index,
      ellipse,
      start_deg: start,
      sweep_deg: sweep,
    })),
    ...edges.map(({ corner, halfPlane }) => ({ kind: 'edge', index: corner, ellipse: halfPlane })),
  ];
}

function boundRows({ bound: result, method, m }: Results): Row[] {
  const head = { kind: 'bound', status: result.status, m, label: method };
  if (result.status !== 'bounded') return [head];
  const {
    ellipse,
    area,
    converged,
    lowerBound,
    inscribed,
    polygon = [],
    contacts = [],
    weights,
  } = result;
  return [
    {
      ...ellipseRow('bound', ellipse),
      ...head,
      area,
      status: converged ? 'bounded' : 'not-converged',
    },
    ...(lowerBound === undefined ? [] : [{ kind: 'lower-bound', area: lowerBound }]),
    ...(inscribed ? [ellipseRow('inscribed', inscribed)] : []),
    ...pointRows('vertex', polygon),
    ...contacts.map(([x, y], index) => ({
      kind: 'contact',
      index,
      x,
      y,
      weight: weights?.[index],
    })),
  ];
}

function ellipseRow(kind: string, ellipse: SceneEllipse): Row {
  const { cx, cy, rx, ry, angle } = ellipse;
  return { kind, x: cx, y: cy, rx, ry, angle_deg: angle, ...details(ellipse) };
}

/** A table has the columns `tex` and `locked` both or neither, as its reader expects. */
function details({ label, color, tex = '', locked }: SceneEllipse | Cut | Guide): Row {
  const both = tex || locked ? { tex: csvCell(tex), locked: locked ? 'true' : '' } : {};
  return { label: label && csvCell(label), color, ...both };
}

function pointRows(kind: string, points: Point[]): Row[] {
  return points.map(([x, y], index) => ({ kind, index, x, y }));
}
