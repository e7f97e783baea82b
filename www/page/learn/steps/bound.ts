// Step 8: the smallest ellipse around the polygon.

import { html, nothing } from 'lit';
import { button } from '../../../ui/button.js';
import { formatCount, formatNumber } from '../../common/numbers.js';
import { GAP, display, formula, fixed, inline, matrix, number, root, vector } from '../math.js';
import { roundedDown, significant } from '../printed.js';
import { playValue } from '../transition.js';
import {
  type Pages,
  aside,
  counted,
  define,
  examplePicker,
  excess,
  mSlider,
  symbol,
  term,
  valueSlider,
} from './step.js';

/** How far from the disc's centre the vertex v lands. */
const LENGTH = formula`|Q v + d|`;
/** A vertex that lands this near to the unit circle is on it, but for rounding. */
const TOUCHING = 1e-9;

export const bound: Pages<'vertices' | 'unknowns' | 'between' | 'shrink' | 'least'> = {
  vertices: {
    idea: () => html`
      <p>
        An ellipse is convex: with any two points, it contains the straight line between them. So an
        ${term('bound', 'ellipse')} around the ${term('corners', 'vertices')} contains the
        ${term('polygon', 'polygon')}, and with it the ${term('region', 'region')}. We can forget
        the rest, and look for the smallest ellipse around those few points.
      </p>
    `,
  },
  unknowns: {
    idea: () => html`
      <p>
        Step 4 backwards: a matrix ${symbol('Q')} and a shift ${symbol('d')} take each
        ${symbol('x')} in an ${term('bound', 'ellipse')} to ${inline(formula`Q x + d`)} in the
        ${term('disc', 'unit disc')}, of area ${symbol('π')}. Turn the disc to make one entry 0, and
        five unknowns remain. ${symbol('Q')} multiplies areas by its determinant
        ${inline(formula`f h`)}.
      </p>
    `,
    working({ facts }) {
      const [[index, length], [{ vertices }]] = [facts.enclosure!.vertex!, facts.rounds];
      const q = matrix([
        [formula`f`, formula`g`],
        [formula`0`, formula`h`],
      ]);
      const neighbors = [index + vertices - 1, index + 1].map((it) => it % vertices);
      const example = html`<span data-news
        >${term({ symbol: 'v' }, `Vertex ${formatCount(index + 1)}`)} of ${formatCount(vertices)}:
        ${inline(formula`${LENGTH} = ${fixed(length, 2)}`)}</span
      >`;
      return html`
        ${display(
          formula`Q = ${q} ${GAP} d = ${vector([formula`d_1`, formula`d_2`])} ${GAP} f, h > 0`,
          formula`${'minimise the area '} π / (f h)`,
          formula`${LENGTH} ≤ 1 ${' for each vertex '} v`,
        )}
        ${examplePicker('vertex', neighbors, vertices, example)}
      `;
    },
  },
  between: {
    idea: () => html`
      <p>
        Take ${term('other', 'two ellipses')} around the ${term('corners', 'vertices')}, and average
        their unknowns. With the ${term('bound', 'new ellipse')}, each vertex lands midway between
        two points of the disc, so it stays inside. An average of two numbers is at least the root
        of their product. Use that on ${symbol('f')} and ${symbol('h')} in the area
        ${inline(formula`π / (f h)`)}:
      </p>
    `,
    working({ facts }) {
      const [first, second, average] = facts.enclosure!.pairAndAverage.map(
        (it) => significant(it, 3).math,
      );
      return html`
        ${display(
          formula`${'new area'} ≤ ${root(formula`area_1 × area_2`)}`,
          formula`${average} ≤ ${root(formula`${first} × ${second}`)}`,
        )}
        <p>
          So going halfway to any smaller ellipse loses area. So does a quarter of the way, or an
          eighth: there are no dead ends.
        </p>
      `;
    },
  },
  shrink: {
    idea: () => html`
      <p>
        So a program need only keep losing area. Start with a loose circle, and shrink the
        ${term('bound', 'ellipse')} until a ${term('corners', 'vertex')} stops it. Then slide, turn
        and squeeze it in any way that loses area and lets no vertex out. The dashed ellipses show
        where it has been.
      </p>
    `,
    working: ({ facts: { value, enclosure } }) => html`
      ${valueSlider('How far it has shrunk', 'Shrink', value)}
      <div class="row">
        ${button('Watch again', playValue)}<span
          >Area ${formatNumber(enclosure!.shrinkingArea, 4)}</span
        >
      </div>
      ${aside('A problem with no dead ends of this kind is called convex. Standard solvers are quick at it.')}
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
          ${contacts} of ${counted(vertices, 'vertex', 'vertices')} block it.
          ${nearMiss(facts.enclosure!.vertex?.[1])} The bound is
          ${excess(area, snapshot.optimumArea!)} larger than the smallest ellipse around the region.
        </p>
      `;
    },
  },
};

/** Why the nearest of the other vertices, which lands at this distance from the disc's centre, has no ring. */
function nearMiss(length?: number) {
  if (length === undefined) return nothing;
  if (length > 1 - TOUCHING)
    return html`Others touch it too, such as ${define('v')}, but are not needed.`;
  const decimals = Math.max(2, 1 - Math.floor(Math.log10(1 - length)));
  return html`The nearest other, ${define('v')}, does not quite touch:
  ${inline(formula`${LENGTH} = ${roundedDown(length, decimals).math} < 1`)}.`;
}
