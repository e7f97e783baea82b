// What stands beside a demonstration's picture: its words, its numbers and its settings.

import { html, nothing } from 'lit';
import { type Axis, decades } from '../ui/axis.js';
import { button } from '../ui/button.js';
import '../ui/chart.js';
import type { Plot } from '../ui/chart.js';
import { field, select, slider, tableParts } from '../ui/controls.js';
import { sample } from '../ui/line.js';
import type { Control, DemoStore, Report } from './store.js';

/** More numbers than this would crowd the vertical axis. */
const MAX_TICKS = 6;
const PERCENT_STEP = 10;

export function words(store: DemoStore) {
  const { introduction, report, hint } = store.snapshot;
  return html`<div class="stack demo-words">
    <p class="demo-introduction">${introduction}</p>
    <p class="demo-notice">${report.notice}</p>
    <p class="muted demo-hint">${hint}</p>
  </div>`;
}

export function results(store: DemoStore) {
  const { report, ink } = store.snapshot;
  const rows = report.series.map(
    (series) =>
      html`<tr>
        <th scope="row"><span class="series-name">${sample(series)}${series.title}</span></th>
        ${series.cells.map((cell) => html`<td>${cell}</td>`)}
      </tr>`,
  );
  const seek = ({ detail }: CustomEvent<number | undefined>) =>
    store.dispatch({ seek: detail ?? 0 });
  return html`<div class="stack demo-results">
    <table class="table">
      ${tableParts(report.columns, rows)}
    </table>
    <div class="demo-chart">
      <span class="muted" aria-hidden="true">${report.chart.title}</span>
      <vesica-chart .plot=${plotOf(report, ink)} @pick=${seek}></vesica-chart>
    </div>
  </div>`;
}

/** `extras` go at the end of the row of buttons. */
export function settings(store: DemoStore, extras: unknown = nothing) {
  const { controls, actions } = store.snapshot;
  const act = (label: string, index: number) => button(label, () => store.dispatch({ act: index }));
  return html`<div class="stack demo-settings">
    <div class="row">
      ${actions.map(act)} ${button('Reset', () => store.dispatch('reset'))} ${extras}
    </div>
    ${controls.map((control) => setting(store, control))}
  </div>`;
}

function setting(store: DemoStore, control: Control) {
  const { key, label, options, chosen, value } = control;
  const choose = (option: number) => store.dispatch({ choose: { key, option } });
  if (!control.slider) return field(label, select(label, [...options.entries()], chosen, choose));
  return html`<div class="field demo-slider">
    <span aria-hidden="true">${label}<b>${value}</b></span>
    ${slider({ label, value: chosen, max: options.length - 1, valueText: value }, choose)}
  </div>`;
}

function plotOf({ chart, series }: Report, ink: string): Plot {
  const values = [...chart.range, ...series.flatMap((it) => it.values)];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return {
    description: `${chart.title}. The table gives the latest numbers.`,
    xs: chart.steps,
    marker: chart.steps.at(-1) ?? 0,
    x: stepAxis(chart.span),
    y: chart.percent ? percentAxis(least) : areaAxis(least, most),
    series: series.map(({ title, color, width, dash, values }) => ({
      line: { title, color, width, dash },
      values,
      dotted: false,
    })),
    ink,
  };
}

/** Round steps that divide the span in five. */
function stepAxis([first, last]: [number, number]): Axis {
  const gap = (last - first) / 5;
  const ticks = Array.from({ length: 6 }, (_, index) => (Math.ceil(first / gap) + index) * gap);
  return { range: [first, last], ticks: ticks.filter((tick) => tick <= last) };
}

function percentAxis(least: number): Axis {
  const low = Math.floor(least / PERCENT_STEP) * PERCENT_STEP;
  const count = (100 - low) / PERCENT_STEP + 1;
  const ticks = Array.from({ length: count }, (_, index) => 100 - index * PERCENT_STEP);
  return { range: [low, 101], ticks: thinned(ticks).reverse(), format: (value) => `${value}%` };
}

function areaAxis(least: number, most: number): Axis {
  const axis = decades(least, most);
  const format = (area: number) =>
    area < 1e-3 ? area.toExponential(0) : area.toLocaleString('en');
  return { ...axis, ticks: thinned(axis.ticks!), format };
}

function thinned(ticks: number[]): number[] {
  const stride = Math.ceil(ticks.length / MAX_TICKS);
  return ticks.filter((_, index) => index % stride === 0);
}
