// Step 1: why one wants an ellipse around the region, and the plan for finding it.

import { html, nothing } from 'lit';
import { formatNumber } from '../../common/numbers.js';
import { display } from '../math.js';
import { ratio } from '../printed.js';
import { type Pages, aside, counted, term } from './step.js';

export const problem: Pages<'mast' | 'region' | 'goal' | 'plan'> = {
  mast: {
    idea: () => html`
      <p>
        We want to know where a ${term('sensor', 'sensor')} is. A ${term('masts', 'mast')} picks up
        its signal, but can only measure roughly. All it can say is that the sensor is somewhere in
        ${term('example', 'this ellipse')}.
      </p>
      ${aside('A range gives a disc around the mast. Doubt about where the mast itself stands makes that an ellipse.')}
      ${aside('Point at an underlined word to find it in the picture.')}
    `,
  },
  region: {
    idea: ({ snapshot }) => html`
      <p>
        Each ${term('masts', 'mast')} gives an ${term('ellipses', 'ellipse')}. If all of them are
        right, the ${term('sensor', 'sensor')} is in the ${term('region', 'region')} that they
        share. Drag an ellipse, and watch the region gain and lose corners.
      </p>
      ${snapshot.cutCount > 0 ? html`<p>Other shapes can help: a wall, a strip or a wedge rules out its hatched side.</p>` : nothing}
    `,
    working: ({ snapshot: { corners, regionArea } }) =>
      html`<p data-news>
        Here it has ${counted(corners, 'corner')}, and area ${formatNumber(regionArea, 4)}.
      </p>`,
  },
  goal: {
    standsAlone: true,
    idea: () => html`
      <p>
        A shape with any number of corners is awkward to store, to send, and to use in the next
        calculation. An ${term('bound', 'ellipse around it')} is always five numbers: a centre, two
        radii and a tilt. It must contain the whole ${term('region', 'region')}, and add as little
        area as it can.
      </p>
    `,
    working: ({ snapshot: { regionArea, optimumArea } }) =>
      display(ratio(['least ellipse area', 'region area'], optimumArea!, regionArea)),
  },
  plan: {
    idea: () => html`
      <p>
        Fitting an ellipse around curves is hard. Fitting one around a few points is easy. So the
        plan is:
      </p>
      <ol>
        <li>Wrap the region in a ${term('polygon', 'polygon')}. That takes steps 2 to 7.</li>
        <li>Shrink an ${term('bound', 'ellipse')} onto the polygon, in step 8.</li>
      </ol>
      <p>Step 9 shows how close that comes to the smallest ellipse.</p>
    `,
  },
};
