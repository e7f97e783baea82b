// The line under the picture. The figure's caption says what happened; this says what to do next.

import { nothing } from 'lit';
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
    return this.#hint(snapshot) ?? [];
  }

  protected override render() {
    const hint = this.#hint(store.snapshot);
    return hint ? notice(...hint) : nothing;
  }

  #hint(snapshot: Snapshot): [Tone, string] | undefined {
    const { step, waiting, kind, count, witnesses, bound, repairs } = snapshot;
    // The lesson has its own text, and `Progress` reports a wait.
    if (step !== null || waiting) return;
    if (kind === null) return ['info', 'Add an ellipse to begin.'];
    if (witnesses.some((index) => index >= count))
      return ['warning', 'Drag the marked shapes until they overlap. A hatched side is excluded.'];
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
