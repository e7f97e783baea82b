// Reads a large input in a worker, under a message that shows progress and offers to cancel.

import { html } from 'lit';
import { toast } from '../common/notice.js';
import { JobRunner } from '../worker/runner.js';
import {
  type ReadingJob,
  type ReadingReport,
  type Task,
  type TaskRequest,
  type TaskResult,
  perform,
} from './reading.js';

/** A shorter input is read in less time than a worker takes to start. */
const LARGE_INPUT = 200_000;
/** The worker waits this long for the next task of an import, and then frees its memory. */
const IDLE_MS = 10_000;

/** The reason that a reading is given up: the person cancelled it, or began another. */
export class Cancelled extends Error {}

/** The task that the worker is on. It ends with no report if the worker cannot run. */
let running: { end(report?: ReadingReport): void; cancel(): void } | undefined;
let idleTimer = 0;

const runner = new JobRunner('read', {
  report: (report) => running?.end(report),
  fail: () => running?.end(),
});

export function cancelReading(): void {
  running?.cancel();
}

/** `name` is that of the file. It rejects with the cause if the input is bad, or with `Cancelled`. */
export async function runTask<Name extends Task>(
  task: Name,
  request: TaskRequest<Name>,
  name: string,
): Promise<TaskResult<Name>> {
  cancelReading();
  const job = { task, request };
  // Even a small workbook can unpack to a large sheet.
  const isSlow = task === 'unpack' || request.input.length > LARGE_INPUT;
  const report = (isSlow && (await inWorker(job, name))) || (await perform(job));
  if ('refusal' in report) throw new Error(report.refusal);
  return report.result as TaskResult<Name>;
}

function inWorker(job: ReadingJob, name: string): Promise<ReadingReport | undefined> {
  return new Promise((resolve, reject) => {
    function leave(): void {
      running = undefined;
      dismiss();
      dialog?.removeEventListener('close', cancel);
    }
    function end(report?: ReadingReport): void {
      leave();
      idleTimer = setTimeout(() => runner.stop(), IDLE_MS);
      resolve(report);
    }
    function cancel(): void {
      leave();
      runner.stop();
      reject(new Cancelled());
    }
    const dismiss = toast(
      html`<label class="with-progress">Reading ${name}…<progress></progress></label>`,
      { action: { label: 'Cancel', run: cancel } },
    );
    // The message stands in the top dialog, and the reading must not go on unseen once that closes.
    const dialog = [...document.querySelectorAll('dialog[open]')].at(-1);
    dialog?.addEventListener('close', cancel);
    running = { end, cancel };
    clearTimeout(idleTimer);
    runner.start(job);
  });
}
