// Step 10: the reader's own ellipse around the region, and a recap.

import { html, nothing } from 'lit';
import { attempt as dispatchOrWarn, figure, store } from '../../figure.js';
import { openImport } from '../../import/dialog.js';
import { showTab } from '../../tabs.js';
import { citation } from '../../common/citation.js';
import { button, iconButton } from '../../../ui/button.js';
import { formatNumber, formatPercent } from '../../common/numbers.js';
import type { AttemptFacts } from '../facts.js';
import { display, formula, number } from '../math.js';
import { ratio } from '../printed.js';
import './attempt-numbers.js';
import { type Context, type Pages, aside, excess, ifEdges, inputNoun, term } from './step.js';

const idea = () => html`
  <p>
    Move, stretch and turn ${term('attempt', 'your ellipse')} until none of the
    ${term('region', 'region')} ${term('outside', 'sticks out')}. Then make it as small as you can.
  </p>
`;

export const attempt: Pages<'attempt' | 'reveal' | 'recap'> = {
  attempt: { idea, working },
  reveal: { idea, working },
  recap: {
    heading: { title: 'Recap', purpose: 'To put one small ellipse around many:' },
    idea: (context) => html`
      <ol>
        <li>
          Keep the crossings that lie in every ${inputNoun(context)}. They are the
          ${term('corners', 'corners')}.
        </li>
        <li>
          Space ${term('points', 'points')} along the ${term('example', 'arcs')} between them.
          ${ifEdges(context, 'Straight edges need none.')}
        </li>
        <li>Cut along their tangents, to get a ${term('polygon', 'polygon')}.</li>
        <li>Shrink an ${term('bound', 'ellipse')} onto its vertices.</li>
      </ol>
      <p>More points bring it as near to the optimum as you like.</p>
    `,
    working: () => html`
      <div class="row">
        ${button('Compare other methods', () => showTab('Compare'))}
        ${button('See it applied', () => showTab('Apply'))}
        ${button('Import your own data', openImport)}
      </div>
      ${aside(html`The method is from ${citation()}.`)}
    `,
  },
};

function working({ snapshot: { optimumArea, canUndo }, facts, navigation }: Context) {
  const own = facts.attempt;
  if (!own) return html`<p>This region is too small or too large to shape an ellipse around.</p>`;
  const [least, revealed] = [optimumArea!, facts.substep === 'reveal'];
  return html`
    ${display(own.contains ? ratio(['your area', 'least area'], own.area, least) : formula`${'your area'} = ${number(own.area, 4)}`)}
    <p class="learn-verdict" data-news>${verdict(own, least)}</p>
    <div class="row">
      ${button('Scale to fit', () => dispatchOrWarn({ setAttempt: own.fitted }))}
      ${button('Start over', () => dispatchOrWarn({ setAttempt: null }))}
      ${iconButton('undo', 'Undo the last change', () => dispatchOrWarn('undo'), !canUndo)}
      <button
        type="button"
        class="button"
        aria-pressed=${revealed}
        @click=${() => navigation.move(revealed ? -1 : 1)}
      >
        Reveal the optimum
      </button>
    </div>
    ${revealed ? html`<p>The dotted ${term('optimum', 'optimum')} has area ${formatNumber(least)}.</p>` : nothing}
    <details class="learn-aside">
      <summary>By keyboard, or by numbers</summary>
      <p>
        In the picture, the arrows move it, <kbd>X</kbd> and <kbd>Y</kbd> stretch it, and
        <kbd>R</kbd> turns it. <kbd>Shift</kbd> moves farther, or reverses.
      </p>
      ${button('Go to the picture', focusAttempt)}
      <learn-numbers .numbers=${own.numbers}></learn-numbers>
    </details>
  `;
}

function verdict({ contains, outside, area }: AttemptFacts, least: number): string {
  if (!contains) return `Not a bound yet: it misses ${formatPercent(outside)} of the region.`;
  const over = excess(area, least);
  return over === '0%'
    ? 'It contains the region, and no ellipse is smaller.'
    : `It contains the region, with ${over} more area than it needs.`;
}

/** With none of the scene's ellipses selected, the keys go to the reader's. */
function focusAttempt(): void {
  store.dispatch({ select: null });
  figure.focus();
}
