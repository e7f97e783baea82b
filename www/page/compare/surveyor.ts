// Keeps a survey of the scene on screen up to date, in a worker.

import { type Snapshot, store } from '../figure.js';
import { Runner } from '../worker/runner.js';
import type { Findings } from './survey.js';

/** The values of m in the chart. */
export const SWEEP = Array.from({ length: 33 }, (_, m) => m);

/** A survey solves the scene many times, so a scene that takes this long lags visibly. */
const LAG_MS = 5;

export class Surveyor {
  /** The latest of each kind. They stay through a change, so that a drag does not flicker. */
  findings: Findings = {};
  /** The kinds that are not yet those of the scene on screen. */
  readonly pending = new Set<keyof Findings>();
  failure?: string;

  #asked?: Pick<Snapshot, 'revision' | 'm' | 'count'>;
  readonly #runner: Runner<'survey'>;

  constructor(onChange: () => void) {
    this.#runner = new Runner('survey', {
      report: (findings) => {
        this.findings = { ...this.findings, ...findings };
        for (const kind of Object.keys(findings)) this.pending.delete(kind as keyof Findings);
        onChange();
      },
      fail: (cause) => {
        [this.findings, this.failure] = [{}, cause];
        onChange();
      },
    });
  }

  /** Whether the findings take long enough for a person to see them lag. */
  get slow(): boolean {
    return (this.findings.milliseconds?.optimal ?? 0) >= LAG_MS;
  }

  /** Starts a survey, unless that of this scene is done or under way. */
  follow({ revision, m, count, kind, waiting }: Snapshot): void {
    // The picture comes first, and tells whether there is a region.
    if (waiting) return;
    const asked = this.#asked;
    if (asked?.revision === revision && asked.m === m) return;
    this.failure = undefined;
    if (count !== asked?.count || kind !== 'region') this.findings = {};
    this.#asked = { revision, m, count };
    if (kind !== 'region') return this.#runner.drop();

    this.pending.add('bounds').add('milliseconds');
    if (revision !== asked?.revision) this.pending.add('curves');
    const sweep = this.pending.has('curves') ? SWEEP : undefined;
    this.#runner.start({ ellipses: store.numbers(), m, sweep });
  }

  /** Ends all work. The next `follow` starts afresh. */
  stop(): void {
    this.#runner.stop();
    this.#asked = undefined;
  }
}
