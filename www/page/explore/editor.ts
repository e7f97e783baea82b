// The label, colour and exact numbers of the selected object.

import { html, nothing } from 'lit';
import { kindNamed } from '../../element/kinds.js';
import type { Row } from '../../element/page-store.js';
import { FigureView, type Snapshot, attempt, figureTools, store } from '../figure.js';
import { followNotation } from '../notation.js';
import { iconButton } from '../../ui/button.js';
import { TextField } from '../common/text-field.js';
import { NumbersEditor } from './numbers-editor.js';

/** Fires `leave` when one of its buttons has ended the selection of its row. */
class Editor extends FigureView {
  static override properties = { index: { attribute: false } };

  declare index: number;

  readonly #label = new TextField(this, 'label', (label) => {
    store.dispatch({ setLabel: { row: this.index, label } });
  });

  readonly #numbers = new NumbersEditor(this, (numbers) => {
    store.dispatch({ setNumbers: { row: this.index, numbers } });
  });

  constructor() {
    super();
    followNotation(this);
  }

  protected override watch({ revision, themeId }: Snapshot) {
    return [revision, themeId];
  }

  /** A deleted row's editor lasts until the list has caught up. */
  protected override shouldUpdate(): boolean {
    return this.index < store.snapshot.rowCount;
  }

  protected override render() {
    const row = this.#row;
    const [kind, { name }] = [kindNamed(row.kind), row];
    return html`
      <div class="editor" role="group" aria-label=${name}>
        ${kind.explanation ? html`<p class="meaning muted">${kind.explanation}</p>` : nothing}
        ${this.#numbers.fields(kind, row.numbers)}
        <label class="field"><span>Label</span>${this.#label.input(row.label)}</label>
        <div class="errors">${this.#numbers.errors()}${this.#label.error()}</div>
        <div class="editor-actions">
          ${kind.hasColor ? this.#colorControls(row) : nothing}
          ${iconButton('copy', `Duplicate ${name}`, () => this.#leaveBy('duplicate'))}
          ${iconButton('delete', `Delete ${name}`, () => this.#leaveBy('delete'))}
        </div>
      </div>
    `;
  }

  get #row(): Row {
    return figureTools.rows(this.index, 1)[0];
  }

  #colorControls({ color, shownColor }: Row) {
    return html`<label class="check">
        <input
          type="color"
          .value=${shownColor}
          @change=${(event: Event) => this.#setColor((event.target as HTMLInputElement).value)}
        />
        Colour
      </label>
      ${iconButton('undo', 'Use the palette’s colour', () => this.#setColor(null), !color)}`;
  }

  #setColor(color: string | null): void {
    store.dispatch({ setColor: { row: this.index, color } });
  }

  #leaveBy(command: 'duplicate' | 'delete'): void {
    attempt(command);
    this.dispatchEvent(new Event('leave'));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'page-editor': Editor;
  }
}

customElements.define('page-editor', Editor);
