// Takes a file or a text, and either imports it at once or opens the preview.

import { applyImport, report, reportFailure } from './apply.js';
import { runTask } from './background.js';
import { openPreview } from './preview.js';
import type { TableFacts } from './reading.js';
import { recall } from './remembered.js';
import { type Source, fromFile, fromText } from './source.js';

export type ImportChoices = { mode: 'replace' | 'add'; preview: 'unclear' | 'always' };

export const DEFAULT_CHOICES: ImportChoices = { mode: 'replace', preview: 'unclear' };

/** A workbook of this size takes long enough to need a word that it is being read. */
const SLOW_FILE_BYTES = 500_000;

class Importer {
  /** Set while the Import dialog is open. */
  dialog?: { choices: ImportChoices; showError: (message: string) => void };
  /** Counts imports, so that a slow file does not land on top of a later one. */
  #latest = 0;

  async files(files: File[]): Promise<void> {
    const [file] = files;
    if (!file) return;
    if (files.length > 1) return this.#fail(`the ${files.length} files`, 'take one file at a time');
    const id = ++this.#latest;
    const dismiss = file.size > SLOW_FILE_BYTES ? report(`Reading ${file.name}…`) : undefined;
    try {
      const source = await fromFile(file).finally(dismiss);
      if (id === this.#latest) await this.#take(source);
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
    const [{ name, parts }, [{ input }]] = [source, source.parts];
    if (parts.length > 1 || needsPreview(await runTask('inspect', { input }, name), choices)) {
      openPreview(source, choices.mode);
    } else await applyImport(input, name, choices.mode);
  }

  #fail(name: string, error: unknown): void {
    reportFailure(name, error, this.dialog?.showError);
  }
}

export const importer = new Importer();

function needsPreview(table: TableFacts | undefined, { mode, preview }: ImportChoices): boolean {
  if (!table) return false;
  if (preview === 'always' || recall(table.header)) return true;
  if (table.plain) return false;
  // If only the angles' unit is in doubt, the report on a new scene offers radians in one click.
  return mode === 'add' || !table.plainInDegrees;
}
