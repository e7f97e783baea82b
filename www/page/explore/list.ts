// The list of objects. It shows a page at a time, so its cost does not depend on its length.

import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { type KindFacts, addableKinds, kindNamed } from '../../element/kinds.js';
import type { Row } from '../../element/page-store.js';
import { FigureView, type Snapshot, attempt, figureTools, store } from '../figure.js';
import { iconButton } from '../../ui/button.js';
import { icon, pathIcon } from '../../ui/icons.js';
import { formatCount, formatNumber } from '../common/numbers.js';
import './editor.js';
import { TextField, readNumber } from '../common/text-field.js';

const PAGE_SIZE = 8;
const LOCK = 'M5 9h10v8H5zM7 9V6.5a3 3 0 0 1 6 0V9';

export class ObjectList extends FigureView {
  /** The index of the first row on the page. */
  #first = 0;
  #selected: number | null = null;
  readonly #goTo = new TextField(this, 'go-to', (text) => this.#selectNumber(text));

  /** A drag changes only the selected row, whose numbers are the editor's to show. */
  protected override watch(snapshot: Snapshot) {
    const { busy, revision, rowCount, selected, hovered, witnesses, themeId } = snapshot;
    return [busy || revision, rowCount, selected, hovered, witnesses.join(), themeId];
  }

  protected override willUpdate(): void {
    const { selected, rowCount: count } = store.snapshot;
    if (selected !== null && selected !== this.#selected) {
      this.#first = pageOf(selected);
      void this.#revealEditor();
    }
    this.#selected = selected;
    this.#first = Math.min(this.#first, pageOf(Math.max(count - 1, 0)));
  }

  protected override render() {
    const [first, count] = [this.#first, store.snapshot.rowCount];
    return html`
      <div class="section-head">
        <h2 class="heading">${headingOf(store.snapshot)}</h2>
        <button
          class="button quiet add"
          aria-label="Add an ellipse"
          @click=${() => attempt({ add: 'ellipse' })}
        >
          ${icon('add')}Add
        </button>
      </div>
      ${count === 0 ? html`<p class="muted">There are none. Add one to begin.</p>` : nothing}
      <ul class="ellipses" @pointerleave=${() => store.dispatch({ hover: null })}>
        ${repeat(
          figureTools.rows(first, PAGE_SIZE),
          (_, i) => first + i,
          (row, i) => this.#item(row, first + i),
        )}
      </ul>
      ${count > PAGE_SIZE ? this.#pager(count) : nothing}
      <div class="add-cuts" role="group" aria-label="Add half-planes">
        ${addableKinds().slice(1).map(addButton)}
      </div>
    `;
  }

  #item(row: Row, index: number) {
    const { selected, hovered, witnesses } = store.snapshot;
    const open = index === selected;
    const color = `color: ${row.shownColor}`;
    return html`
      <li class=${open ? 'open' : index === hovered ? 'hovered' : ''}>
        <button
          class="ellipse"
          aria-expanded=${open}
          @click=${() => this.#select(open ? null : index)}
          @pointerenter=${() => store.dispatch({ hover: index })}
          @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, index)}
        >
          <span class="kind" .style=${color}>${pathIcon(kindNamed(row.kind).icon)}</span>
          <span class="name">${row.name}</span>
          ${row.locked ? html`<span class="lock" role="img" aria-label="locked" title="Locked">${pathIcon(LOCK)}</span>` : nothing}
          <span class="muted">
            ${witnesses.includes(index) ? html`${icon('warning')}no common point` : open ? '' : briefOf(row)}
          </span>
          ${icon('next')}
        </button>
        ${
          open
            ? html`<page-editor .index=${index} @leave=${() => this.#refocus(index)}></page-editor>`
            : nothing
        }
      </li>
    `;
  }

  #pager(count: number) {
    const [first, end] = [this.#first, Math.min(this.#first + PAGE_SIZE, count)];
    return html`
      <div class="pager">
        ${iconButton('back', 'Earlier ellipses', () => this.#turnTo(first - 1), first === 0)}
        ${iconButton('next', 'Later ellipses', () => this.#turnTo(end), end === count)}
        <span class="muted">
          ${formatCount(first + 1)}–${formatCount(end)} of ${formatCount(count)}
        </span>
        ${this.#goTo.input('', {
          label: 'Go to ellipse number',
          placeholder: 'Go to',
          inputMode: 'numeric',
        })}
      </div>
      ${this.#goTo.error()}
    `;
  }

  #select(index: number | null): void {
    store.dispatch({ select: index });
    this.requestUpdate();
  }

  async #revealEditor(): Promise<void> {
    await this.updateComplete;
    await this.querySelector('page-editor')?.updateComplete;
    this.querySelector('.open')?.scrollIntoView({ block: 'nearest' });
  }

  #turnTo(index: number): void {
    this.#first = pageOf(index);
    this.requestUpdate();
  }

  #selectNumber(text: string): void {
    if (!text.trim()) return;
    const count = store.snapshot.rowCount;
    const number = readNumber('The ellipse', text.replaceAll(',', ''));
    if (!Number.isInteger(number) || number < 1 || number > count) {
      throw new Error(`The rows are numbered from 1 to ${formatCount(count)}`);
    }
    this.#turnTo(number - 1);
    this.#select(number - 1);
  }

  #onKeyDown({ key }: KeyboardEvent, index: number): void {
    if (key !== 'Delete' && key !== 'Backspace') return;
    store.dispatch({ select: index });
    attempt('delete');
    void this.#refocus(index);
  }

  /** The row `from` held the focus and was copied or deleted: hand it to the copy, or to a neighbour. */
  async #refocus(from: number): Promise<void> {
    const index = store.snapshot.selected ?? from;
    this.requestUpdate();
    await this.updateComplete;
    const buttons = [...this.querySelectorAll<HTMLElement>('.add, .ellipse')];
    (buttons[1 + index - this.#first] ?? buttons.at(-1)).focus();
  }
}

/** The kind's few words on an object, with its numbers in place of the names in braces. */
function briefOf({ kind, numbers, points }: Row): string {
  if (kind === 'path') return `${formatCount(points.length)} points`;
  const { brief, fields } = kindNamed(kind);
  return brief.replace(/{(\w+)}/g, (_, field) =>
    formatNumber(numbers[fields.findIndex(([name]) => name === field)], 3),
  );
}

function addButton({ name, withArticle, purpose, icon: strokes }: KindFacts) {
  return html`<button
    class="button quiet"
    aria-label="Add ${withArticle}"
    title="Add ${withArticle}: ${purpose}"
    @click=${() => attempt({ add: name })}
  >
    ${pathIcon(strokes)}<span>${name}</span>
  </button>`;
}

function headingOf({ count, cutCount, rowCount }: Snapshot): string {
  if (rowCount > count + cutCount) return 'Objects';
  return cutCount ? 'Ellipses and half-planes' : 'Ellipses';
}

function pageOf(index: number): number {
  return index - (index % PAGE_SIZE);
}

customElements.define('page-ellipses', ObjectList);
