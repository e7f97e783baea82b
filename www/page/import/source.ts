// What a person has given to import.

import { runTask } from './background.js';
import { isWorkbook } from './workbook.js';

export type Source = {
  /** For messages: a file's name, or "the text". */
  name: string;
  /** One part, but for a workbook, which has one for each sheet. */
  parts: { name: string; input: string | Uint8Array; isHidden?: boolean }[];
};

export function fromText(text: string): Source {
  return { name: 'the text', parts: [{ name: '', input: text }] };
}

export async function fromFile(name: string, bytes: Uint8Array): Promise<Source> {
  if (!isWorkbook(bytes)) return { name, parts: [{ name, input: bytes }] };
  const sheets = await runTask('unpack', { input: bytes }, name);
  return { name, parts: sheets.map(({ text, ...sheet }) => ({ ...sheet, input: text })) };
}

/** Whether the person must see which sheet is read: there are several, or the only one is hidden. */
export function hasChoiceOfSheet({ parts }: Source): boolean {
  return parts.length > 1 || parts[0].isHidden === true;
}
