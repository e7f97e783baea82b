// The entry `vesica/element`. Importing it defines <vesica-figure>, unless that is done already or
// there is no DOM.

import { VesicaFigure } from './element.js';

export type { Attempt } from './attempt.js';
export type { VesicaFigure };

declare global {
  interface HTMLElementTagNameMap {
    'vesica-figure': VesicaFigure;
  }
}

if (globalThis.customElements && !customElements.get('vesica-figure')) {
  customElements.define('vesica-figure', VesicaFigure);
}
