// Steps 2 and 3: the corners of the region, and their order.

import { html } from 'lit';
import { store } from '../../figure.js';
import { button } from '../../../ui/button.js';
import { formatCount } from '../../common/numbers.js';
import { nameOf } from '../facts.js';
import { degrees, display, formula, fraction, joined, series, vector } from '../math.js';
import { coordinate, fit, operand } from '../printed.js';
import {
  type Context,
  type Pages,
  counted,
  define,
  examplePicker,
  ifEdges,
  inputNoun,
  symbol,
  term,
} from './step.js';

/** More angles than this do not fit on a line. */
const MAX_ANGLES = 4;

export const corners: Pages<'predict' | 'corners' | 'mean' | 'order'> = {
  predict: {
    needsNoRegion: true,
    idea: (context) => html`
      <p>
        The region has a corner only where two outlines cross. But not every
        ${term('points', 'crossing')} is a corner. Look at the ${term('example', 'ringed one')}: is
        it inside all the other ${inputNoun(context)}s?
      </p>
    `,
    working(context) {
      const { crossing, value } = context.facts;
      const { index, count, rejecters } = crossing!;
      const answer = (isCorner: boolean) => () => {
        context.navigation.prediction = isCorner;
        store.dispatch({ setValue: index });
      };
      // A stride of about half the list alternates between pairs of ellipses.
      const stride = [Math.ceil(count / 2) + 1, Math.ceil(count / 2), 1].find(
        (it) => gcd(it, count) === 1,
      )!;
      const another = () => store.dispatch({ setExample: (index + stride) % count });
      const isRight = context.navigation.prediction === (rejecters.length === 0);
      return html`
        <div class="row">
          ${value === index ? button('Try another', another) : [button('Yes, a corner', answer(true)), button('No', answer(false))]}
        </div>
        <p data-news>
          ${value === index ? html`<strong>${isRight ? 'Right.' : 'Not so.'}</strong> ${verdict(context)}` : outOfView(context)}
        </p>
      `;
    },
  },
  corners: {
    needsNoRegion: true,
    idea: (context) => html`
      <p>
        Test every crossing of two outlines. Those inside all the other ${inputNoun(context)}s are
        kept: they are the ${term('corners', 'corners')} of the ${term('region', 'region')}. The
        rest are ${term('rejected', 'rejected')}. Point at one to see why.
      </p>
    `,
    working(context) {
      const [{ snapshot }, { crossing }] = [context, context.facts];
      if (!crossing) {
        const none = 'No outlines cross here, so there is nothing to keep or reject.';
        return html`<p>
          ${snapshot.corners > 0 ? 'The outlines sampled from this large scene do not cross.' : none}
        </p>`;
      }
      const { count, rejected, sampled, index } = crossing;
      return html`
        <p>
          ${sampled ? 'Among a few of these many outlines there' : 'Here there'} are
          ${counted(count, 'crossing')}: ${formatCount(count - rejected)} kept and
          ${formatCount(rejected)} rejected.
        </p>
        ${examplePicker('crossing', [(index + count - 1) % count, (index + 1) % count], count, `Crossing ${index + 1} of ${count}`)}
        <p data-news>${verdict(context)}</p>
      `;
    },
  },
  mean: {
    idea: (context) => html`
      <p>
        Call a corner ${define('z')}. The corners were found pair by pair, so their order round the
        region is still to be worked out. For that we need a point inside the region. Their mean
        ${define('μ')}, the average of their coordinates, is such a point, because the region is
        convex: it has no dents.
        ${context.snapshot.corners === 2 ? ifEdges(context, 'Here it is on the straight edge, which will do.') : ''}
      </p>
    `,
    working({ snapshot, facts }) {
      const [count, scale] = [snapshot.corners, Math.sqrt(snapshot.regionArea)];
      const points = facts.corners.map((corner) => corner.map((it) => coordinate(it, scale)));
      const sum = (axis: number) => {
        const terms = points.map((point) => point[axis]);
        const mean = coordinate(
          terms.reduce((total, { value }) => total + value, 0) / count,
          scale,
        );
        const above = joined(
          '+',
          terms.map((it, index) => (index ? operand(it) : it.math)),
        );
        return formula`μ_${'xy'[axis]} = ${fraction(above, count)} = ${mean.math}`;
      };
      if (count <= 3 && fit(points.flat(), 36)) return display(sum(0), sum(1));
      const all = series('+', count, (index) => formula`z_${index}`);
      const mean = vector(
        facts.mean.map((it) => coordinate(it, scale).math),
        'mu',
      );
      return display(formula`μ = ${fraction(all, count)} = ${mean}`);
    },
  },
  order: {
    ifNested: 'No outline cuts it, so it has no corners to sort.',
    idea: () => html`
      <p>
        Turn a ${term('rays', 'ray')} once around the mean ${define('μ')}. It meets the
        ${term('corners', 'corners')} just as a walk along the region’s boundary would. So sort them
        by the ray’s angle.
      </p>
    `,
    working({ snapshot: { corners: count }, facts: { angles } }) {
      const shown = angles
        .slice(0, count > MAX_ANGLES ? MAX_ANGLES - 1 : MAX_ANGLES)
        .map((it) => degrees(it));
      return html`
        ${display(joined('≤', count > MAX_ANGLES ? [...shown, formula`⋯`] : shown))}
        <p>Those are the angles of the ${counted(count, 'corner')}, seen from ${symbol('μ')}.</p>
      `;
    },
  },
};

function verdict(context: Context) {
  const { pair, rejecters, rejecterCount } = context.facts.crossing!;
  const others = rejecterCount - rejecters.length;
  const names = [...rejecters.map(nameOf), ...(others > 0 ? [`${formatCount(others)} more`] : [])];
  const outcome = rejecters.length
    ? html`is rejected by ${term('other', new Intl.ListFormat('en-GB').format(names))}, which
      ${rejecterCount > 1 ? 'do' : 'does'} not contain it.`
    : `lies in every ${inputNoun(context)}, so it is kept.`;
  const outlines =
    pair[0] === pair[1] ? `the two edges of ${nameOf(pair[0])}` : pair.map(nameOf).join(' and ');
  return html`${term('example', 'This crossing')} of ${outlines} ${outcome} ${outOfView(context)}`;
}

function outOfView({ facts }: Context): string {
  return facts.crossing!.inView ? '' : 'Zoom out to see it.';
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}
