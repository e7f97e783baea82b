// The steps in order, the page of each substep, and what a page says of a scene that lacks what it is about.

import { html, nothing } from 'lit';
import { button } from '../../../ui/button.js';
import { notice } from '../../common/notice.js';
import { type Substep, nameOf } from '../facts.js';
import { THREE } from '../scenes.js';
import { arcs } from './arcs.js';
import { attempt } from './attempt.js';
import { bound } from './bound.js';
import { corners } from './corners.js';
import { optimum } from './optimum.js';
import { polygon } from './polygon.js';
import { problem } from './problem.js';
import { proof } from './proof.js';
import type { Context, Heading, Page, Pages } from './step.js';

export const STEPS: Heading[] = [
  { title: 'One ellipse for many', purpose: 'The problem, and a plan for it.' },
  { title: 'Find the corners', purpose: 'To wrap the region, we need its corners.' },
  { title: 'Put the corners in order', purpose: 'To wrap it, we must go round it in order.' },
  {
    title: 'Give each arc its ellipse',
    purpose: 'To wrap it, we need a formula for its arcs.',
  },
  { title: 'Space points along the arcs', purpose: 'These are where the polygon will touch.' },
  { title: 'Cut along the tangents', purpose: 'This wraps the region in a polygon.' },
  { title: 'When the polygon is open', purpose: 'A detour: the polygon must close.' },
  { title: 'Shrink an ellipse onto it', purpose: 'The second half of the plan.' },
  { title: 'Close in on the optimum', purpose: 'How near the plan comes to the best.' },
  { title: 'Try it yourself', purpose: 'Can you do as well as the plan?' },
];

const PAGES: Pages<Substep> = {
  ...problem,
  ...corners,
  ...arcs,
  ...polygon,
  ...bound,
  ...optimum,
  ...proof,
  ...attempt,
};

const PROOF_STEP = 9;
const WAITING = 'The numbers for this scene are being worked out.';

export function headingOf(step: number, substep: Substep): Heading {
  return PAGES[substep].heading ?? STEPS[step - 1];
}

export function renderSubstep(context: Context) {
  const page = PAGES[context.facts.substep];
  if (context.snapshot.waiting) return html`${page.idea(context)}${notice('info', WAITING)}`;
  const lack = lackOf(page, context);
  const offer = button(`Use a scene with ${context.facts.edges > 0 ? 'arcs' : 'corners'}`, () =>
    context.navigation.useScene(THREE),
  );
  const applies = !lack || page.needsNoRegion;
  return html`
    ${applies || page.standsAlone ? page.idea(context) : nothing}
    ${
      lack
        ? html`${notice('info', lack)}
            <div class="row">${offer}</div>`
        : nothing
    }
    ${applies ? page.working?.(context) : nothing}
  `;
}

function lackOf({ ifNested, ifPolygon }: Page, { snapshot, facts }: Context): string | undefined {
  switch (snapshot.kind) {
    case null:
      return 'There are no ellipses yet. Add some to follow this step.';
    case 'empty': {
      const names = new Intl.ListFormat('en-GB').format(snapshot.witnesses.map(nameOf));
      return `${names} have no point in common, so there is no region. Drag them together.`;
    }
    case 'point':
      if (snapshot.cutCount > 0)
        return 'What the shapes share has no area to bound. Widen it a little.';
      return 'The ellipses share just one point, which has no area to bound. Overlap them a little.';
    case 'region':
      if (snapshot.step === PROOF_STEP && snapshot.corners > 0 && !facts.proof)
        return 'This region is too small or too large to draw the proof on.';
      if (facts.arcs === 0) return ifPolygon && `This region has only straight edges. ${ifPolygon}`;
      if (snapshot.corners > 0 || !ifNested) return undefined;
      return `The region is the whole of ${nameOf(facts.side!.owner)}. ${ifNested}`;
  }
}
