// The line under the picture. The figure's caption says what happened; this says what to do next.

import { html, nothing } from 'lit';
import { button } from '../ui/button.js';
import { FigureView, type Snapshot, store } from './figure.js';
import { type Tone, notice } from './common/notice.js';
import { formatCount } from './common/numbers.js';

export class Hint extends FigureView {
  #hasDragged = false;

  constructor() {
    super();
    const stop = store.subscribe(({ edited }) => {
      if (!edited || !store.snapshot.busy) return;
      this.#hasDragged = true;
      stop();
    });
  }

  protected override watch(snapshot: Snapshot) {
    const { offer, step, waiting } = snapshot;
    return [...(this.#hint(snapshot) ?? []), step, waiting, offer?.text, offer?.label];
  }

  protected override render() {
    const { offer, step, waiting } = store.snapshot;
    const hint = this.#hint(store.snapshot);
    if (!offer || step !== null || waiting) return hint ? notice(...hint) : nothing;
    // A phone has room only for the offer.
    const advice = offer.outliers > 0 ? html`<span class="wide-only">${hint?.[1]}</span>` : nothing;
    const accept = button(offer.label, () => store.dispatch({ chooseOutliers: offer.outliers }));
    return notice(
      'warning',
      html`<div class="offer"><span>${advice} ${offer.text}</span>${accept}</div>`,
    );
  }

  #hint(snapshot: Snapshot): [Tone, string] | undefined {
    const { step, waiting, kind, count, witnesses, bound, repairs, enclose, outliers, offer } =
      snapshot;
    // The lesson has its own text, and `Progress` reports a wait.
    if (step !== null || waiting) return;
    if (enclose) return this.#hasDragged ? undefined : ['info', 'Drag a point to move it.'];
    if (kind === null) return ['info', 'Add an ellipse to begin.'];
    if (witnesses.some((index) => index >= count))
      return ['warning', 'Drag the marked shapes until they overlap. A hatched side is excluded.'];
    if (kind === 'empty' && outliers > 0 && !offer) return ['warning', 'Drag the shapes together.'];
    if (kind === 'empty') return ['warning', 'Drag the marked ellipses together.'];
    if (kind === 'point')
      return ['warning', 'A point has no area to bound. Overlap them a little.'];
    if (bound?.area === null) {
      return ['warning', 'The tangents do not close around the region. Try a larger m.'];
    }
    if (bound?.stoppedEarly) {
      return ['warning', 'The bound holds the region, but is not quite this method’s best.'];
    }
    if (repairs > 0) {
      const arcs = repairs === 1 ? 'One arc' : `${formatCount(repairs)} arcs`;
      return ['info', `${arcs} needed extra points to close the polygon.`];
    }
    if (!this.#hasDragged)
      return ['info', 'Drag an ellipse to move it, or a handle to reshape it.'];
  }
}

customElements.define('page-hint', Hint);
