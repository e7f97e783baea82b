// The label, colour and exact numbers of the selected ellipse or cut.

import { html } from 'lit';
import type { Row } from '../../element/store.js';
import { FigureView, type Snapshot, attempt, store } from '../figure.js';
import { followNotation } from '../notation.js';
import { iconButton } from '../../ui/button.js';
import { TextField } from '../common/text-field.js';
import { CutEditor } from './cut-editor.js';
import { NumbersEditor } from './numbers-editor.js';

/** Fires `leave` when one of its buttons has ended the selection of its row. */
class Editor extends FigureView {
  static override properties = { index: { attribute: false } };

  declare index: number;

  readonly #label = new TextField(this, 'label', (label) => {
    store.dispatch({ setLabel: { index: this.index, label } });
  });

  readonly #ellipse = new NumbersEditor(this, (numbers) => this.#setNumbers(numbers));
  readonly #cut = new CutEditor(this, (numbers) => this.#setNumbers(numbers));

  constructor() {
    super();
    followNotation(this);
  }

  protected override watch({ revision, themeId }: Snapshot) {
    return [revision, themeId];
  }

  /** A deleted row's editor lasts until the list has caught up. */
  protected override shouldUpdate(): boolean {
    return this.index < store.snapshot.count + store.snapshot.cutCount;
  }

  protected override render() {
    const { kind, name, label, numbers, color, shownColor } = this.#row;
    const isEllipse = kind === 'ellipse';
    return html`
      <div class="editor" role="group" aria-label=${name}>
        ${isEllipse ? html`<page-notation></page-notation>${this.#ellipse.fields(numbers)}` : this.#cut.fields(kind, numbers)}
        <label class="field"><span>Label</span>${this.#label.input(label)}</label>
        <div class="errors">
          ${(isEllipse ? this.#ellipse : this.#cut).errors()}${this.#label.error()}
        </div>
        <div class="editor-actions">
          <label class="check">
            <input
              type="color"
              .value=${shownColor}
              @change=${(event: Event) => this.#setColor((event.target as HTMLInputElement).value)}
            />
            Colour
          </label>
          ${iconButton('undo', 'Use the palette’s colour', () => this.#setColor(null), !color)}
          ${iconButton('copy', `Duplicate ${name}`, () => this.#leaveBy('duplicate'))}
          ${iconButton('delete', `Delete ${name}`, () => this.#leaveBy('delete'))}
        </div>
      </div>
    `;
  }

  get #row(): Row {
    return store.rows(this.index, 1)[0];
  }

  #setNumbers(numbers: number[]): void {
    store.dispatch({ setNumbers: { index: this.index, numbers } });
  }

  #setColor(color: string | null): void {
    store.dispatch({ setColor: { index: this.index, color } });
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
