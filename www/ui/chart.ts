// A chart of curves. It is only a picture: its numbers belong in a table beside it.

// This must run before uPlot loads.
import './chart-language.js';
import uPlot from 'uplot';
import type { Axis } from './axis.js';
import type { Line } from './line.js';

type Series = {
  line: Line;
  /** One for each of the plot's `xs`; null where the method is unbounded, undefined where it has not run. */
  values: (number | null | undefined)[];
  /** The values are samples, not one constant, so each gets a dot. */
  dotted: boolean;
  /** The indices of values to put a ring around. */
  ringed?: number[];
};

export type Plot = {
  description: string;
  xs: number[];
  /** The current x, which a vertical line marks. */
  marker: number;
  x: Axis;
  y: Axis;
  series: Series[];
  ink: string;
};

const FONT = '11px system-ui, sans-serif';
/** The height of the strip above the plot, where unbounded and off-scale values are marked. */
const STRIP = 16;
/** A chart redraws at most this often, so that it takes little time from a drag. */
const REDRAW_MS = 50;
const MARK = 2.6;
const RING = 5;

/** Fires `pick`, with one of the `xs` as its detail, when it is pressed. */
class Chart extends HTMLElement {
  #plot?: Plot;
  #chart?: uPlot;
  /** The options that uPlot cannot change later. When they differ, the chart is made anew. */
  #style = '';
  #drawIsDue = false;
  readonly #resizes = new ResizeObserver(() => {
    this.#style = '';
    this.#draw();
  });

  set plot(plot: Plot) {
    // Drawing costs far more than this comparison, and most renders change nothing here.
    if (this.#plot && serialize(plot) === serialize(this.#plot)) return;
    this.#plot = plot;
    this.setAttribute('role', 'img');
    this.setAttribute('aria-label', plot.description);
    if (!this.#chart || this.#drawIsDue) return;
    this.#drawIsDue = true;
    setTimeout(() => this.#draw(), REDRAW_MS);
  }

  connectedCallback(): void {
    this.#resizes.observe(this);
  }

  disconnectedCallback(): void {
    this.#resizes.disconnect();
    this.#chart?.destroy();
    this.#chart = undefined;
  }

  #draw(): void {
    this.#drawIsDue = false;
    const plot = this.#plot;
    if (!plot || !this.isConnected) return;
    const data: uPlot.AlignedData = [plot.xs, ...plot.series.map(({ values }) => values)];
    const style = JSON.stringify([
      devicePixelRatio,
      plot.ink,
      plot.y.log,
      plot.series.map(({ line }) => line),
    ]);
    if (this.#chart && style === this.#style) return this.#chart.setData(data);

    this.#chart?.destroy();
    this.#style = style;
    this.#chart = new uPlot(this.#options(plot), data, this);
    this.#chart.over.addEventListener('click', (event) => this.#pick(event));
  }

  #options({ ink, series }: Plot): uPlot.Options {
    const scale = (name: 'x' | 'y'): uPlot.Scale => ({
      time: false,
      distr: this.#plot![name].log ? 3 : 1,
      range: () => this.#plot![name].range,
    });
    const axis = (name: 'x' | 'y'): uPlot.Axis => ({
      font: FONT,
      stroke: `${ink}c0`,
      gap: 4,
      space: 32,
      grid: { stroke: `${ink}14`, width: 1 },
      ticks: { show: false },
      filter: (_, ticks) => ticks,
      values: (_, ticks) => ticks.map(this.#plot![name].format ?? String),
      ...(this.#plot![name].ticks && { splits: () => this.#plot![name].ticks! }),
    });
    return {
      width: this.clientWidth,
      height: this.clientHeight,
      padding: [STRIP + 4, 14, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: scale('x'), y: scale('y') },
      axes: [
        { ...axis('x'), size: 22 },
        { ...axis('y'), size: (chart, labels) => 8 + widest(chart, labels ?? []) },
      ],
      series: [
        {},
        ...series.map(({ line, dotted }) => ({
          stroke: line.color,
          width: line.width,
          // uPlot scales widths to the screen, but not dashes.
          dash: line.dash.map((length) => length * devicePixelRatio),
          cap: 'round' as const,
          points: { show: dotted, size: 4, width: 0, fill: line.color },
        })),
      ],
      hooks: { draw: [(chart) => annotate(chart, this.#plot!)] },
    };
  }

  #pick({ offsetX }: MouseEvent): void {
    const { xs } = this.#plot!;
    const distances = xs.map((x) => Math.abs(this.#chart!.valToPos(x, 'x') - offsetX));
    const detail = xs[distances.indexOf(Math.min(...distances))];
    this.dispatchEvent(new CustomEvent('pick', { detail }));
  }
}

// A site may load the script of the demonstrations twice.
if (!customElements.get('vesica-chart')) customElements.define('vesica-chart', Chart);

/** Keeps `undefined` (not run) apart from `null` (unbounded), which plain JSON writes alike. */
function serialize(plot: Plot): string {
  return JSON.stringify(plot, (_, value: unknown) => (value === undefined ? '' : value));
}

function widest({ ctx }: uPlot, labels: string[]): number {
  ctx.save();
  ctx.font = FONT;
  const width = Math.max(0, ...labels.map((label) => ctx.measureText(label).width));
  ctx.restore();
  return Math.ceil(width);
}

/** Draws the marker, the rings, a cross where unbounded, and an arrowhead for each value off the top. */
function annotate(chart: uPlot, { xs, marker, x, y, series, ink }: Plot): void {
  const { ctx } = chart;
  const [top, height] = [chart.bbox.top, chart.bbox.height].map((it) => it / uPlot.pxRatio);
  const place = (value: number, axis: string) => chart.valToPos(value, axis, true) / uPlot.pxRatio;
  const stroke = (color: string, path: string) => {
    ctx.strokeStyle = color;
    ctx.stroke(new Path2D(path));
  };
  ctx.save();
  ctx.scale(uPlot.pxRatio, uPlot.pxRatio);
  ctx.setLineDash([]);
  ctx.lineWidth = 1.2;
  if (marker <= x.range[1]) stroke(`${ink}60`, `M${place(marker, 'x')} ${top}v${height}`);

  for (const { line, values, dotted, ringed = [] } of series) {
    for (const [index, value] of dotted ? values.entries() : []) {
      const [across, side] = [place(xs[index], 'x'), 2 * MARK];
      const corner = (bottom: number) => `M${across - MARK} ${bottom}`;
      if (value === undefined) continue;
      if (value === null) {
        stroke(
          line.color,
          `${corner(top - STRIP + side)}l${side} ${-side}m${-side} 0l${side} ${side}`,
        );
      } else if (value > y.range[1]) {
        stroke(line.color, `${corner(top - 2)}l${MARK} ${-side}l${MARK} ${side}z`);
      } else if (ringed.includes(index)) {
        const half = (way: number) => `a${RING} ${RING} 0 0 0 ${2 * RING * way} 0`;
        stroke(ink, `M${across - RING} ${place(value, 'y')}${half(1)}${half(-1)}`);
      }
    }
  }
  ctx.restore();
}
