// The live areas.

import { html } from 'lit';
import { FigureView, type Snapshot, store } from '../figure.js';
import { formatNumber } from '../common/numbers.js';

export class Areas extends FigureView {
  protected override watch({ kind, regionArea, bound, optimumArea }: Snapshot) {
    return [kind && regionArea, bound?.polygonArea, bound?.area, optimumArea, bound?.ratio];
  }

  protected override render() {
    const { kind, regionArea, bound, optimumArea } = store.snapshot;
    return html`
      <h2 class="heading" id="areas-heading">Areas</h2>
      <table class="table areas" aria-labelledby="areas-heading">
        ${row('Region', kind && regionArea)} ${row('Polygon', bound?.polygonArea)}
        ${row('Bounding ellipse', bound?.area, 'bound')} ${row('Smallest possible', optimumArea)}
        ${row('Ratio to the smallest', bound?.ratio)}
      </table>
    `;
  }
}

function row(name: string, value: number | null | undefined, style = '') {
  return html`<tr class=${style}>
    <th scope="row">${name}</th>
    <td>${formatNumber(value, 6)}</td>
  </tr>`;
}

customElements.define('page-areas', Areas);
