// The bound's own numbers.

import { html, nothing } from 'lit';
import { FigureView, type Snapshot, store } from '../figure.js';
import { FORMS, followNotation, notation, toNotation } from '../notation.js';
import { formatNumber } from '../common/numbers.js';
import { probabilityNote } from '../common/probability.js';

const DIGITS = 5;
/** More digits than this would show the rounding of a double. */
const MAX_DIGITS = 15;

export class BoundNumbers extends FigureView {
  constructor() {
    super();
    followNotation(this);
  }

  protected override watch({ bound, count, cutCount }: Snapshot) {
    return [...(bound?.ellipse ?? []), count, cutCount];
  }

  protected override render() {
    const { bound } = store.snapshot;
    const texts = bound?.ellipse ? format(bound.ellipse) : [];
    return html`
      <h2 class="heading">Bounding ellipse</h2>
      <page-notation></page-notation>
      <dl class="bound-numbers">
        ${FORMS[notation.form].fields.map(
          ({ label, index }) =>
            html`<div>
              <dt>${label}</dt>
              <dd>${texts[index] ?? formatNumber(undefined)}</dd>
            </div>`,
        )}
      </dl>
      ${notation.form === 'covariance' && bound?.ellipse ? probabilityNote(store.snapshot, notation.confidence) : nothing}
    `;
  }
}

/** A centre far from the origin, as in map coordinates, gets the digits that place it within the bound. */
function format(ellipse: number[]): string[] {
  const size = Math.min(ellipse[2], ellipse[3]);
  return toNotation(ellipse).map((value, index) => {
    if (!FORMS[notation.form].hasCentre || index > 1) return formatNumber(value, DIGITS);
    const extra = Math.max(0, Math.floor(Math.log10(Math.abs(value) / size)));
    return formatNumber(
      Math.abs(value) < size * 1e-9 ? 0 : value,
      Math.min(DIGITS + extra, MAX_DIGITS),
    );
  });
}

customElements.define('page-bound', BoundNumbers);
