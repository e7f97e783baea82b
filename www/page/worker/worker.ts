// Runs one job at a time, and drops it as soon as another comes.

import { messageOf } from '../../lib/message-of.js';
import { init } from '../../lib/wasm.js';
import { solveRequest } from '../../lib/worker-solver.js';
import { experiment } from '../compare/experiment.js';
import { type Comparison, type ComparisonInput, compare } from '../compare/comparison.js';
import { type ReadingJob, type ReadingReport, perform } from '../import/reading.js';
import type { Trial } from '../compare/trials.js';

/** What each kind of job takes, and what it reports. */
export type Jobs = {
  solve: { input: Uint8Array; report: Uint8Array };
  compare: { input: ComparisonInput; report: Comparison };
  experiment: { input: undefined; report: Trial };
  read: { input: ReadingJob; report: ReadingReport };
};
/** With no kind, it only drops the running job. */
export type Request = { id: number; kind?: keyof Jobs; input?: Jobs[keyof Jobs]['input'] };
export type Reply<Report> = { id: number } & ({ report: Report } | { error: string });

/** How long to work before looking for a newer job. */
const SLICE_MS = 8;

/** A job yields its reports, and nothing where it only offers to pause. */
type Steps<Report> = Generator<Report | undefined> | AsyncGenerator<Report>;

const JOBS: {
  [Kind in keyof Jobs]: (input: Jobs[Kind]['input']) => Steps<Jobs[Kind]['report']>;
} = { solve, compare, experiment, read };

let newest = 0;

function* solve(request: Uint8Array) {
  yield solveRequest(request);
}

async function* read(job: ReadingJob) {
  yield await perform(job);
}

addEventListener('message', async ({ data: { id, kind, input } }: MessageEvent<Request>) => {
  newest = id;
  if (!kind) return;
  try {
    await init();
    const steps = JOBS[kind](input as never);
    for (;;) {
      await new Promise((resume) => setTimeout(resume));
      // This lets the job free what it holds.
      if (id !== newest) return void steps.return(undefined);
      const end = performance.now() + SLICE_MS;
      do {
        const { done, value: report } = await steps.next();
        if (done) return;
        const transfer = report instanceof Uint8Array ? [report.buffer] : [];
        if (report) postMessage({ id, report }, { transfer });
      } while (performance.now() < end);
    }
  } catch (error) {
    postMessage({ id, error: messageOf(error) });
  }
});
