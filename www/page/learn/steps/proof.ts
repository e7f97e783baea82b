// Step 9: the proof that no ellipse is smaller than the optimum.

import { html } from 'lit';
import type { LessonFacts } from '../facts.js';
import {
  type Formula,
  GAP,
  display,
  fixed,
  formula,
  fraction,
  inline,
  joined,
  number,
  series,
  table,
} from '../math.js';
import { coordinate, decimal, fit, maths, roundedDown, significant } from '../printed.js';
import { type Pages, aside, define, symbol, term, valueSlider } from './step.js';

const heading = {
  title: 'Why nothing is smaller',
  purpose: 'A proof that no other ellipse has less area.',
};

export const proof: Pages<
  'weights' | 'spread' | 'covariance' | 'invariance' | 'distances' | 'centers' | 'half' | 'proof'
> = {
  weights: {
    heading,
    idea: () => html`
      <p>
        A few ${term('contacts', 'points')} stop the ${term('optimum', 'optimum')} from shrinking.
        Each pushes along its arrow ${define('r')} from the centre ${define('c')}, with a weight
        ${define('w')}. The pushes ${inline(formula`w r`)} must balance, or it could still move and
        shrink. That gives a linear equation for each unknown of step 8, and solving the five gives
        the weights. The two for ${symbol('d')} say that the pushes, end to end, close up:
      </p>
    `,
    working({ facts }) {
      const weights = maths(facts.proof!.weights.map((it) => decimal(it, 2)));
      return html`
        ${display(
          formula`${sum(facts, (index) => formula`w_${index} r_${index}`)} = 0`,
          formula`${joined('+', weights)} = ${fixed(1, 2)}`,
        )}
        <p>
          So ${symbol('c')} is the points’ weighted mean. The proof needs only that, and weights
          that are positive and sum to 1.
        </p>
      `;
    },
  },
  spread: {
    heading,
    idea: () => html`
      <p>
        On ${term('line', 'a line')} with unit direction ${define('n')}, each
        ${term('contacts', 'point')} has the ${term('rays', 'position')} ${inline(formula`n · r`)}.
        Their spread ${term('deviations', symbol('σ'))} is the root of the weighted mean square. A
        ${term('band', 'band')} reaches that far from ${define('c')}. Drag the line round, and the
        band’s edges trace ${term('trace', 'a curve')}.
      </p>
    `,
    working({ facts }) {
      const { weights, positions } = facts.proof!;
      const scale = Math.max(...positions.map(Math.abs));
      const printed = positions.map((it) => coordinate(it, scale));
      const square = printed.reduce(
        (total, { value }, index) => total + weights[index] * value ** 2,
        0,
      );
      const rows = table([
        [formula`w`, weights.map((it) => fixed(it, 2))],
        [formula`n · r`, maths(printed)],
      ]);
      return html`
        ${display(
          formula`σ^2 = ${sum(facts, (index) => formula`w_${index} ${formula`(n · r_${index})`}^2`)}`,
          fit(printed, 30) && rows,
          formula`σ = ${coordinate(Math.sqrt(square), scale).math}`,
        )}
        ${lineSlider(facts)}
      `;
    },
  },
  covariance: {
    heading,
    idea: () => html`
      <p>
        The curve inside ${term('band', 'the bands')} is an ellipse, ${define('S')}. To see why,
        multiply out ${inline(formula`σ^2`)}, which gives a symmetric matrix ${symbol('M')}. Scale
        its eigenvectors to the roots of their eigenvalues, and make ${term('deviations', 'them')}
        the columns of ${symbol('P')}. Then ${inline(formula`M = P P^T`)}.
      </p>
    `,
    working: ({ facts }) => html`
      ${display(
        formula`M = ${sum(facts, (index) => formula`w_${index} r_${index} ${formula`r_${index}`}^T`)}`,
        formula`σ^2 = n^T M n = ${formula`|P^T n|`}^2`,
      )}
      <p>
        On the ellipse ${inline(formula`c + P u`)}, a position is
        ${inline(formula`n · P u = (P^T n) · u`)}. Its largest value is
        ${inline(formula`|P^T n| = σ`)}: the ellipse just touches every band.
      </p>
      ${aside(html`In statistics, ${symbol('M')} is the covariance matrix.`)}
    `,
  },
  invariance: {
    heading,
    idea: () => html`
      <p>
        Take ${term('attempt', 'any ellipse')} around the points, and stretch it into the
        ${term('disc', 'unit disc')}. ${term('rays', 'Parallel lines')} stay parallel, and all the
        gaps between them change by one factor. So every position changes by that factor, and the
        spread ${term('deviations', symbol('σ'))} does too, to ${inline(formula`σ′`)}.
      </p>
      <p>
        So each ${term('band', 'band')} becomes a band of the stretched points. The bands fix
        ${define('S')}, so it becomes their ${symbol('S')}.
      </p>
    `,
    working: ({ facts }) => lineSlider(facts),
  },
  distances: {
    heading,
    idea: () => html`
      <p>
        From now on, measure on the ${term('disc', 'disc')}. There ${define('S')} has
        ${term('deviations', 'radii')} ${symbol('p')} and ${symbol('q')}: the spreads along two
        lines at right angles. By Pythagoras, a point’s two ${term('rays', 'positions')} on them
        have squares that add up to ${term({ symbol: 'r' }, inline(formula`|r|^2`))}. Take the
        weighted mean over the points:
      </p>
    `,
    working({ facts }) {
      const [p, q] = deviations(facts);
      return html`
        ${display(
          formula`p^2 + q^2 = ${sum(facts, (index) => formula`w_${index} ${formula`|r_${index}|`}^2`)}`,
          formula`p = ${p.math} ${GAP} q = ${q.math}`,
        )}
        ${otherEllipses(facts)}
      `;
    },
  },
  centers: {
    heading,
    idea: () => html`
      <p>
        No point is farther than 1 from the disc’s centre ${define('o')}. But we measured from the
        mean ${define('c')}. So write ${term('rays', 'the way')} from ${symbol('o')} to a point as
        ${define('e')} plus ${define('r')}, square it, and take the weighted mean. The middle term
        drops out, because the pushes ${inline(formula`w r`)} add up to 0.
      </p>
    `,
    working({ facts }) {
      const lengths = [roundedDown(facts.proof!.offset, 3), ...deviations(facts)];
      const total = lengths.reduce((squares, { value }) => squares + value ** 2, 0);
      return html`
        ${display(
          formula`|e + r|^2 = |e|^2 + 2 e · r + |r|^2 ≤ 1`,
          formula`|e|^2 + p^2 + q^2 ≤ 1`,
          formula`${joined(
            '+',
            lengths.map(({ math }) => formula`${math}^2`),
          )} = ${fixed(total, 2)} ≤ 1`,
        )}
        ${otherEllipses(facts)}
      `;
    },
  },
  half: {
    heading,
    idea: () => html`
      <p>
        The ${term('disc', 'disc')} has area ${symbol('π')}, and ${define('S')} has
        ${inline(formula`π p q`)}. The square ${inline(formula`${formula`(p − q)`}^2`)} is never
        negative, and nor is ${inline(formula`|e|^2`)}. So:
      </p>
    `,
    working({ facts }) {
      const [p, q] = deviations(facts);
      return html`
        ${display(
          formula`2 p q ≤ p^2 + q^2 ≤ 1`,
          formula`${fraction(formula`area(S)`, formula`area(disc)`)} = p q ≤ ${fraction(1, 2)}`,
          formula`p q = ${p.math} × ${q.math} = ${fixed(p.value * q.value, 2)}`,
        )}
        ${otherEllipses(facts)}
        <p>
          So ${symbol('S')} fills at most half of the disc. A stretch changes no ratio of areas, so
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
        ${term('contacts', 'these points')}, so it has at least twice the area of ${define('S')}.
        The ${term('optimum', 'optimum')} has exactly that. Nothing can be smaller.
      </p>
    `,
    working({ snapshot, facts }) {
      const spread = significant(facts.proof!.spreadArea, 5);
      return html`
        ${display(
          formula`2 × area(S) = 2 × ${spread.math} = ${number(2 * spread.value, 4)}`,
          formula`area(optimum) = ${number(snapshot.optimumArea!, 4)}`,
        )}
        <p>
          That is no accident. On the optimum’s disc, each point is at distance 1. The pushes
          balance against a slide, so ${inline(formula`e = 0`)}, and against a squeeze, so
          ${inline(formula`p = q`)}. Each inequality on the way is then an equality.
        </p>
      `;
    },
  },
};

/** A sum with one term for each weighted point. */
function sum(facts: LessonFacts, summand: (index: number) => Formula) {
  return series('+', facts.proof!.weights.length, summand);
}

/** The radii of S on the disc. */
function deviations(facts: LessonFacts) {
  return facts.proof!.deviations.map((it) => roundedDown(it, 3));
}

function lineSlider({ value }: LessonFacts) {
  return valueSlider('The angle of the line', 'Turn the line', value, { max: Math.PI, stops: 180 });
}

function otherEllipses({ value }: LessonFacts) {
  return valueSlider('Which ellipse around the points', 'Try others', value);
}
