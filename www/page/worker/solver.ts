// Has a worker analyse the scenes that are too large for the figure to analyse in a frame.

import { nextFrame } from '../../element/frame.js';
import { figureTools, store } from '../figure.js';
import { toast } from '../common/notice.js';
import { JobRunner } from './runner.js';

export function solveInWorker(): void {
  /** The revision of the ellipses that the worker is busy with. */
  let requested: number | undefined;

  const runner = new JobRunner('solve', {
    report(result) {
      requested = undefined;
      figureTools.applyWorkerResult(result);
    },
    fail(cause) {
      requested = undefined;
      store.dispatch({ useWorker: false });
      const message =
        'Large scenes may stall the page, as they cannot be solved in the background.';
      toast(`${message} ${cause}`, { tone: 'warning' });
    },
  });

  function request(): void {
    const { revision, busy, waiting } = store.snapshot;
    if (requested !== undefined) {
      // During a gesture the running job is left to finish: restarted every frame, it never would.
      if (busy || requested === revision) return;
      runner.stop();
    }
    requested = waiting ? revision : undefined;
    if (waiting) runner.start(figureTools.workerRequest()!);
  }

  store.subscribe(() => nextFrame(request));
  store.dispatch({ useWorker: true });
}
