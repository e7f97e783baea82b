// Step 9: two ways to the optimum, and what the polygon is good for beside it.

import { html, nothing } from 'lit';
import { store } from '../../figure.js';
import { tableParts } from '../../../ui/controls.js';
import { formatCount, formatNumber } from '../../common/numbers.js';
import { type Pages, aside, counted, excess, mSlider, symbol, term, valueSlider } from './step.js';

export const optimum: Pages<'round' | 'search' | 'uses'> = {
  round: {
    ifPolygon: 'It has no gaps to halve, and its bound is the optimum already.',
    ifNested: 'An ellipse around it has at least its area, so there is nothing to refine.',
    idea: () => html`
      <p>
        Add a ${term('points', 'point')} in the middle of every gap. The old cuts stay, so the
        ${term('bound', 'bound')} can only shrink, toward the dotted ${term('optimum', 'optimum')}:
        the smallest ellipse around the region itself. Earlier bounds are dashed.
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
  search: {
    heading: { title: 'Find the optimum', purpose: 'From the inside, with no polygon.' },
    idea: () => html`
      <p>
        Take a few ${term('points', 'points')} of the boundary, and find their smallest
        ${term('attempt', 'ellipse')} as in step 8. Add the point of the region that sticks out
        most, and repeat. The dotted ${term('optimum', 'optimum')} contains these points too, so
        this ellipse is never the larger. Once nothing sticks out, it is the optimum.
      </p>
    `,
    working({ snapshot, facts: { search } }) {
      if (!search) return nothing;
      const { added, maxAdded: max, area, sticksOut } = search;
      return html`
        ${max > 0 ? valueSlider('How many points have been added', 'Add points', added, { max, stops: max }) : nothing}
        <p data-news>
          With ${counted(added + 3, 'point')} the area is ${formatNumber(area)}, and
          ${sticksOut ? 'some of the region' : 'nothing'} sticks out. The optimum has
          ${formatNumber(snapshot.optimumArea!)}.
        </p>
      `;
    },
  },
  uses: {
    heading: { title: 'Why keep the polygon?', purpose: 'The optimum did not need it.' },
    idea: () => html`
      <p>
        The search comes from inside, and repeats until nothing sticks out. The plan comes from
        outside: one pass gives a safe ${term('bound', 'bound')}, and ${symbol('m')} sets its cost.
      </p>
      <p>
        The ${term('polygon', 'polygon')} is also a bound itself. It is a list of linear
        inequalities, one for each cut, for any calculation that cannot take a curve.
      </p>
    `,
    working({ snapshot, facts }) {
      const [{ polygonArea, area }] = facts.rounds;
      const least = snapshot.optimumArea!;
      return html`
        ${mSlider(snapshot)}
        <p data-news>
          Here the bound has area ${formatNumber(area, 4)}, and the ${term('optimum', 'optimum')}
          ${formatNumber(least, 4)}. The polygon has
          ${formatNumber(polygonArea, 4)}${polygonArea < least ? ', less than any ellipse around the region' : ''}.
        </p>
      `;
    },
  },
};
