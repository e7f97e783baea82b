// The choice of method, and of m.

import { html } from 'lit';
import type { Method } from '../../lib/types.js';
import { FigureView, type Snapshot, store } from '../figure.js';
import { type ByMethod, methodFacts, usesM } from '../../lib/methods.js';
import { radioGroup } from '../../ui/controls.js';
import { TextField, readNumber } from '../common/text-field.js';

/** In the order they are offered. */
const ABOUT: ByMethod<string> = {
  'tangent-polygon':
    'Wraps the region in tangents, then takes the smallest ellipse around their polygon.',
  optimal: 'The smallest ellipse around the region itself. Its contact points prove it.',
  's-procedure': 'The smallest ellipse that is a weighted sum of the given ellipses’ equations.',
  expanded: 'Finds the largest ellipse inside the region, and doubles its radii.',
  ywcc16: 'Spaces points around each whole ellipse, and uses tangents at those on the region.',
};

/** The slider's values: each one to 32, where every point shows, then four to a doubling. */
const STOPS = [
  ...Array(32).keys(),
  ...[32, 64, 128, 256, 512, 1024, 2048].flatMap((m) => [m, 1.25 * m, 1.5 * m, 1.75 * m]),
  4096,
];

export class MethodChoice extends FigureView {
  readonly #m = new TextField(this, 'm', (text) => store.dispatch({ setM: readNumber('m', text) }));

  protected override watch({ method, m }: Snapshot) {
    return [method, m];
  }

  protected override render() {
    const { method, m } = store.snapshot;
    const options = (Object.keys(ABOUT) as Method[]).map((it): [Method, string] => [
      it,
      methodFacts(it).title,
    ]);
    const stop = STOPS.findLastIndex((value) => value <= m);
    return html`
      ${radioGroup('Method', options, method, (choice) => store.dispatch({ setMethod: choice }))}
      <p class="muted about">${ABOUT[method]}</p>
      <fieldset class="points" ?disabled=${!usesM(method)}>
        <label for="m-slider">Points per full turn, <var>m</var></label>
        ${this.#m.input(String(m), { label: 'Exact m', inputMode: 'numeric' })}
        <input
          id="m-slider"
          type="range"
          max=${STOPS.length - 1}
          .value=${String(stop)}
          .style=${`--share: ${stop / (STOPS.length - 1)}`}
          aria-valuetext=${m}
          @input=${this.#slide}
        />
      </fieldset>
      ${this.#m.error()}
    `;
  }

  #slide(event: Event): void {
    store.dispatch({ setM: STOPS[(event.target as HTMLInputElement).valueAsNumber] });
    // Now and not in the next frame, when the new value could overwrite text typed meanwhile.
    this.requestUpdate();
  }
}

customElements.define('page-method', MethodChoice);
