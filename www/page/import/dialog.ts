// The Import dialog.

import { html, nothing } from 'lit';
import { persistence } from '../storage/persistence.js';
import { SavedList } from '../storage/saved-list.js';
import { openDialog } from '../common/dialog.js';
import { Form } from '../common/form.js';
import { icon } from '../../ui/icons.js';
import { notice } from '../common/notice.js';
import { DEFAULT_CHOICES, type ImportChoices, importer } from './importer.js';

const EXAMPLE = 'cx, cy, rx, ry, angle\n-0.5, 0, 2, 1, 30\n0.5, 0, 1, 1, 0';

export function openImport(): void {
  persistence.save();
  openDialog('Import', html`<div class="dialog-parts">${new ImportForm()}${new SavedList()}</div>`);
}

class ImportForm extends Form<ImportChoices> {
  protected readonly chosen: ImportChoices = { ...DEFAULT_CHOICES };
  #error?: string;

  override connectedCallback(): void {
    super.connectedCallback();
    importer.dialog = { choices: this.chosen, showError: (message) => this.#setError(message) };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    importer.dialog = undefined;
  }

  protected override render() {
    return html`<form class="stack" @submit=${this.#onSubmit}>
      <div class="dialog-options">
        ${this.choice('mode', 'What is imported', [
          ['replace', 'Replaces the scene'],
          ['add', 'Is added to it'],
        ])}
        ${this.choice('preview', 'Preview a table', [
          ['unclear', 'If unclear'],
          ['always', 'Always'],
        ])}
      </div>
      <div class="drop-zone">
        <button
          type="button"
          class="button"
          @click=${() => this.querySelector<HTMLElement>('[type=file]')!.click()}
        >
          ${icon('import')}Choose a file
        </button>
        <input type="file" hidden @change=${this.#onPick} />
        <p class="muted">
          or drop or paste one anywhere on the page.<br />CSV, XLSX, JSON or SVG, up to 20 MB.
        </p>
      </div>
      <label class="field">
        <span>Or paste cells, an array, code, JSON or a link</span>
        <textarea
          class="code-box"
          rows="4"
          required
          spellcheck="false"
          placeholder=${EXAMPLE}
          @input=${() => this.#setError()}
        ></textarea>
      </label>
      <div class="dialog-alert" role="alert">
        ${this.#error ? notice('error', this.#error) : nothing}
      </div>
      <div class="row">
        <button class="button primary">Import text</button>
        <span class="muted">Undo takes an import back.</span>
      </div>
    </form>`;
  }

  #setError(message?: string): void {
    this.#error = message;
    this.requestUpdate();
  }

  #onPick(event: Event): void {
    const input = event.target as HTMLInputElement;
    void importer.files([...input.files!]);
    // So that the same file can be picked again once it is mended.
    input.value = '';
  }

  #onSubmit(event: Event): void {
    event.preventDefault();
    importer.text(this.querySelector('textarea')!.value);
  }
}

customElements.define('import-form', ImportForm);
