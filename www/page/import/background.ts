// Reads a large input in a worker, under a message that shows progress and offers to cancel.

import { html } from 'lit';
import { toast } from '../ui/notice.js';
import { JobRunner } from '../worker/runner.js';
import { type ReadingRequest, TASKS, type Task, type TaskResult } from './reading.js';

/** A shorter input is read in less time than a worker takes to start. */
const LARGE_INPUT = 200_000;

/** The reason that a reading is given up: the person cancelled it, or began another. */
export class Cancelled extends Error {}

let cancelCurrent: (() => void) | undefined;

/** `name` is that of the file. It rejects with the cause if the input is bad, or with `Cancelled`. */
export async function runTask<Name extends Task>(
  task: Name,
  request: ReadingRequest,
  name: string,
): Promise<TaskResult<Name>> {
  cancelCurrent?.();
  const report = request.input.length > LARGE_INPUT && (await inWorker(task, request, name));
  if (report && 'refusal' in report) throw new Error(report.refusal);
  return (report ? report.result : TASKS[task](request)) as TaskResult<Name>;
}

/** Resolves to nothing if the worker cannot run. */
function inWorker(task: Task, request: ReadingRequest, name: string) {
  return new Promise<{ result: unknown } | { refusal: string } | undefined>((resolve, reject) => {
    const runner = new JobRunner('read', {
      report: (report) => finish(() => resolve(report)),
      fail: () => finish(() => resolve(undefined)),
    });
    const cancel = (cancelCurrent = () => finish(() => reject(new Cancelled())));
    const dismiss = toast(
      html`<label class="with-progress">Reading ${name}…<progress></progress></label>`,
      {
        action: { label: 'Cancel', run: cancel },
      },
    );
    function finish(settle: () => void): void {
      cancelCurrent = undefined;
      runner.stop();
      dismiss();
      settle();
    }
    runner.start({ task, ...request });
  });
}
