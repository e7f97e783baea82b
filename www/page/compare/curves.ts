// The scene's area against m: as a chart with its legend, and as a table.

import { html, nothing } from 'lit';
import { tableParts } from '../../ui/controls.js';
import { formatNumber } from '../common/numbers.js';
import { areaAxis, excessAxis, excessOf } from './axes.js';
import '../../ui/chart.js';
import type { Plot } from '../../ui/chart.js';
import type { Line } from '../../ui/line.js';
import { usesM } from '../../lib/methods.js';
import { type ByOverlay, OVERLAYS, type Overlay } from './overlays.js';
import type { Comparison } from './comparison.js';
import { SWEEP } from './comparison-runner.js';
import { UNBOUNDED, formatRuns } from './format.js';

export type Scale = 'area' | 'excess';
type Curves = NonNullable<Comparison['curves']>;
type View = {
  curves: Curves;
  lines: ByOverlay<Line>;
  shown: Overlay[];
  scale: Scale;
  m: number;
  ink: string;
};

/** A rise of less than this share of the area may be rounding. */
const LEAST_RISE = 1e-6;
/** The tangent polygon can be huge below this m, so the area axis does not make room for it. */
const FIRST_FITTED_M = 4;
/** The area axis ignores YWCC16 and the expanded ellipse, whose large areas would flatten the rest. */
const FITTED: Overlay[] = ['tangent-polygon', 's-procedure', 'covariance-intersection'];
/** The area axis reaches at least this multiple of the optimum. */
const LEAST_TOP = 1.25;

export function curvesChart(
  { curves, lines, shown, scale, m, ink }: View,
  pick: (m: number) => void,
) {
  const least = curves.optimal[0]!;
  const rises = risesOf(curves['tangent-polygon']);
  const toValue = (area: number) => (scale === 'area' ? area : excessOf(area / least));
  const drawn = shown.filter((method) => scale === 'area' || method !== 'optimal');
  const series = drawn.map((method) => ({
    line: lines[method],
    values: curves[method].map((area) => (area === null ? null : toValue(area))),
    dotted: usesM(method),
    ringed: method === 'tangent-polygon' ? rises : [],
  }));
  const fitted = shown
    .filter((method) => FITTED.includes(method))
    .flatMap((method) => curves[method].slice(FIRST_FITTED_M) as number[]);
  const y =
    scale === 'area'
      ? areaAxis(least, Math.max(LEAST_TOP * least, ...fitted))
      : excessAxis(series.flatMap(({ values }) => values.filter((value) => value !== null)));
  const plot: Plot = {
    description: `${scale === 'area' ? 'Area' : 'Excess over the optimum'} against m. A table follows.`,
    xs: SWEEP,
    marker: m,
    x: { range: [-0.5, SWEEP.at(-1)! + 0.5], ticks: SWEEP.filter((it) => it % 4 === 0) },
    y,
    series,
    ink,
  };

  const gaps = SWEEP.filter((_, index) => curves.ywcc16[index] === null);
  const above = series.filter(({ values }) => values.some((it) => it !== null && it > y.range[1]));
  const entry = (applies: boolean, mark: string, text: unknown) =>
    applies ? html`<li><span aria-hidden="true">${mark}</span><span>${text}</span></li>` : nothing;
  return {
    chart: html`<vesica-chart
      .plot=${plot}
      @pick=${({ detail }: CustomEvent<number>) => pick(detail)}
    ></vesica-chart>`,
    key: html`<ul class="compare-key muted">
      ${entry(scale === 'excess', '%', 'Area above the optimum, on a log scale.')}
      ${entry(
        shown.includes('ywcc16') && gaps.length > 0,
        '×',
        html`YWCC16 is unbounded at <var>m</var>&nbsp;= ${formatRuns(gaps)}.`,
      )}
      ${entry(
        shown.includes('tangent-polygon') && rises.length > 0,
        '○',
        html`The tangent polygon’s bound grows at <var>m</var>&nbsp;=
          ${formatRuns(rises.map((index) => SWEEP[index]))}: a new point moves the others on its
          arc.`,
      )}
      ${entry(above.length > 0, '△', `Off the top: ${above.map(({ line }) => line.title).join(', ')}.`)}
    </ul>`,
  };
}

export function curvesTable(curves: Curves, lines: ByOverlay<Line>) {
  const methods = OVERLAYS.filter(usesM);
  const text = (area: number | null) => (area === null ? UNBOUNDED : formatNumber(area, 6));
  const rows = SWEEP.map(
    (m, index) =>
      html`<tr>
        <th scope="row">${m}</th>
        ${methods.map((method) => html`<td>${text(curves[method][index])}</td>`)}
      </tr>`,
  );
  return html`
    <table class="table">
      <caption class="muted">
        Areas. The other methods do not depend on
        <var>m</var
        >.
      </caption>
      ${tableParts([html`<var>m</var>`, ...methods.map((method) => lines[method].title)], rows)}
    </table>
  `;
}

/** The indices at which the area is larger than just before. */
function risesOf(areas: (number | null)[]): number[] {
  return [...areas.keys()].filter(
    (index) => (areas[index] ?? 0) > (areas[index - 1] ?? Infinity) * (1 + LEAST_RISE),
  );
}
