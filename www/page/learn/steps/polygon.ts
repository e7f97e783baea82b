// Steps 6 and 7: from the points to a closed polygon around the region.

import { html, nothing } from 'lit';
import type { ArcFacts } from '../facts.js';
import { GAP, degrees, display, formula, fraction, matrix, vector } from '../math.js';
import { coordinate, decimal, fit, maths, ratio, significant } from '../printed.js';
import { gapSum } from './arcs.js';
import {
  type Context,
  type Pages,
  counted,
  define,
  ifEdges,
  mSlider,
  symbol,
  term,
} from './step.js';

const HALF_TURN = degrees(180, 0);

const soundGap = ({ facts }: Context) =>
  display(formula`gap = ${gapSum(facts.arc!)} < ${HALF_TURN}`);

function failedGap({ facts }: Context) {
  const { degeneracy, sweep } = facts.arc!;
  const decimals = [1, 3, 6].find((it) => Number(sweep.toFixed(it)) > 180) ?? 9;
  return display(
    degeneracy === 'parallel'
      ? formula`gap = ${HALF_TURN}`
      : formula`gap = ${degrees(sweep, decimals)} > ${HALF_TURN}`,
  );
}

const repair = () => html`
  <p>
    The repair is to raise ${symbol('m')} on ${term('example', 'that arc')} alone, until it gets a
    ${term('points', 'point')}. Each gap is then under half a turn, and the
    ${term('polygon', 'polygon')} closes.
  </p>
`;

/** The normal at the example point of an arc. Each number follows from the printed ones before it. */
function normalOf({ matrix: rows, radii, tangentAngle }: ArcFacts) {
  const [scale, angle] = [Math.min(...radii), decimal(tangentAngle, 1, '°')];
  const radians = (angle.value * Math.PI) / 180;
  const p = rows.map((row) => row.map((it) => coordinate(it, scale)));
  const turned = [-Math.sin(radians), Math.cos(radians)].map((it) => decimal(it, 3));
  const t = p.map(([a, b]) =>
    coordinate(a.value * turned[0].value + b.value * turned[1].value, scale),
  );
  const outward = [t[1].value, -t[0].value].map((it) => coordinate(it, scale));
  const length = significant(Math.hypot(t[0].value, t[1].value), 3);
  const n = outward.map(({ value }) => decimal(value / length.value, 2));
  return { angle, p, turned, t, outward, length, n };
}

export const polygon: Pages<
  | 'normal'
  | 'tangent'
  | 'polygon'
  | 'meet'
  | 'parallel'
  | 'wrongSide'
  | 'repaired'
  | 'noRepair'
  | 'failure'
  | 'repair'
