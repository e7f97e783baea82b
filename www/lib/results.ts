// A scene's results as files. They hold what `intersect` and `bound` return, with every digit.

import { bound, intersect } from './compute.js';
import { type CutHalfPlane, halfPlanesOf } from './cuts.js';
import type { Cut, Scene, SceneEllipse } from './scene.js';
import { csvCell } from './generated/vesica.js';
import type { BoundResult, MixedIntersection, Point } from './types.js';

export type Results = Pick<Scene, 'version' | 'method' | 'm' | 'ellipses' | 'cuts'> & {
  /** Only with `cuts`. The indices in `region` and `bound` count these after the ellipses. */
  halfPlanes?: CutHalfPlane[];
  region: MixedIntersection;
  bound: BoundResult;
};

/** Throws if the scene has no ellipses. */
export function resultsOf({ version, method, m, ellipses, cuts }: Scene): Results {
  const halfPlanes = cuts && halfPlanesOf(cuts);
  const inputs = halfPlanes ? [...ellipses, ...halfPlanes] : ellipses;
  const solved = { region: intersect(inputs), bound: bound(inputs, { method, m }) };
  return { version, method, m, ellipses, ...(cuts && { cuts, halfPlanes }), ...solved };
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
const OPTIONAL_COLUMNS = ['offset', 'cut', 'cut_size', 'color'] as const;

type Column = (typeof COLUMNS)[number] | (typeof OPTIONAL_COLUMNS)[number];
type Row = { [Name in Column]?: string | number | undefined };

/** One table, with a row for each input, corner, arc, vertex and so on. */
export function resultsToCSV(results: Results): string {
  const rows: Row[] = [
    ...results.ellipses.map((ellipse, index) => ({ ...ellipseRow('input', ellipse), index })),
    ...(results.cuts ?? []).map(cutRow),
    ...halfPlaneRows(results),
    ...regionRows(results.region),
    ...boundRows(results),
  ];
  const isUsed = (column: Column) => rows.some((row) => row[column] !== undefined);
  const columns = [...COLUMNS, ...OPTIONAL_COLUMNS.filter(isUsed)];
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))];
  return lines.map((cells) => `${cells.join(',')}\r\n`).join('');
}

/** A cut's size is its one number besides those of its line. */
function cutRow(
  { kind, x, y, angle, label, color, tex: _t, locked: _l, ...size }: Cut,
  index: number,
): Row {
  const own = { cut: kind, cut_size: Object.values<number>(size)[0] ?? '' };
  return {
    kind: 'cut',
    index,
    x,
    y,
    angle_deg: angle,
    label: label && csvCell(label),
    color,
    ...own,
  };
}

function halfPlaneRows({ ellipses, cuts = [], halfPlanes = [] }: Results): Row[] {
  return halfPlanes.map(({ normal: [x, y], offset, cut }, position) => {
    const [index, label] = [ellipses.length + position, csvCell(cuts[cut].label ?? '')];
    return { kind: 'half-plane', index, x, y, offset, label };
  });
}

function regionRows(region: MixedIntersection): Row[] {
  const { kind, area, point, witnesses = [], corners, arcs, edges = [] } = region;
  return [
    { kind: 'region', status: kind, area, x: point?.[0], y: point?.[1] },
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

function ellipseRow(kind: string, { cx, cy, rx, ry, angle, label, color }: SceneEllipse): Row {
  return { kind, x: cx, y: cy, rx, ry, angle_deg: angle, label: label && csvCell(label), color };
}

function pointRows(kind: string, points: Point[]): Row[] {
  return points.map(([x, y], index) => ({ kind, index, x, y }));
}
