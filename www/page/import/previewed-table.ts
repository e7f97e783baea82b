// A table as the preview's choices read it. A large one is read in a worker, so opening it or
// changing its options may reject with `Cancelled`.

import { messageOf } from '../../lib/message-of.js';
import type { Column, ParseOptions, TableInspection } from '../../lib/parse.js';
import { Cancelled, runTask } from './background.js';
import { recall } from './remembered.js';
import type { Source } from './source.js';

/** About as many columns as the preview shows without scrolling. */
const VISIBLE_COLUMNS = 7;

export type PreviewedTable = {
  /** Its index among the source's parts. */
  part: number;
  /** The choices that differ from what the table itself gives. */
  options: ParseOptions;
  /** Whether it opened with the last choices for its header. */
  isRecalled: boolean;
  /** The columns from left to right. It is fixed when the table opens, so that a choice moves nothing. */
  order: number[];
  inspection?: TableInspection | undefined;
  error?: string | undefined;
};

/** `inspection`, made with no options, saves reading the table again. */
export async function openTable(
  source: Source,
  part: number,
  inspection?: TableInspection,
): Promise<PreviewedTable> {
  let table: PreviewedTable = { part, options: {}, isRecalled: false, order: [], inspection };
  if (!inspection) table = await withOptions(source, table, {});
  const recalled = recall(table.inspection?.header ?? null);
  if (recalled) {
    // A level that the table states is part of its data, and counts for more than the last table's.
    const confidence = table.inspection?.choices.confidence ? undefined : recalled.confidence;
    table = await withOptions(source, table, { ...recalled, confidence });
  }
  const order = displayOrder(table.inspection?.choices.columns ?? []);
  return { ...table, isRecalled: Boolean(recalled), order };
}

/**
 * Opens the first visible sheet whose table gives ellipses. Failing that, it opens the first that has
 * a table, or else the first. A hidden sheet counts only if all are hidden.
 */
export async function openBestSheet(source: Source): Promise<PreviewedTable> {
  const hasVisible = source.parts.some(({ isHidden }) => !isHidden);
  let best: PreviewedTable | undefined;
  for (const [part, { isHidden }] of source.parts.entries()) {
    if (isHidden && hasVisible) continue;
    const table = await openTable(source, part);
    if (table.inspection && namesEllipses(table.inspection)) return table;
    if (!best || (table.inspection && !best.inspection)) best = table;
  }
  return best!;
}

/** Whether the table reads, or its header names a centre and it only waits for a choice. */
function namesEllipses({ problem, header, choices }: TableInspection): boolean {
  return !problem || (header !== null && choices.columns.includes('cx'));
}

/** After an error the last inspection stays, so that the person can choose again. */
export async function withOptions(
  { name, parts }: Source,
  table: PreviewedTable,
  options: ParseOptions,
): Promise<PreviewedTable> {
  try {
    const inspection = await runTask('inspect', { input: parts[table.part].input, options }, name);
    const error = inspection ? undefined : 'This sheet has no table of numbers.';
    return { ...table, options, inspection, error };
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return { ...table, options, error: sentenceOf(error) };
  }
}

export function sentenceOf(error: unknown): string {
  return messageOf(error)
    .replace(/^./, (letter) => letter.toUpperCase())
    .replace(/\.?$/, '.');
}

/** In a table too wide to see at once, the columns in use come first. */
function displayOrder(columns: Column[]): number[] {
  const all = [...columns.keys()];
  if (columns.length <= VISIBLE_COLUMNS) return all;
  const isUnused = (index: number) => Number(columns[index] === 'ignore');
  return all.sort((a, b) => isUnused(a) - isUnused(b));
}
