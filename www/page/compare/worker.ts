// Runs one job at a time, and drops it as soon as another comes.

import { init } from '../../src/wasm.js';
import { experiment } from './experiment.js';
import { type Findings, type Survey, survey } from './survey.js';
import type { Trial } from './trials.js';

/** What each kind of job takes, and what it reports. */
export type Jobs = {
  survey: { input: Survey; report: Findings };
  experiment: { input: undefined; report: Trial };
};
/** With no kind, it only drops the job in hand. */
export type Request = { id: number; kind?: keyof Jobs; input?: Survey | undefined };
export type Reply<Report> = { id: number } & ({ report: Report } | { error: string });

/** How long to work before looking for a newer job. */
const SLICE_MS = 8;

let newest = 0;

addEventListener('message', async ({ data: { id, kind, input } }: MessageEvent<Request>) => {
  newest = id;
  if (!kind) return;
  try {
    await init();
    const steps = kind === 'survey' ? survey(input!) : experiment();
    for (;;) {
      await new Promise((resume) => setTimeout(resume));
      if (id !== newest) return;
      const end = performance.now() + SLICE_MS;
      do {
        const { done, value: report } = steps.next();
        if (done) return;
        if (report) postMessage({ id, report });
      } while (performance.now() < end);
    }
  } catch (error) {
    postMessage({ id, error: error instanceof Error ? error.message : String(error) });
  }
});
