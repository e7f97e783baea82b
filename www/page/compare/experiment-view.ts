// Runs the paper's experiment, and shows its results as they come.

import { html, nothing } from 'lit';
import { FigureView, type Snapshot, store } from '../figure.js';
import { button } from '../../ui/button.js';
import { citation } from '../common/citation.js';
import { mSlider, radioGroup, tableParts } from '../../ui/controls.js';
import { download } from '../common/download.js';
import { saveButton } from '../common/form.js';
import { notice } from '../common/notice.js';
import { formatNumber } from '../common/numbers.js';
import { excessAxis, excessOf, timeAxis } from './axes.js';
import '../../ui/chart.js';
import type { Axis } from '../../ui/axis.js';
import type { Plot } from '../../ui/chart.js';
import { choose } from './choices.js';
import { conclusion } from './conclusion.js';
import { type Line, sample } from '../../ui/line.js';
import { overlayLines } from './lines.js';
import { type ByMethod, METHODS, usesM } from '../../lib/methods.js';
import { JobRunner } from '../worker/runner.js';
import {
  COUNTS,
  M_VALUES,
  SCENES,
  type Trial,
  findTrial,
  trialCount,
  trialsToCSV,
} from './trials.js';
import { UNBOUNDED, formatRatio, formatTime } from './format.js';

const M_AXIS: Axis = {
  log: true,
  range: [M_VALUES[0] / 1.1, M_VALUES.at(-1)! * 1.1],
  ticks: M_VALUES.filter((m) => Math.log2(m) % 2 === 0),
};
const COLUMNS = ['Method', 'Median ratio', 'Worst ratio', 'Unbounded', 'Mean time'];
/** In milliseconds: what the time axis spans until there are results. */
const USUAL_TIMES = [0.01, 0.1];

export class ExperimentView extends FigureView {
  #trials: Trial[] = [];
  #running = false;
  #failure?: string;
  #count = COUNTS[0];
  #m = 16;

  readonly #runner = new JobRunner('experiment', {
    report: (trial) => {
      this.#trials.push(trial);
      if (this.complete) this.#stop();
      this.requestUpdate();
    },
    fail: (cause) => {
      this.#failure = cause;
      this.#stop();
    },
  });

  get complete(): boolean {
    return this.#trials.length === trialCount();
  }

  /** The number of ellipses and the m that the charts and the table are about. */
  get selection(): [count: number, m: number] {
    return [this.#count, this.#m];
  }

  set selection([count, m]: [number, number]) {
    [this.#count, this.#m] = [count, m];
    this.requestUpdate();
  }

  run(): void {
    [this.#trials, this.#running, this.#failure] = [[], true, undefined];
    this.#runner.start(undefined);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop();
  }

  protected override watch({ themeId }: Snapshot) {
    return [themeId];
  }

  protected override render() {
    const lines = overlayLines('tangent-polygon');
    const times = this.#trials.map(({ milliseconds }) => milliseconds);
    return html`
      ${this.#progress()}
      ${this.#failure ? notice('error', `The experiment stopped. ${this.#failure}`) : nothing}
      ${this.#controls()}
      <div class="compare-charts">
        ${this.#chart(
          'Median area above the optimum',
          lines,
          excessAxis([excessOf(1)]),
          ({ ratio }) => (ratio === Infinity ? null : excessOf(ratio)),
        )}
        ${this.#chart(
          'Mean time for one scene',
          lines,
          timeAxis(times.length > 0 ? times : USUAL_TIMES),
          ({ milliseconds }) => milliseconds,
        )}
      </div>
      ${this.#table(lines)}
      <p class="muted">
        The scenes are seeded, so the areas are the same on every run; the times are this device’s.
        An unbounded result counts as an infinite area, and × marks where that makes the median
        infinite.
      </p>
      ${this.complete ? this.#conclusion() : nothing}
    `;
  }

  #conclusion() {
    return html`<section class="compare-conclusion">
      <h3>Conclusion</h3>
      ${conclusion(this.#trials, this.#count, this.#m).map((text) => html`<p>${text}</p>`)}
      <p class="muted">The experiment follows ${citation()}.</p>
    </section>`;
  }

  #stop(): void {
    this.#runner.stop();
    this.#running = false;
    this.requestUpdate();
  }

  #progress() {
    const done = this.#trials.length;
    const ended = this.complete ? 'Finished.' : `Stopped after ${done} of ${trialCount()} trials.`;
    const save = () => download('vesica-experiment.csv', trialsToCSV(this.#trials), 'text/csv');
    return html`
      <div class="row compare-progress">
        <p role="status">${this.#running ? 'Running…' : ended}</p>
        <progress
          aria-label="Trials done"
          max=${trialCount()}
          value=${done}
          ?hidden=${!this.#running}
        ></progress>
        ${this.#running ? button('Cancel', () => this.#stop()) : button('Run again', () => this.run())}
        ${saveButton('Download CSV', save, { disabled: this.#running || done === 0 })}
      </div>
    `;
  }

  #controls() {
    const counts = COUNTS.map((count): [number, number] => [count, count]);
    return html`
      <div class="compare-controls">
        <div class="row">
          <span aria-hidden="true">Ellipses, <var>M</var></span>
          ${radioGroup('Ellipses, M', counts, this.#count, (count) => this.#select(count, this.#m))}
        </div>
        ${mSlider(this.#m, M_VALUES, (m) => this.#select(this.#count, m))}
      </div>
    `;
  }

  #select(count: number, m: number): void {
    choose({ experiment: [count, m] });
  }

  #chart(title: string, lines: ByMethod<Line>, y: Axis, valueOf: (trial: Trial) => number | null) {
    const plot: Plot = {
      description: `${title}, against m. The table gives the numbers for the chosen M and m.`,
      xs: M_VALUES,
      marker: this.#m,
      x: M_AXIS,
      y,
      series: METHODS.map((method) => ({
        line: lines[method],
        values: M_VALUES.map((m) => {
          const trial = findTrial(this.#trials, this.#count, method, m);
          return trial && valueOf(trial);
        }),
        dotted: usesM(method),
      })),
      ink: store.snapshot.ink,
    };
    return html`
      <div>
        <h3>${title}, against <var>m</var></h3>
        <vesica-chart
          .plot=${plot}
          @pick=${({ detail }: CustomEvent<number>) => this.#select(this.#count, detail)}
        ></vesica-chart>
      </div>
    `;
  }

  #table(lines: ByMethod<Line>) {
    const ratio = (value?: number) => (value === Infinity ? UNBOUNDED : formatRatio(value));
    const rows = METHODS.map((method) => {
      const trial = findTrial(this.#trials, this.#count, method, this.#m);
      return html`<tr>
        <th scope="row">
          <span class="series-name">${sample(lines[method])}${lines[method].title}</span>
        </th>
        <td>${ratio(trial?.ratio)}</td>
        <td>${ratio(trial?.worstRatio)}</td>
        <td>${trial?.unbounded ?? formatNumber(undefined)}</td>
        <td>${formatTime(trial?.milliseconds)}</td>
      </tr>`;
    });
    return html`
      <div class="compare-results" role="region" aria-labelledby="compare-caption" tabindex="0">
        <table class="table">
          <caption id="compare-caption">
            ${SCENES} scenes of ${this.#count} ellipses, at
            <var>m</var>
            = ${this.#m}
          </caption>
          ${tableParts(COLUMNS, rows)}
        </table>
      </div>
    `;
  }
}

customElements.define('compare-experiment-view', ExperimentView);
