// How many ellipses may be wrong, or else whether the scene encloses its points.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { slider } from '../../ui/controls.js';
import { formatCount } from '../common/numbers.js';
import { FigureView, type Snapshot, store } from '../figure.js';

export class Outliers extends FigureView {
  protected override watch({ outliers, mostOutliers, count, enclose, pointCount }: Snapshot) {
    return [outliers, mostOutliers, count, enclose, pointCount > 0];
  }

  protected override render() {
    const { mostOutliers, enclose, pointCount } = store.snapshot;
    const canEnclose = enclose || pointCount > 0;
    this.hidden = mostOutliers === 0 && !canEnclose;
    return [mostOutliers > 0 ? outliersSlider() : nothing, canEnclose ? encloseBox() : nothing];
  }
}

/** Runs from the intersection to the union. */
export function outliersSlider() {
  const { outliers, mostOutliers, count } = store.snapshot;
  const valueText = `${formatCount(outliers)} of ${formatCount(count)}`;
  const state = { label: 'May be wrong', value: outliers, max: mostOutliers, valueText };
  return html`<div class="outliers" .style=${`--share: ${outliers / mostOutliers}`}>
    <span aria-hidden="true">May be wrong: ${valueText}</span>
    ${slider(state, (chosen) => store.dispatch({ chooseOutliers: chosen }))}
    <span class="muted ends" aria-hidden="true"><span>Intersection</span><span>Union</span></span>
  </div>`;
}

function encloseBox() {
  const { enclose } = store.snapshot;
  return html`<label class="check">
    <input
      type="checkbox"
      .checked=${live(enclose)}
      @change=${() => store.dispatch({ setEnclose: !enclose })}
    />
    Enclose all points and ellipses
  </label>`;
}

customElements.define('page-outliers', Outliers);
