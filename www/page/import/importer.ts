// Takes a file or a text, and either imports it at once or opens the preview.

import type { TableInspection } from '../../lib/parse.js';
import { checkSize } from '../../lib/scene.js';
import { applyImport, reportFailure } from './apply.js';
import { cancelReading, runTask } from './background.js';
import { openPreview } from './preview.js';
import { openBestSheet, openTable } from './previewed-table.js';
import { recall } from './remembered.js';
import { type Source, fromFile, fromText, hasChoiceOfSheet } from './source.js';

export type ImportChoices = { mode: 'replace' | 'add'; preview: 'unclear' | 'always' };

export const DEFAULT_CHOICES: ImportChoices = { mode: 'replace', preview: 'unclear' };

class Importer {
  /** Set while the Import dialog is open. */
  dialog?: { choices: ImportChoices; showError: (message: string) => void };
  /** Counts imports, so that a slow file does not land on top of a later one. */
  #latest = 0;

  async files(files: File[]): Promise<void> {
    const [file] = files;
    if (!file) return;
    const id = ++this.#latest;
    cancelReading();
    if (files.length > 1) return this.#fail(`the ${files.length} files`, 'take one file at a time');
    try {
      checkSize(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      if (id === this.#latest) await this.#take(await fromFile(file.name, bytes));
    } catch (error) {
      this.#fail(file.name, error);
    }
  }

  text(text: string): void {
    this.#latest++;
    const source = fromText(text);
    this.#take(source).catch((error) => this.#fail(source.name, error));
  }

  async #take(source: Source): Promise<void> {
    const choices = this.dialog?.choices ?? DEFAULT_CHOICES;
    const [{ name }, [{ input }]] = [source, source.parts];
    if (hasChoiceOfSheet(source))
      return openPreview(source, await openBestSheet(source), choices.mode);
    const table = await runTask('inspect', { input }, name);
    if (table && (await needsPreview(source, table, choices))) {
      openPreview(source, await openTable(source, 0, table), choices.mode);
    } else await applyImport(input, name, choices.mode);
  }

  #fail(name: string, error: unknown): void {
    reportFailure(name, error, this.dialog?.showError);
  }
}

export const importer = new Importer();

async function needsPreview(
  { name, parts: [{ input }] }: Source,
  table: TableInspection,
  { mode, preview }: ImportChoices,
): Promise<boolean> {
  if (preview === 'always' || recall(table.header)) return true;
  if (table.plain) return false;
  if (mode === 'add') return true;
  // If only the angles' unit is in doubt, the report on a new scene offers radians in one click.
  const inDegrees = await runTask('inspect', { input, options: { angles: 'degrees' } }, name);
  return !inDegrees?.plain;
}
