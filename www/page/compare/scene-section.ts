// The five methods and covariance intersection on the scene on screen.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { FigureView, type Snapshot, store } from '../figure.js';
import { mSlider, radioGroup, tableParts } from '../../ui/controls.js';
import { notice } from '../common/notice.js';
import { isPlain, plainRegionOffer } from '../common/plain-region.js';
import { onMomentChange } from '../moment/changes.js';
import { choose, compareChoices } from './choices.js';
import { type Scale, curvesChart, curvesTable } from './curves.js';
import { type Line, sample } from '../../ui/line.js';
import { overlayLines } from './lines.js';
import { type ByOverlay, OVERLAYS, type Overlay } from './overlays.js';
import type { Comparison } from './comparison.js';
import { SWEEP, ComparisonRunner } from './comparison-runner.js';
import { UNBOUNDED, formatArea, formatRatio, formatTime } from './format.js';

const SCALES: [Scale, string][] = [
  ['area', 'Area'],
  ['excess', 'Excess'],
];

const NO_REGION = {
  none: 'There are no ellipses. Add some to compare the methods.',
  empty: 'The inputs have no point in common, so there is nothing to bound. Drag them together.',
  point: 'The inputs share a single point, which needs no bound. Drag them closer together.',
};

export class SceneSection extends FigureView {
  readonly #comparison = new ComparisonRunner(() => this.requestUpdate());
  #visit?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    const followChoices = () => {
      store.dispatch({ setOverlays: compareChoices.overlays ?? [...OVERLAYS] });
      this.requestUpdate();
    };
    onMomentChange(followChoices, (this.#visit = new AbortController()).signal);
    followChoices();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#visit?.abort();
    store.dispatch({ setOverlays: [] });
    this.#comparison.stop();
  }

  protected override watch({
    revision,
    m,
    method,
    themeId,
    waiting,
    overlays,
    outliers,
    enclose,
  }: Snapshot) {
    return [revision, outliers, enclose, waiting, m, method, themeId, overlays.join()];
  }

  protected override willUpdate(): void {
    if (this.isConnected) this.#comparison.update(store.snapshot);
  }

  protected override render() {
    const { kind, method, waiting } = store.snapshot;
    const { failure, slow } = this.#comparison;
    this.classList.toggle('compare-slow', slow || waiting);
    const lines = overlayLines(method);
    const problem = !isPlain(store.snapshot)
      ? plainRegionOffer('The comparison')
      : kind !== 'region' && !waiting
        ? notice('info', NO_REGION[kind ?? 'none'])
        : failure && notice('error', `The methods could not be compared. ${failure}`);
    return html`
      <section class="section">
        <h2 class="heading" id="compare-methods">Methods on this scene</h2>
        ${this.#table(lines)} ${problem || this.#notes(lines)}
      </section>
      <section class="section" ?hidden=${Boolean(problem)}>${this.#sweep(lines)}</section>
    `;
  }

  #table(lines: ByOverlay<Line>) {
    const rows = OVERLAYS.map((method) => this.#row(method, lines[method]));
    return html`
      <table
        class="table compare-table"
        aria-labelledby="compare-methods"
        aria-busy=${this.#isPending('bounds')}
      >
        ${tableParts(['Method', 'Area', 'Ratio', 'Time'], rows)}
      </table>
    `;
  }

  #row(method: Overlay, line: Line) {
    const { bounds, milliseconds } = this.#comparison.results;
    const [found, least] = [bounds?.[method], bounds?.optimal?.area];
    const own = method === store.snapshot.method;
    return html`
      <tr>
        <th scope="row">
          <label class="check" title=${own ? 'The figure’s own method' : nothing}>
            <input
              type="checkbox"
              .checked=${live(this.#shows(method))}
              ?disabled=${own}
              @change=${() => this.#toggle(method)}
            />
            ${sample(line)}${line.title}
          </label>
        </th>
        ${
          found === null
            ? html`<td colspan="2" class="muted">${UNBOUNDED}</td>`
            : html`<td>${formatArea(found?.area)}</td>
                <td>${formatRatio(found && least ? found.area / least : undefined)}</td>`
        }
        <td aria-busy=${this.#isPending('milliseconds')}>${formatTime(milliseconds?.[method])}</td>
      </tr>
    `;
  }

  #notes(lines: ByOverlay<Line>) {
    const { kind, corners, cutCount } = store.snapshot;
    const { bounds } = this.#comparison.results;
    const early = OVERLAYS.filter((method) => bounds?.[method]?.converged === false);
    const names = early.map((method) => lines[method].title).join(', ');
    const stopped = `Stopped at a limit of precision or work: ${names}. Every bound still holds the region.`;
    const whole = 'The region is one whole ellipse, so it is its own best bound.';
    return html`
      <p class="muted">
        Ratio is area over the optimum. Time includes finding the region, where a method needs it.
      </p>
      <p class="muted">
        Covariance intersection fuses estimates of unknown correlation by a weighted mean of their
        inverse covariances, so unlike the bounds it does not shrink as they disagree.
        ${cutCount > 0 ? 'It has no way to use a wall, a strip or a wedge.' : nothing}
      </p>
      ${kind === 'region' && corners === 0 ? notice('info', whole) : nothing}
      ${early.length > 0 ? notice('warning', stopped) : nothing}
    `;
  }

  #sweep(lines: ByOverlay<Line>) {
    const { m, ink } = store.snapshot;
    const { curves, progress = 0 } = this.#comparison.results;
    const shown = OVERLAYS.filter((method) => this.#shows(method));
    const scale = compareChoices.chart ?? 'area';
    const setScale = (chart: Scale) => choose({ chart: chart === 'area' ? undefined : chart });
    const isTableOpen = compareChoices.table === 'open';
    const setM = (value: number) => store.dispatch({ setM: value });
    const { chart, key } = curves
      ? curvesChart({ curves, lines, shown, scale, m, ink }, setM)
      : {
          chart: html`<progress aria-label="Working out the chart" value=${progress}></progress>`,
          key: nothing,
        };
    return html`
      <div class="row compare-head">
        <h2 class="heading">Area against <var>m</var></h2>
        ${radioGroup('What the chart shows', SCALES, scale, setScale)}
      </div>
      <div class="compare-plot" aria-busy=${this.#isPending('curves')}>${chart}</div>
      ${mSlider(m, SWEEP, setM)} ${key}
      <details
        class="compare-numbers"
        .open=${live(isTableOpen)}
        @toggle=${({ newState }: ToggleEvent) => choose({ table: newState === 'open' ? newState : undefined })}
      >
        <summary>The chart as a table</summary>
        ${curves && isTableOpen ? curvesTable(curves, lines) : nothing}
      </details>
    `;
  }

  /** Changes the scene only if it has a comparison. Otherwise the choice lasts while the tab is open. */
  #toggle(toggled: Overlay): void {
    const { overlays, compare, method } = store.snapshot;
    const chosen = OVERLAYS.filter((it) => overlays.includes(it) !== (it === toggled));
    choose({ overlays: chosen.length < OVERLAYS.length ? chosen : undefined });
    if (compare.length > 0) store.dispatch({ setCompare: chosen.filter((it) => it !== method) });
  }

  #shows(method: Overlay): boolean {
    return method === store.snapshot.method || store.snapshot.overlays.includes(method);
  }

  #isPending(kind: keyof Comparison): boolean {
    const { pending, failure } = this.#comparison;
    const { waiting, kind: common } = store.snapshot;
    return (
      waiting || (common === 'region' && isPlain(store.snapshot) && !failure && pending.has(kind))
    );
  }
}

customElements.define('compare-scene', SceneSection);
