// Keeps the comparison of the scene on screen up to date, in a worker.

import { halfPlanesOf } from '../../lib/cuts.js';
import { isPlain } from '../common/plain-region.js';
import { type Snapshot, figureTools, store } from '../figure.js';
import { JobRunner } from '../worker/runner.js';
import type { Comparison } from './comparison.js';

/** The values of m in the chart. */
export const SWEEP = Array.from({ length: 33 }, (_, m) => m);

/** A comparison solves the scene many times, so it lags visibly if one solve takes this long. */
const LAG_MS = 5;

export class ComparisonRunner {
  /** The latest results. They are kept while newer ones are computed, so a drag does not flicker. */
  results: Comparison = {};
  /** The fields of `results` that are out of date. */
  readonly pending = new Set<keyof Comparison>();
  failure?: string;

  #requested?: Pick<Snapshot, 'revision' | 'm' | 'count'>;
  readonly #runner: JobRunner<'compare'>;

  constructor(onChange: () => void) {
    this.#runner = new JobRunner('compare', {
      report: (results) => {
        this.results = { ...this.results, ...results };
        for (const kind of Object.keys(results)) this.pending.delete(kind as keyof Comparison);
        onChange();
      },
      fail: (cause) => {
        [this.results, this.failure] = [{}, cause];
        this.pending.add('curves');
        onChange();
      },
    });
  }

  /** Whether the results take long enough for a person to see them lag. */
  get slow(): boolean {
    return (this.results.milliseconds?.optimal ?? 0) >= LAG_MS;
  }

  /** Starts a comparison, unless one of this scene is done or under way. */
  update(snapshot: Snapshot): void {
    const { revision, m, count, cutCount, kind, waiting } = snapshot;
    if (!isPlain(snapshot)) {
      [this.results, this.failure] = [{}, undefined];
      return this.stop();
    }
    // Until the figure has solved the scene, it is unknown whether there is a region.
    if (waiting) return;
    const requested = this.#requested;
    if (requested?.revision === revision && requested.m === m) return;
    this.failure = undefined;
    if (count !== requested?.count || kind !== 'region') this.results = {};
    this.#requested = { revision, m, count };
    if (kind !== 'region') return this.#runner.drop();

    this.pending.add('bounds').add('milliseconds');
    if (revision !== requested?.revision) this.pending.add('curves');
    const sweep = this.pending.has('curves') ? SWEEP : undefined;
    const ellipses = figureTools.ellipseNumbers();
    const inputs = cutCount
      ? [...store.field('ellipses'), ...halfPlanesOf(store.field('cuts'))]
      : ellipses;
    this.#runner.start({ ellipses, inputs, m, sweep });
  }

  /** Ends all work. The next `update` starts afresh. */
  stop(): void {
    this.#runner.stop();
    this.#requested = undefined;
  }
}
