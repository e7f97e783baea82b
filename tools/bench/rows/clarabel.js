// `bound` from JavaScript, beside Clarabel's own time for the paper's semidefinite programs.

import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Failure, fromRoot } from '../../scripts/shell.js';
import { installPythonPeers } from '../peers/install.js';
import { bounded, loadPackage } from '../product.js';
import { agreement, peerRow } from '../report.js';
import { scenes } from '../scenes.js';
import { Stopwatch, typical, warmUp } from '../timing.js';

/** @typedef {import('../../../www/lib/types.js').Method} Method */
/** @typedef {import('../scenes.js').Ellipse} Ellipse */

const SEEDS = 20;
const COUNTS = Array.from({ length: 19 }, (_, i) => i + 2);
/** The counts in the paper's experiment, which get a row each. */
const SHOWN = [2, 3, 5, 10, 20];
/** Clarabel stops at a gap of 1e-8 in a scaled problem, which leaves the area less exact. */
const TOLERANCE = 1e-5;

/** @returns {Promise<import('../report.js').Results>} */
export async function measure() {
  const { python, versions } = installPythonPeers();
  const { bound } = await loadPackage();
  const solver = startSolver(python);

  /**
   * Interleaves the timings: after Clarabel solves `program` for one scene, each of `methods` is
   * timed on every scene.
   * @param {number} count
   * @param {Method} program
   * @param {Method[]} methods
   */
  async function race(count, program, methods) {
    const all = scenes('random', count, SEEDS);
    const calls = methods.map((method) => all.map((scene) => () => bound(scene, { method })));
    if (count === COUNTS[0] || count === COUNTS.at(-1)) {
      warmUp(() => calls.flat().forEach((call) => call()));
    }
    const watches = calls.map((list) => new Stopwatch(list));
    const samples = [];
    const areas = [];
    for (const scene of all) {
      const { times, area } = await solver.solve(program, scene);
      samples.push(times);
      areas.push({ ours: bounded(bound(scene, { method: program })).area, theirs: area });
      for (const watch of watches) watch.pass();
    }
    const theirs = typical(samples);
    const laps = watches.map((watch) => ({
      count,
      ours: watch.milliseconds,
      peer: 'Clarabel',
      theirs,
    }));
    return { laps, areas };
  }

  try {
    /** @type {Method[]} */
    const methods = ['optimal', 'tangent-polygon'];
    const sweep = [];
    for (const count of COUNTS) sweep.push(await race(count, 's-procedure', methods));
    const outer = await race(20, 's-procedure', ['s-procedure']);
    const inner = await race(20, 'expanded', ['expanded']);

    const rows = [];
    for (const [index, method] of methods.entries()) {
      const laps = sweep.map((result) => result.laps[index]);
      const worst = laps.reduce((a, b) => (a.theirs / a.ours <= b.theirs / b.ours ? a : b));
      for (const lap of laps.filter((one) => one === worst || SHOWN.includes(one.count))) {
        const remark = lap === worst ? ' (the least lead from 2 to 20)' : '';
        rows.push(
          peerRow(`\`${method}\`, M = ${lap.count}${remark}`, lap, method === 'optimal' ? 30 : 10),
        );
      }
    }
    rows.push(peerRow('`s-procedure`, M = 20', outer.laps[0], 3));
    rows.push(peerRow('`expanded`, M = 20', inner.laps[0], 3));
    const checks = [
      agreement(
        'Clarabel, S-procedure',
        sweep.flatMap(({ areas }) => areas),
        TOLERANCE,
      ),
      agreement('Clarabel, inscribed ellipse', inner.areas, TOLERANCE),
    ];
    return { rows, checks, versions };
  } finally {
    solver.stop();
  }
}

/** @param {string} python */
function startSolver(python) {
  const child = spawn(python, [fromRoot('tools/bench/peers/sdp.py')], {
    stdio: ['pipe', 'pipe', 'inherit'],
    // Threads do not help matrices this small, and would take processor time while Vesica is timed.
    env: { ...process.env, OPENBLAS_NUM_THREADS: '1' },
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    /**
     * @param {Method} method
     * @param {Ellipse[]} ellipses
     * @returns {Promise<{ times: number[], area: number | null }>}
     */
    async solve(method, ellipses) {
      child.stdin.write(`${JSON.stringify({ method, ellipses })}\n`);
      const { done, value } = await lines.next();
      if (done) throw new Failure('tools/bench/peers/sdp.py stopped.');
      return JSON.parse(value);
    },
    stop: () => child.stdin.end(),
  };
}