> = {
  normal: {
    idea: () => html`
      <p>
        Which way is straight out at a point ${define('z')} of an arc? On the
        ${term('disc', 'disc')}, the tangent is ${define('u')} turned by a right angle.
        ${symbol('P')} carries that to the ellipse’s tangent ${define('t')}. Turn ${symbol('t')}
        back by a right angle, and divide by its length, to get ${define('n')}.
      </p>
    `,
    working({ facts }) {
      const { angle, p, turned, t, outward, length, n } = normalOf(facts.arc!);
      const [tangent, normal] = [vector(maths(t), 't'), vector(maths(n), 'n')];
      const product = formula`${matrix(p.map(maths), ['a', 'b'])} ${vector(maths(turned), 'u')}`;
      const quotient = formula`${vector(maths(outward), 't')} × ${fraction(1, length.math)}`;
      return display(
        formula`t = P (${'−'} sin θ, cos θ) ${GAP} θ = ${angle.math}`,
        fit([...p.flat(), ...t], 34)
          ? formula`t = ${product} = ${tangent}`
          : formula`t = ${tangent}`,
        fit(t, 20) ? formula`n = ${quotient} = ${normal}` : formula`n = ${normal}`,
      );
    },
  },
  tangent: {
    idea: (context) => html`
      <p>
        Draw the ${term('tangents', 'tangent')} at ${define('z')}, where ${define('n')} points
        straight out and has length 1. The region is convex and never crosses a tangent, so we keep
        the ${term('example', 'yellow side')}: every point ${symbol('x')} that is no farther along
        ${symbol('n')} than ${symbol('z')} is.
        ${ifEdges(context, 'A straight edge is its own tangent.')}
      </p>
    `,
    working({ snapshot, facts: { side, arc } }) {
      const scale = Math.sqrt(snapshot.regionArea);
      const [n, z] = [
        arc ? normalOf(arc).n : side!.normal.map((it) => decimal(it, 2)),
        side!.point.map((it) => coordinate(it, scale)),
      ];
      const limit = coordinate(n[0].value * z[0].value + n[1].value * z[1].value, scale).math;
      const times = (i: number) => formula`${n[i].math} × ${z[i].math}`;
      // Negative factors would need brackets, for which a line has no room.
      const product = [...n, ...z].some(({ value }) => value < 0)
        ? formula`${matrix([maths(n)], ['n', 'n'])} ${vector(maths(z))}`
        : formula`${times(0)} + ${times(1)}`;
      return display(formula`n · x ≤ n · z`, fit(z, 11) && formula`n · z = ${product} = ${limit}`);
    },
  },
  polygon: {
    ifNested: 'A polygon around it could only add area.',
    idea: (context) => html`
      <p>
        Cut along a ${term('tangents', 'tangent')} at every ${term('points', 'point')}, and along
        two at every ${term('corners', 'corner')}, one for each
        ${context.facts.edges > 0 ? 'side' : 'arc'}. What all the cuts keep is a
        ${term('polygon', 'polygon')}. No cut can lose any of the ${term('region', 'region')}.
      </p>
    `,
    working({ snapshot, facts }) {
      const [{ vertices, polygonArea }] = facts.rounds;
      return html`
        ${display(ratio(['polygon area', 'region area'], polygonArea, snapshot.regionArea))}
        ${facts.arcs > 0 ? mSlider(snapshot) : nothing}
        <p data-news>The polygon has ${counted(vertices, 'vertex', 'vertices')}.</p>
      `;
    },
  },
  meet: {
    idea: () => html`
      <p>
        The polygon’s vertices are where neighbouring ${term('tangents', 'tangents')} meet. They do
        meet, just outside the region, as long as the ${term('example', 'gap')} between their points
        is under half a turn of the disc. What if it is not?
      </p>
    `,
    working: soundGap,
  },
  parallel: {
    idea: () => html`
      <p>
        Here is another scene, with ${symbol('m')} = 0, so only the corners have tangents.
        ${term('example', 'The long arc')} is exactly half a turn. Its
        ${term('tangents', 'tangents')} are parallel: they never meet, so the polygon is open, and
        ${term('excess', 'the yellow')} that they keep has no end.
      </p>
    `,
    working: failedGap,
  },
  wrongSide: {
    idea: () => html`
      <p>
        Make ${term('example', 'the arc')} longer still, and its ${term('tangents', 'tangents')}
        meet behind the region. Again nothing closes the polygon on
        ${term('excess', 'the arc’s side')}, and no ellipse can go around it.
      </p>
    `,
    working: failedGap,
  },
  repaired: { idea: repair, working: soundGap },
  noRepair: {
    ifPolygon: 'They meet at its corners, so there is nothing to repair.',
    ifNested: 'It needs no polygon, so there is nothing to repair.',
    idea: () => html`
      <p>
        In our own scene, every gap is under half a turn, so the ${term('polygon', 'polygon')} is
        closed. The failure needs ${symbol('m')} to be 0 or 1: from 2 on, any arc of half a turn
        gets a point.
      </p>
    `,
    working: ({ snapshot }) =>
      html`<p data-news>
        With ${symbol('m')} = ${snapshot.m}, the first half of the plan is done.
      </p>`,
  },
  failure: {
    idea: () => html`
      <p>
        Neighbouring ${term('tangents', 'tangents')} must meet beyond their
        ${term('example', 'arc')}. Half a turn apart, they are parallel. Farther apart, they meet on
        the wrong side.
      </p>
    `,
    working: (context) => html`
      ${failedGap(context)}
      <p data-news>
        Here they
        ${context.facts.arc!.degeneracy === 'parallel' ? 'never meet' : 'meet behind the region'},
        so the polygon is open.
      </p>
    `,
  },
  repair: {
    idea: repair,
    working: (context) =>
      html`${soundGap(context)}
        <p data-news>
          On this arc, ${symbol('m')} went from ${context.snapshot.m} to ${context.facts.arc!.m}.
        </p>`,
  },
};
