// `bound` from Python, beside the whole calls that a Python program would otherwise make.

import { runBesidePeers } from '../peers/install.js';
import { peerRow } from '../report.js';
import { scenes } from '../scenes.js';
import { mean, typical } from '../timing.js';

const COUNT = 5;
const SEEDS = 20;
/** As in clarabel.js, a peer's area is only this exact. */
const TOLERANCE = 1e-5;
const PEERS = [
  { key: 'cvxpy', peer: 'CVXPY with Clarabel', goal: 200 },
  { key: 'toolbox', peer: 'ellipsoidal-toolbox', goal: 50 },
];

/** @returns {import('../report.js').Results} */
export function measure() {
  const found = runBesidePeers('from_python.py', scenes('random', COUNT, SEEDS));
  /** @type {Record<string, { times: number[][], areas: number[] }>} */
  const results = found.results;

  const ours = results.vesica;
  const area = (/** @type {number[]} */ areas) => `mean area ${mean(areas).toFixed(3)}`;
  const rows = PEERS.map(({ key, peer, goal }) => {
    const timings = { ours: typical(ours.times), peer, theirs: typical(results[key].times) };
    const row = peerRow(`\`optimal\` from Python, M = ${COUNT}`, timings, goal);
    const beside = `${row.beside}, ${area(results[key].areas)}`;
    return { ...row, ours: `${row.ours}, ${area(ours.areas)}`, beside };
  });
  const checks = PEERS.map(({ key, peer }) => {
    const ratios = results[key].areas.map((theirs, index) => theirs / ours.areas[index]);
    const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
    return {
      text: `${peer}: its ${SEEDS} areas are ${least.toFixed(3)} to ${most.toFixed(3)} times ours.`,
      passed: least >= 1 - TOLERANCE,
    };
  });
  return { rows, checks, versions: found.versions };
}
