// Step 9: refinement toward the optimum, and the proof that no ellipse is smaller.

import { html } from 'lit';
import { store } from '../../figure.js';
import { tableParts } from '../../../ui/controls.js';
import { formatCount, formatNumber } from '../../common/numbers.js';
import { display, fixed, formula, fraction, inline, joined, number, series } from '../math.js';
import type { LessonFacts } from '../facts.js';
import { decimal, significant } from '../printed.js';
import { type Pages, aside, define, excess, symbol, term, valueSlider } from './step.js';

const heading = {
  title: 'Why nothing is smaller',
  purpose: 'A proof that no other ellipse has less area.',
};

export const proof: Pages<'round' | 'weights' | 'spread' | 'distances' | 'half' | 'proof'> = {
  round: {
    ifPolygon: 'It has no gaps to halve, and its bound is the optimum already.',
    ifNested: 'An ellipse around it has at least its area, so there is nothing to refine.',
    idea: () => html`
      <p>
        Add a ${term('points', 'point')} in the middle of every gap. The old cuts stay, so the
        ${term('bound', 'bound')} can only shrink, toward the dotted ${term('optimum', 'optimum')}:
        the smallest ellipse around the region itself.
      </p>
    `,
    working({ snapshot: { optimumArea, substep }, facts: { rounds } }) {
      const row = ({ vertices, area }: (typeof rounds)[number], round: number) => html`
        <tr aria-current=${round === substep} @click=${() => store.dispatch({ setSubstep: round })}>
          <th scope="row"><button type="button" aria-label="Round ${round}">${round}</button></th>
          <td>${formatCount(vertices)}</td>
          <td>${formatNumber(area)}</td>
          <td>${excess(area, optimumArea!)}</td>
        </tr>
      `;
      return html`
        <table class="table learn-rounds">
          ${tableParts(['Round', 'Vertices', 'Area', 'Too large by'], rounds.map(row))}
        </table>
        <p class="visually-hidden" data-news>
          Round ${substep}: ${excess(rounds[substep].area, optimumArea!)} over the optimum.
        </p>
        ${aside(html`Raising ${symbol('m')} by one is not the same: it moves the points, and the area may grow.`)}
      `;
    },
  },
  weights: {
    heading,
    idea: () => html`
      <p>
        As in step 8, a few ${term('contacts', 'points')} stop the ${term('optimum', 'optimum')},
        now in red, from shrinking. The solver that finds it also gives each point a weight
        ${define('w')}: how hard that point pushes back. The weighted mean of the points is the
        centre ${define('c')}.
      </p>
    `,
    working({ facts }) {
      const weights = facts.proof!.weights.map((it) => decimal(it, 2));
      const total = weights.reduce((sum, { value }) => sum + value, 0);
      return html`
        ${display(
          formula`${series('+', weights.length, (index) => formula`w_${index}`)} = 1`,
          formula`${joined(
            '+',
            weights.map(({ math }) => math),
          )} = ${fixed(total, 2)}`,
        )}
        <p data-news>
          The ${weights.length} weights are positive and sum to
          1${total.toFixed(2) === '1.00' ? '' : ', but for rounding'}. The proof needs no more than
          that, so it does not have to trust the solver.
        </p>
      `;
    },
  },
  spread: {
    heading,
    idea: () => html`
      <p>
        How far do ${term('contacts', 'the points')} spread along ${term('rays', 'a line')} through
        ${define('c')}? Measure each one’s position ${define('x')} on it, and let
        ${inline(formula`s^2`)} be the weighted mean of their squares. That ${symbol('s')} is their
        spread along the line. One ellipse, ${define('Σ')}, reaches as far as the spread in every
        direction. Its ${term('deviations', 'radii')} are ${symbol('s')} and ${symbol('t')}.
      </p>
    `,
    working({ facts }) {
      const { weights, spreadArea } = facts.proof!;
      const squares = series('+', weights.length, (index) => formula`w_${index} x_${index}^2`);
      return html`
        ${display(formula`s^2 = ${squares}`, formula`area(Σ) = π s t = ${number(spreadArea, 5)}`)}
        <p>Next we show that any ellipse around these points has at least twice that area.</p>
        ${aside('In statistics, Σ is the covariance, drawn at one standard deviation.')}
      `;
    },
  },
  distances: {
    heading,
    idea: () => html`
      <p>
        Take ${term('attempt', 'any ellipse')} around the points, and stretch it into the
        ${term('disc', 'disc of radius 1')}. That gives ${define('Σ')} new
        ${term('deviations', 'radii')}. They are at right angles, so by Pythagoras
        ${inline(formula`s^2 + t^2`)} is the mean square of the ${term('rays', 'distances')} to the
        points.
      </p>
      <p>
        From the disc’s centre, no distance is over 1. Measured from the points’ own mean instead,
        their mean square is no larger.
      </p>
    `,
    working({ facts }) {
      const [s, t] = deviations(facts);
      const sum = fixed(s.value ** 2 + t.value ** 2, 2);
      return html`${display(formula`s^2 + t^2 = ${s.math}^2 + ${t.math}^2 = ${sum} ≤ 1`)}
      ${otherEllipses(facts)}`;
    },
  },
  half: {
    heading,
    idea: () => html`
      <p>
        The ${term('disc', 'disc')} has area ${symbol('π')}, and ${define('Σ')} has
        ${inline(formula`π s t`)}. The square ${inline(formula`${formula`(s − t)`}^2`)} is never
        negative, and multiplying it out gives:
      </p>
    `,
    working({ facts }) {
      const [s, t] = deviations(facts);
      return html`
        ${display(
          formula`2 s t ≤ s^2 + t^2 ≤ 1`,
          formula`${fraction(formula`area(Σ)`, formula`area(disc)`)} = s t = ${s.math} × ${t.math} = ${fixed(s.value * t.value, 2)}`,
        )}
        ${otherEllipses(facts)}
        <p>
          So ${symbol('Σ')} fills at most half of the disc. A stretch changes no ratio of areas, so
          it fills at most half of ${term('attempt', 'the ellipse')} too.
        </p>
      `;
    },
  },
  proof: {
    heading,
    idea: () => html`
      <p>
        An ellipse around the ${term('region', 'region')} contains
        ${term('contacts', 'these points')}, so it has at least twice the area of ${define('Σ')}.
        The ${term('optimum', 'optimum')} has exactly that. Nothing can be smaller.
      </p>
    `,
    working({ snapshot, facts }) {
      const spread = significant(facts.proof!.spreadArea, 5);
      return display(
        formula`2 × area(Σ) = 2 × ${spread.math} = ${number(2 * spread.value, 4)}`,
        formula`area(optimum) = ${number(snapshot.optimumArea!, 4)}`,
      );
    },
  },
};

/** The radii of Σ on the disc. They are rounded down, since rounding up could break a tight inequality. */
function deviations(facts: LessonFacts) {
  return facts.proof!.deviations.map((it) => decimal(Math.floor(it * 1000) / 1000, 3));
}

function otherEllipses({ value }: LessonFacts) {
  return valueSlider('Which ellipse around the points', 'Try others', value);
}
