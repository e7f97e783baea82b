// The slow parts of an import. They touch no DOM, so that a worker can run them on a large input.

import { messageOf } from '../../lib/message-of.js';
import { type ParseOptions, type ParseResult, inspectTable, parse } from '../../lib/parse.js';
import { type Scene, linkFromJSON, serialize } from '../../lib/scene.js';
import { readWorkbook } from './workbook.js';

type Request = { input: string | Uint8Array; options?: ParseOptions | undefined };

/** The scene comes as its link, which the figure opens far sooner than JSON. */
type Reading = Pick<ParseResult, 'warnings' | 'looksLikeRadians'> & {
  link: string;
  count: number;
  cutCount: number;
  demo: string | undefined;
};

/** `settings` are for an input that has none of its own. */
function read({ input, options, settings }: Request & { settings: Partial<Scene> }): Reading {
  const { warnings, hasSettings, looksLikeRadians, layout: _, ...scene } = parse(input, options);
  const link = linkFromJSON(serialize({ ...scene, ...(!hasSettings && settings) }));
  const [count, cutCount] = [scene.ellipses.length, scene.cuts?.length ?? 0];
  return { link, count, cutCount, demo: scene.demo, warnings, looksLikeRadians };
}

const TASKS = {
  unpack: ({ input }: { input: Uint8Array }) => readWorkbook(input),
  inspect: ({ input, options }: Request) => inspectTable(input, options),
  read,
};

export type Task = keyof typeof TASKS;
export type TaskRequest<Name extends Task> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskResult<Name extends Task> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export type ReadingJob = { task: Task; request: TaskRequest<Task> };
/** A bad input is a result of the job, and not a failure of the worker. */
export type ReadingReport = { result: unknown } | { refusal: string };

export async function perform({ task, request }: ReadingJob): Promise<ReadingReport> {
  try {
    return { result: await TASKS[task](request as never) };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}
