// Steps 4 and 5: a formula for each arc, and points along it.

import { html, nothing } from 'lit';
import { formatCount } from '../../common/numbers.js';
import { type ArcFacts, nameOf } from '../facts.js';
import {
  GAP,
  degrees,
  display,
  floor,
  formula,
  fraction,
  matrix,
  number,
  vector,
} from '../math.js';
import { coordinate, decimal, fit, maths } from '../printed.js';
import {
  type Pages,
  sidePicker,
  ifEdges,
  inputNoun,
  counted,
  define,
  excess,
  mSlider,
  pointsSlider,
  symbol,
  term,
  valueSlider,
} from './step.js';

const FULL_TURN = degrees(360, 0);

export const arcs: Pages<'owner' | 'radii' | 'stretch' | 'arc' | 'touch' | 'share' | 'spacing'> = {
  owner: {
    idea: (context) => html`
      <p>
        From one corner to the next, the boundary is
        ${context.facts.edges > 0 ? html`one ${term('example', 'side')}: an arc of an ellipse, or a straight edge.` : html`an ${term('example', 'arc')} of a single ellipse.`}
        Two outlines leave each corner. ${term('owner', 'One')} stays inside all the
        ${inputNoun(context)}s, and the boundary follows it. ${term('other', 'The other')}, dashed,
        strays outside.
      </p>
    `,
    working(context) {
      const { side, arc, arcs, edges } = context.facts;
      return html`${sidePicker(context, edges)}
        <p data-news>
          This ${arc ? 'arc' : 'edge'} belongs to ${term('owner', nameOf(side!.owner))}.
          ${ifEdges(context, 'A straight edge needs no formula: its two corners fix it.')}
          ${arcs === 0 ? 'This region has no arc, so the step is done.' : ''}
        </p>`;
    },
  },
  radii: {
    idea: () => html`
      <p>
        Look at the arc’s ${term('owner', 'ellipse')} alone. It has a centre ${define('c')}, and two
        radii at right angles, ${define('a')} and ${define('b')}. Think of each radius as an arrow
        from the centre.
      </p>
    `,
    working({ facts: { arc } }) {
      const { center, radii } = arc!;
      const c = vector(
        center.map((it) => coordinate(it, Math.min(...radii)).math),
        'c',
      );
      return display(
        formula`c = ${c}`,
        formula`a = ${number(radii[0])} ${GAP} b = ${number(radii[1])}`,
      );
    },
  },
  stretch: {
    idea: () => html`
      <p>
        On a ${term('disc', 'disc of radius 1')}, take the point ${define('u')} at angle
        ${define('θ')}. The matrix ${define('P')}, whose columns are the two arrows, of lengths
        ${define('a')} and ${define('b')}, stretches and turns it. Add ${define('c')}, and it is the
        point ${define('x')} of the ellipse.
      </p>
    `,
    working({ facts: { arc, value } }) {
      const [scale, angle] = [Math.min(...arc!.radii), Math.round((value * 180) / Math.PI)];
      const c = arc!.center.map((it) => coordinate(it, scale));
      const p = arc!.matrix.map((row) => row.map((it) => coordinate(it, scale)));
      const u = [Math.cos(value), Math.sin(value)].map((it) => decimal(it, 2));
      const x = p.map((row, i) =>
        coordinate(c[i].value + row[0].value * u[0].value + row[1].value * u[1].value, scale),
      );
      const sum = formula`${vector(maths(c), 'c')} + ${matrix(p.map(maths), ['a', 'b'])} ${vector(maths(u), 'u')} = ${vector(maths(x))}`;
      return html`
        ${display(formula`u = (cos θ, sin θ) ${GAP} c + P u = x`, fit([...c, ...p.flat(), ...x], 42) && sum)}
        ${valueSlider('The angle θ', html`${symbol('θ')} = ${angle}°`, value, { max: 2 * Math.PI, stops: 360 })}
      `;
    },
  },
  arc: {
    idea: () => html`
      <p>
        Run that stretch backwards, and the ellipse becomes the ${term('disc', 'disc')} again. There
        the ${term('example', 'arc')} is simple: it is a range of the angle ${define('θ')}, counted
        from the dashed line.
      </p>
    `,
    working(context) {
      const [{ owner }, { start, sweep }] = [context.facts.side!, context.facts.arc!];
      const [from, turn] = [decimal(start, 1, '°'), decimal(sweep, 1, '°')];
      return html`
        ${sidePicker(context)}
        ${display(formula`${from.math} ≤ θ ≤ ${degrees(from.value + turn.value)}`)}
        <p data-news>
          ${context.snapshot.corners > 0 ? 'This arc' : 'With no corners, the one arc is a whole outline. It'}
          belongs to ${term('owner', nameOf(owner))} and sweeps ${sweep.toFixed(1)}°.
        </p>
      `;
    },
  },
  touch: {
    standsAlone: true,
    ifPolygon: 'It is a polygon already, so it needs no points.',
    idea: (context) => html`
      <p>
        The ${term('polygon', 'polygon')} will touch the region at the
        ${term('corners', 'corners')}, and at ${term('points', 'points')} that we choose on the
        arcs. Between them it wastes ${term('excess', 'the yellow area')}. More points waste less.
        ${ifEdges(context, 'A straight edge wastes nothing, and gets none.')}
      </p>
    `,
    working: ({ snapshot, facts }) =>
      html`${pointsSlider(snapshot, facts.points)}
        <p data-news>
          With ${counted(facts.points, 'point')}, the polygon is
          ${excess(facts.rounds[0].polygonArea, snapshot.regionArea)} larger than the region.
        </p>`,
  },
  share: {
    idea: () => html`
      <p>
        One number sets how many ${term('points', 'points')} there are: a full turn of the
        ${term('disc', 'disc')} would get ${symbol('m')} of them. An ${term('example', 'arc')} is
        only part of a turn, so it gets that part of ${symbol('m')}, rounded down.
      </p>
    `,
    working({ snapshot, facts }) {
      const { sweep, m, gaps, degeneracy } = facts.arc!;
      const others = formatCount(facts.points - gaps + 1);
      const rest = facts.arcs === 2 ? `arc gets ${others}` : `arcs get ${others} between them`;
      return html`
        ${display(formula`${floor(formula`${m} × ${fraction(printedSweep(facts.arc!).math, FULL_TURN)}`)} = ${gaps - 1}`)}
        ${mSlider(snapshot)}
        <p data-news>
          This arc is about ${Math.round(sweep / 3.6)}% of a turn, so it gets
          ${counted(gaps - 1, 'point')}.
          ${facts.arcs === 1 ? 'It is the only arc.' : `By the same rule the other ${rest}, which makes ${formatCount(facts.points)} in all.`}
          ${degeneracy ? html`It needed ${symbol('m')} = ${m}: step 7 says why.` : nothing}
        </p>
      `;
    },
  },
  spacing: {
    ifNested: 'It is its own bound, so it needs no points.',
    idea: () => html`
      <p>
        Even spacing is hard on an ellipse and easy on the ${term('disc', 'disc')}. Cut the arc
        there into ${term('rays', 'gaps')} of equal angle, and let ${symbol('P')} carry the
        ${term('points', 'points')} back. On the ellipse they crowd where it bends most.
      </p>
    `,
    working: (context) => html`
      ${display(formula`gap = ${gapSum(context.facts.arc!)}`)} ${mSlider(context.snapshot)}
      <p>
        With ${counted(context.facts.arc!.gaps - 1, 'point')}, the arc has
        ${counted(context.facts.arc!.gaps, 'gap')}.
      </p>
    `,
  },
};

/** "190.3° / 5 = 38.1°". */
export function gapSum(arc: ArcFacts) {
  const { math, value, decimals } = printedSweep(arc);
  return formula`${fraction(math, arc.gaps)} = ${degrees(value / arc.gaps, decimals)}`;
}

/** With as many decimals as it takes for the count of points to follow from it. */
function printedSweep({ sweep, m, gaps }: ArcFacts) {
  const candidates = [1, 2, 3, 4, 6, 9].map((decimals) => ({
    ...decimal(sweep, decimals, '°'),
    decimals,
  }));
  return (
    candidates.find(({ value }) => Math.floor((m * value) / 360) === gaps - 1) ?? candidates[0]
  );
}
