// The list of ellipses and cuts. It shows a page at a time, so its cost does not depend on its length.

import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Row } from '../../element/store.js';
import { FigureView, type Snapshot, attempt, store } from '../figure.js';
import { iconButton } from '../../ui/button.js';
import { icon } from '../../ui/icons.js';
import { formatCount, formatNumber } from '../common/numbers.js';
import './editor.js';
import { TextField, readNumber } from '../common/text-field.js';

const PAGE_SIZE = 8;
const NEW_CUTS = [
  ['wall', 'addWall', 'Add a wall: one side of a line'],
  ['strip', 'addStrip', 'Add a strip: a linear measurement with a bounded error'],
  ['wedge', 'addWedge', 'Add a wedge: a bearing with a tolerance'],
] as const;

export class EllipseList extends FigureView {
  /** The index of the first row on the page. */
  #first = 0;
  #selected: number | null = null;
  readonly #goTo = new TextField(this, 'go-to', (text) => this.#selectNumber(text));

  /** A drag changes only the selected row, whose numbers are the editor's to show. */
  protected override watch(snapshot: Snapshot) {
    const { busy, revision, selected, hovered, witnesses, themeId } = snapshot;
    return [busy || revision, rowCount(snapshot), selected, hovered, witnesses.join(), themeId];
  }

  protected override willUpdate(): void {
    const [{ selected }, count] = [store.snapshot, rowCount(store.snapshot)];
    if (selected !== null && selected !== this.#selected) {
      this.#first = pageOf(selected);
      void this.#revealEditor();
    }
    this.#selected = selected;
    this.#first = Math.min(this.#first, pageOf(Math.max(count - 1, 0)));
  }

  protected override render() {
    const [first, count] = [this.#first, rowCount(store.snapshot)];
    return html`
      <div class="section-head">
        <h2 class="heading">
          ${store.snapshot.cutCount ? 'Ellipses and half-planes' : 'Ellipses'}
        </h2>
        <button class="button quiet add" aria-label="Add an ellipse" @click=${() => attempt('add')}>
          ${icon('add')}Add
        </button>
      </div>
      ${count === 0 ? html`<p class="muted">There are none. Add one to begin.</p>` : nothing}
      <ul class="ellipses" @pointerleave=${() => store.dispatch({ hover: null })}>
        ${repeat(
          store.rows(first, PAGE_SIZE),
          (_, i) => first + i,
          (row, i) => this.#item(row, first + i),
        )}
      </ul>
      ${count > PAGE_SIZE ? this.#pager(count) : nothing}
      <div class="add-cuts" role="group" aria-label="Add half-planes">
        ${NEW_CUTS.map(addButton)}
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
        >
          ${row.kind === 'ellipse' ? html`<span class="oval" .style=${color}></span>` : html`<span class="cut" .style=${color}>${icon(row.kind)}</span>`}
          <span class="name">${row.name}</span>
          <span class="muted">
            ${witnesses.includes(index) ? html`${icon('warning')}no common point` : open ? '' : sizeOf(row)}
          </span>
          ${icon('next')}
        </button>
        ${
          open ? html`<page-editor .index=${index} @leave=${this.#refocus}></page-editor>` : nothing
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
    const count = rowCount(store.snapshot);
    const number = readNumber('The ellipse', text.replaceAll(',', ''));
    if (!Number.isInteger(number) || number < 1 || number > count) {
      throw new Error(`The rows are numbered from 1 to ${formatCount(count)}`);
    }
    this.#turnTo(number - 1);
    this.#select(number - 1);
  }

  /** The editor held the focus and is about to go: hand it to the copy, or to a neighbour. */
  async #refocus({ target }: Event): Promise<void> {
    const index = store.snapshot.selected ?? (target as HTMLElementTagNameMap['page-editor']).index;
    this.requestUpdate();
    await this.updateComplete;
    const buttons = [...this.querySelectorAll<HTMLElement>('.add, .ellipse')];
    (buttons[1 + index - this.#first] ?? buttons.at(-1)).focus();
  }
}

function rowCount({ count, cutCount }: Snapshot): number {
  return count + cutCount;
}

function sizeOf({ kind, numbers }: Row): string {
  const [, , third, fourth] = numbers.map((value) => formatNumber(value, 3));
  return {
    ellipse: `radii ${third}, ${fourth}`,
    wall: `at ${third}°`,
    strip: `width ${fourth}`,
    wedge: `opening ${fourth}°`,
  }[kind];
}

function addButton([kind, command, meaning]: (typeof NEW_CUTS)[number]) {
  return html`<button
    class="button quiet"
    aria-label="Add a ${kind}"
    title=${meaning}
    @click=${() => attempt(command)}
  >
    ${icon(kind)}<span>${kind}</span>
  </button>`;
}

function pageOf(index: number): number {
  return index - (index % PAGE_SIZE);
}

customElements.define('page-ellipses', EllipseList);
