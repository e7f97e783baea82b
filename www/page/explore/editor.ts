// The exact numbers, the name, the colour and the lock of the selected object.

import { html, nothing } from 'lit';
import { kindNamed } from '../../element/kinds.js';
import type { Row } from '../../element/page-store.js';
import type { Command } from '../../element/store.js';
import { FigureView, type Snapshot, attempt, figureTools, store } from '../figure.js';
import { followNotation } from '../notation.js';
import { iconButton } from '../../ui/button.js';
import { TextField } from '../common/text-field.js';
import { checkbox } from './checkbox.js';
import { NumbersEditor, hasEllipseShape } from './numbers-editor.js';
import { PathEditor } from './path-editor.js';

/** Fires `leave` when one of its controls has ended the selection of its row. */
class Editor extends FigureView {
  static override properties = { index: { attribute: false } };

  declare index: number;

  readonly #label = new TextField(this, 'label', (label) => {
    store.dispatch({ setLabel: { row: this.index, label } });
  });

  readonly #tex = new TextField(this, 'tex', (tex) => {
    store.dispatch({ setTex: { row: this.index, tex } });
  });

  readonly #path = new PathEditor(this, (changes) => {
    const { points, closed } = this.#row;
    store.dispatch({ setPath: { row: this.index, points, closed, ...changes } });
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
    const [kind, { name, locked }] = [kindNamed(row.kind), row];
    const isPath = row.kind === 'path';
    return html`
      <div class="editor" role="group" aria-label=${name}>
        ${kind.explanation ? html`<p class="meaning muted">${kind.explanation}</p>` : nothing}
        ${isPath ? this.#path.fields(row) : this.#numbers.fields(kind, row.numbers, locked)}
        <label class="field"><span>Label</span>${this.#label.input(row.label)}</label>
        <label class="field wide">
          <span>TeX formula</span
          >${this.#tex.input(row.tex, { placeholder: 'e.g. \\mathcal{E}_0' })}
        </label>
        <div class="errors">
          ${isPath ? this.#path.errors() : this.#numbers.errors()}${this.#label.error()}${this.#tex.error()}
        </div>
        ${checkbox('Locked', locked, (on) => attempt({ setLocked: { row: this.index, locked: on } }))}
        ${hasEllipseShape(row.kind) ? checkbox('Guide only', row.kind === 'guide', () => this.#leaveBy({ toggleGuide: this.index })) : nothing}
        <div class="editor-actions">
          ${kind.hasColor ? this.#colorControls(row) : nothing}
          ${iconButton('copy', `Duplicate ${name}`, () => this.#leaveBy('duplicate'))}
          ${iconButton('delete', `Delete ${name}`, () => this.#leaveBy('delete'), locked)}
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

  #leaveBy(command: Command): void {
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
