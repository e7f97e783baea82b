// The relaxed intersection from Python, beside Codac's paving of it with boxes.

import { peerRow } from '../report.js';
import { scenes } from '../scenes.js';
import { typical } from '../timing.js';
import { runBesidePeers } from '../peers/install.js';

const COUNT = 6;
const OUTLIERS = 1;
const SEEDS = 5;

/** @returns {import('../report.js').Results} */
export function measure() {
  const task = { outliers: OUTLIERS, scenes: scenes('random', COUNT, SEEDS) };
  const { results, versions } = runBesidePeers('paving.py', task);
  /** @type {{ area: number, inner: number, outer: number, ours: number[], theirs: number[] }[]} */
  const found = results;
  const timings = {
    ours: typical(found.map((it) => it.ours)),
    peer: 'Codac',
    theirs: typical(found.map((it) => it.theirs)),
  };
  const between = found.filter(({ area, inner, outer }) => inner <= area && area <= outer).length;
  return {
    rows: [peerRow(`Outliers from Python, M = ${COUNT}, q = ${OUTLIERS}`, timings, 500)],
    checks: [
      {
        text: `Codac: ${between} of our ${SEEDS} areas lie between those of its inner and outer boxes.`,
        passed: between === SEEDS,
      },
    ],
    versions,
  };
}
