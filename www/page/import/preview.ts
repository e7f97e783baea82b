// The preview of a table: its first rows, a meaning for each column, its conventions, and a live picture.

import { html, nothing } from 'lit';
import type { Column, Layout, ParseOptions, TableInspection } from '../../lib/parse.js';
import { Component } from '../common/component.js';
import { select } from '../../ui/controls.js';
import { openDialog } from '../common/dialog.js';
import { countOf } from '../common/form.js';
import { notice } from '../common/notice.js';
import { formatCount } from '../common/numbers.js';
import { TextField, readConfidence, readNumber } from '../common/text-field.js';
import { thumbnail } from '../common/thumbnail.js';
import { applyImport } from './apply.js';
import { Cancelled } from './background.js';
import { COLUMNS, conventions, hasCovariance, withColumn } from './choices.js';
import './preview.css';
import { type PreviewedTable, openTable, sentenceOf, withOptions } from './previewed-table.js';
import { remember } from './remembered.js';
import { type Source, hasChoiceOfSheet } from './source.js';

const PICTURE = { width: 480, height: 300, weight: 0.9 };
/** More columns than this would slow the dialog. The rest can be chosen only with `parse`. */
const MAX_COLUMNS = 200;
/** An input of 20 MB has no more rows. */
const MAX_ROW_NUMBER = 20_000_000;

export function openPreview(source: Source, table: PreviewedTable, mode: 'replace' | 'add'): void {
  // A second file takes the place of the one in the preview. The Import dialog stays, with its text.
  document.querySelector('import-preview')?.closest('dialog')?.close();
  openDialog(`Import ${source.name}`, new TablePreview(source, table, mode), { wide: true });
}

