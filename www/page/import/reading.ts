// The slow parts of an import. They touch no DOM, so that a worker can run them on a large input.

import { messageOf } from '../../lib/message-of.js';
import { type ParseOptions, type ParseResult, inspectTable, parse } from '../../lib/parse.js';
import { type Scene, linkFromJSON, serialize } from '../../lib/scene.js';

export type ReadingRequest = {
  input: string | Uint8Array;
  options?: ParseOptions | undefined;
  /** For an input that has no settings of its own. */
  settings?: Partial<Scene>;
};

/** What decides whether a table needs the preview. */
export type TableFacts = { header: string[] | null; plain: boolean; plainInDegrees: boolean };

/** The scene comes as its link, which the figure opens far sooner than JSON. */
export type Reading = Pick<ParseResult, 'warnings' | 'looksLikeRadians'> & {
  link: string;
  count: number;
  cutCount: number;
  demo: string | undefined;
};

/** Undefined if the input is not a table. */
function inspect({ input }: ReadingRequest): TableFacts | undefined {
  const table = inspectTable(input);
  if (!table) return undefined;
  const { header, plain } = table;
  const plainInDegrees = plain || Boolean(inspectTable(input, { angles: 'degrees' })?.plain);
  return { header, plain, plainInDegrees };
}

function read({ input, options, settings }: ReadingRequest): Reading {
  const { warnings, hasSettings, looksLikeRadians, layout: _, ...scene } = parse(input, options);
  const link = linkFromJSON(serialize({ ...scene, ...(!hasSettings && settings) }));
  const [count, cutCount] = [scene.ellipses.length, scene.cuts?.length ?? 0];
  return { link, count, cutCount, demo: scene.demo, warnings, looksLikeRadians };
}

export const TASKS = { inspect, read };
export type Task = keyof typeof TASKS;
export type TaskResult<Name extends Task> = ReturnType<(typeof TASKS)[Name]>;

/** The worker's job. A bad input is its result, and not a failure of the worker. */
export function* readingJob({ task, ...request }: ReadingRequest & { task: Task }) {
  try {
    yield { result: TASKS[task](request) };
  } catch (error) {
    yield { refusal: messageOf(error) };
  }
}
