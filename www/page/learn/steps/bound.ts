// Step 8: the smallest ellipse around the polygon.

import { html, nothing } from 'lit';
import { button } from '../../../ui/button.js';
import { formatNumber } from '../../common/numbers.js';
import { display, formula, number } from '../math.js';
import { significant } from '../printed.js';
import { playValue } from '../transition.js';
import { type Pages, counted, define, excess, mSlider, term, valueSlider } from './step.js';

export const bound: Pages<'vertices' | 'shrink' | 'least'> = {
  vertices: {
    idea: () => html`
      <p>
        An ellipse is convex. If it contains the ${term('corners', 'vertices')}, it contains the
        ${term('polygon', 'polygon')}, and so the ${term('region', 'region')}. We can forget the
        rest, and start with a ${term('bound', 'loose circle')} around those few points.
      </p>
    `,
  },
  shrink: {
    idea: () => html`
      <p>
        Shrink the ${term('bound', 'ellipse')} until a ${term('corners', 'vertex')} stops it. Then
        slide, turn and squeeze it in a way that still loses area, and never lets a vertex out.
      </p>
    `,
    working: ({ facts: { value, shrinkingArea } }) => html`
      ${valueSlider('How far it has shrunk', 'Shrink', value)}
      <div class="row">
        ${button('Watch again', playValue)}<span>Area ${formatNumber(shrinkingArea, 4)}</span>
      </div>
      <p>
        There are no dead ends: every way down leads to the same ellipse. So a standard program, a
        convex solver, finds it quickly.
      </p>
    `,
  },
  least: {
    ifNested: 'No smaller ellipse can contain it, so it is the bound.',
    idea: () => html`
      <p>
        It ends when a few ${term('contacts', 'ringed vertices')} block every move. We call this
        ellipse the ${term('bound', 'bound')}, and the plan is done. With radii ${define('a')} and
        ${define('b')}, its area is:
      </p>
    `,
    working({ snapshot, facts }) {
      const [{ vertices, contacts, radii, area }] = facts.rounds;
      const [a, b] = radii.map((it) => significant(it, 5));
      return html`
        ${display(formula`π a b = π × ${a.math} × ${b.math} = ${number(Math.PI * a.value * b.value)}`)}
        ${facts.arcs > 0 ? mSlider(snapshot) : nothing}
        <p data-news>
          ${contacts} of ${counted(vertices, 'vertex', 'vertices')} touch it exactly. It is
          ${excess(area, snapshot.optimumArea!)} larger than the smallest ellipse around the region.
        </p>
      `;
    },
  },
};