class TablePreview extends Component {
  readonly #source: Source;
  readonly #mode: 'replace' | 'add';
  #table: PreviewedTable;
  /** Set while the latest choice is being read. It has no `options` if it opens a sheet. */
  #next?: { options?: ParseOptions | undefined; shown: Promise<void> };
  /** Why the last import failed. Unlike a problem of the table, it disables neither button. */
  #failure?: string;
  readonly #confidence = new TextField(this, 'import-confidence', (text) =>
    this.#choose({ confidence: text.trim() ? readConfidence(text) : undefined }),
  );

  readonly #rowFields = (['first', 'last'] as const).map(
    (end) => new TextField(this, `import-${end}-row`, (text) => this.#chooseRow(end, text)),
  );

  constructor(source: Source, table: PreviewedTable, mode: 'replace' | 'add') {
    super();
    [this.#source, this.#table, this.#mode] = [source, table, mode];
  }

  protected override render() {
    const [table, problem] = [this.#table.inspection, this.#problem];
    const warning = problem ?? this.#failure ?? table?.cautions.join(' ');
    const action = (mode: 'replace' | 'add', label: string) =>
      html`<button
        type="button"
        class="button ${mode === this.#mode ? 'primary' : ''}"
        aria-disabled=${Boolean(problem) || this.#hasRefusedText}
        @click=${() => this.#import(mode)}
      >
        ${label}
      </button>`;
    return html`<div class="stack">
      <div class="row">${this.#sheets()}${table ? this.#origin(table) : nothing}</div>
      ${table ? this.#rows(table) : nothing}
      ${table ? html`<div class="dialog-columns">${this.#conventions(table)}${this.#picture(table)}</div>` : nothing}
      <div class="preview-footer">
        <div role="status">
          ${warning ? notice('warning', warning) : html`<span class="muted">${formatCount(table!.rowCount)} ${table!.rowCount === 1 ? 'row' : 'rows'}. Undo takes the import back.</span>`}
        </div>
        <div class="row">
          ${action('add', 'Add to the scene')}${action('replace', 'Replace the scene')}
        </div>
      </div>
    </div>`;
  }

  #sheets() {
    const { parts } = this.#source;
    if (!hasChoiceOfSheet(this.#source)) return nothing;
    const names = parts.map(({ name, isHidden }, index): [string, string] => [
      String(index),
      isHidden ? `${name} (hidden)` : name,
    ]);
    return html`<label class="row"
      >Sheet
      ${select('Sheet', names, String(this.#table.part), (index) => this.#openPart(Number(index)))}</label
    >`;
  }

  /** Which tool the table is taken to come from, and whether the choices are remembered ones. */
  #origin({ layouts, layout, header }: TableInspection) {
    const titles = layouts.map(({ id, title }): [Layout | '', string] => [id, title]);
    const { rows } = this.#options;
    const forget = () => {
      remember(header);
      this.#openPart(this.#table.part);
    };
    const choice = select(
      'Tool',
      [['', layouts.length > 1 ? 'Choose…' : 'Another tool'], ...titles],
      layout ?? '',
      (id) => this.#use({ layout: id || undefined, ...(rows && { rows }) }),
    );
    const names = new Intl.ListFormat('en-GB').format(layouts.map(({ title }) => title));
    const isRecognised = layouts.length === 1 && layout && !this.#table.options.layout;
    const doubt =
      layouts.length > 1 ? 'use these names, with different conventions' : 'uses these names';
    return html`
      ${layouts.length === 0 ? html`<p>Say what each column holds, and check the picture.</p>` : nothing}
      ${isRecognised ? html`<p>Recognised as <strong>${names}</strong>. Check the picture.</p>` : nothing}
      ${layouts.length > 0 && !isRecognised ? html`<label class="row">${names} ${doubt}. This is from ${choice}</label>` : nothing}
      ${this.#table.isRecalled ? html`<p class="preview-recalled muted">These are your last choices for this header. <button type="button" class="button" @click=${forget}>Forget them</button></p>` : nothing}
    `;
  }

  #rows({ header, rows, lastRow, rowNumbers, rowCount, choices: { columns } }: TableInspection) {
    const shown = this.#table.order.slice(0, MAX_COLUMNS);
    const head = (index: number) => {
      const column = columns[index];
      const name = header?.[index]?.trim() || `Column ${index + 1}`;
      const choose = (value: Column) =>
        this.#choose({ columns: withColumn(this.#options.columns ?? columns, index, value) });
      return html`<th scope="col" class=${column}>
        <span>${name}</span>${select(`Meaning of ${name}`, COLUMNS, column, choose)}
      </th>`;
    };
    // Rows are left out between the first ones and the last.
    const followsGap = (position: number) => position === rows.length && rowCount > position + 1;
    const row = (cells: string[], position: number) =>
      html`<tr class=${followsGap(position) ? 'after-gap' : ''}>
        <th scope="row" class="ignore">${rowNumbers[position]}</th>
        ${shown.map((index) => html`<td class=${columns[index]}>${cells[index]}</td>`)}
      </tr>`;
    return html`<div
        class="preview-table"
        role="region"
        aria-label="The first rows and the last"
        tabindex="0"
      >
        <table>
          <thead>
            <tr>
              <th scope="col" class="ignore">Row</th>
              ${shown.map(head)}
            </tr>
          </thead>
          <tbody>
            ${(lastRow ? [...rows, lastRow] : rows).map(row)}
          </tbody>
        </table>
      </div>
      ${columns.length > MAX_COLUMNS ? notice('info', `Only ${MAX_COLUMNS} of ${formatCount(columns.length)} columns are shown.`) : nothing}`;
  }

  #conventions({ choices }: TableInspection) {
    const level = this.#confidence.input(String(choices.confidence ?? ''), {
      placeholder: 'such as 0.95 or 95%',
    });
    return html`<div class="preview-conventions">
      ${this.#rowRange()}
      ${conventions(choices, (change) => this.#choose(change), html`<label class="field"><span>Confidence level of the ellipses</span>${level}</label>${this.#confidence.error()}`)}
    </div>`;
  }

  #rowRange() {
    const [first, last] = this.#rowFields.map((field, end) =>
      field.input(String(this.#rowSpan[end]), {
        label: end ? 'Last row' : 'First row',
        inputMode: 'numeric',
      }),
    );
    return html`<div class="row preview-rows">Read rows ${first} to ${last}</div>
      ${this.#rowFields.map((field) => field.error())}`;
  }

  #picture({ ellipses, rowCount }: TableInspection) {
    const picture = thumbnail(
      { ellipses, method: 'optimal', layers: ['grid', 'ellipses', 'region', 'arcs', 'labels'] },
      PICTURE,
    );
    const part = ellipses.length > 0 && ellipses.length < rowCount;
    return html`<figure class="preview-picture">
      <img
        src=${picture}
        width=${PICTURE.width}
        height=${PICTURE.height}
        alt="${countOf(ellipses.length)}, as the choices read them"
        class=${ellipses.length ? '' : 'empty'}
      />
      ${part ? html`<figcaption class="muted">The first ${countOf(ellipses.length)}</figcaption>` : nothing}
    </figure>`;
  }

  get #problem(): string | undefined {
    return this.#table.error ?? this.#table.inspection?.problem ?? undefined;
  }

  /** Whether a field on show holds text that was refused, so that the choices differ from what it says. */
  get #hasRefusedText(): boolean {
    const columns = this.#table.inspection?.choices.columns ?? [];
    const fields = [...this.#rowFields, ...(hasCovariance(columns) ? [this.#confidence] : [])];
    return fields.some(({ draft }) => draft !== undefined);
  }

  /** The numbers of the first and the last row to read. */
  get #rowSpan(): readonly [number, number] {
    const { rowNumbers } = this.#table.inspection!;
    return this.#options.rows ?? [rowNumbers[0], rowNumbers.at(-1)!];
  }

  /** The choices so far, including any that are not yet on show. */
  get #options(): ParseOptions {
    return this.#next?.options ?? this.#table.options;
  }

  #openPart(part: number): void {
    for (const field of [this.#confidence, ...this.#rowFields]) field.reset();
    this.#show(openTable(this.#source, part));
  }

  #chooseRow(end: 'first' | 'last', text: string): void {
    const number = readNumber(`The ${end} row`, text);
    if (!Number.isInteger(number) || number < 1 || number > MAX_ROW_NUMBER)
      throw new Error(`The ${end} row must be a row’s number, but is “${text}”`);
    const [first, last] = this.#rowSpan;
    this.#choose({ rows: end === 'first' ? [number, last] : [first, number] });
  }

  #choose(change: ParseOptions): void {
    this.#use({ ...this.#options, ...change });
  }

  #use(options: ParseOptions): void {
    // The controls belong to a sheet that is about to be replaced, so they go back.
    if (this.#next && !this.#next.options) return this.requestUpdate();
    this.#show(withOptions(this.#source, this.#table, options), options);
  }

  /** If the person cancels the reading, the controls go back to the table on show. */
  #show(reading: Promise<PreviewedTable>, options?: ParseOptions): void {
    const settle = (table: PreviewedTable) => {
      if (this.#next?.shown !== shown) return;
      [this.#table, this.#next, this.#failure] = [table, undefined, undefined];
      this.requestUpdate();
    };
    const shown = reading.then(settle, () => settle(this.#table));
    this.#next = { options, shown };
  }

  async #import(mode: 'replace' | 'add'): Promise<void> {
    const before = this.#table;
    if (this.#next) {
      await this.#next.shown;
      // The choice that was being read has been cancelled, or replaced by another.
      if (this.#table === before) return;
    }
    const { part, options, inspection } = this.#table;
    if (!inspection || this.#problem || this.#hasRefusedText) return;
    const { name, parts } = this.#source;
    try {
      // The unit on show is now a choice, so it needs no warning.
      const angles = inspection.choices.angles;
      await applyImport(parts[part].input, name, mode, { ...options, angles });
      // The next table with this header has rows of its own.
      const { rows: _, ...lasting } = options;
      if (Object.keys(lasting).length > 0) remember(inspection.header, lasting);
    } catch (error) {
      if (error instanceof Cancelled) return;
      this.#failure = sentenceOf(error);
      this.requestUpdate();
    }
  }
}

customElements.define('import-preview', TablePreview);
