// The legend, which is also the switch for each layer.

import { html } from 'lit';
import type { Swatch } from '../../element/store.js';
import type { Layer, Method } from '../../lib/index.js';
import { FigureView, type Snapshot, store } from '../figure.js';

/** In the order of the construction. */
const LAYERS: Record<Layer, [name: string, meaning: string]> = {
  ellipses: ['Ellipses', 'The ellipses that you give'],
  'rejected-crossings': ['Rejected crossings', 'Crossings of two shapes that lie outside a third'],
  corners: ['Corners', 'Crossings that lie in every shape'],
  region: ['Region', 'The points that all the shapes share'],
  arcs: ['Arcs', 'The edge of the region, each piece in the colour of its shape'],
  'arc-points': ['Arc points', 'The points spaced along the arcs'],
  tangents: ['Tangents', 'The tangents at those points'],
  polygon: ['Polygon', 'The polygon that the tangents cut out'],
  bound: ['Bound', 'The bounding ellipse'],
  'contact-points': ['Contacts', 'The points where the bounding ellipse touches'],
  labels: ['Labels', 'The names of the ellipses'],
  grid: ['Grid', 'The grid and its numbered axes'],
};

/** Marks that only one method draws. They go on and off with the rest of its construction. */
const EXTRAS: Partial<Record<Method, [name: string, swatch: Swatch]>> = {
  expanded: ['Largest ellipse inside', 'inscribed'],
  ywcc16: ['Dropped points', 'droppedPoint'],
};

export class Legend extends FigureView {
  protected override watch({ layers, method, themeId }: Snapshot) {
    return [layers.join(), method, themeId];
  }

  protected override render() {
    const { layers, method } = store.snapshot;
    const extra = EXTRAS[method];
    return html`
      <div class="legend" role="group" aria-label="Layers">
        ${(Object.keys(LAYERS) as Layer[]).map((layer) => {
          const [name, meaning] = LAYERS[layer];
          const shown = layers.includes(layer);
          return html`
            <label class="check" title=${meaning}>
              <input
                type="checkbox"
                aria-description=${meaning}
                .checked=${shown}
                @change=${(event: Event) => showLayer(layer, event)}
              />
              ${sample({ layer })}${name}
            </label>
          `;
        })}
      </div>
      ${extra && html`<span class="extra muted">${sample(extra[1])}${extra[0]}</span>`}
    `;
  }

  protected override updated(): void {
    for (const canvas of this.querySelectorAll<Sample>('canvas')) {
      store.paintSwatch(canvas, canvas.swatch);
    }
  }
}

type Sample = HTMLCanvasElement & { swatch: Swatch };

function sample(swatch: Swatch) {
  return html`<canvas class="sample" aria-hidden="true" .swatch=${swatch}></canvas>`;
}

function showLayer(layer: Layer, { target }: Event): void {
  store.dispatch(
    (target as HTMLInputElement).checked ? { showLayer: layer } : { hideLayer: layer },
  );
}

customElements.define('page-legend', Legend);
