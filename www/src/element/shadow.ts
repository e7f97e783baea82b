// The element's shadow tree, and the words in it.

import { Probes } from './appearance.js';
import css from './shadow.css?inline';
import type { Snapshot } from './store.js';

const VIEW_KEYS = '+ and − zoom, 0 fits all, F fits the region.';
const EDIT_KEYS =
  'N and P pick an ellipse, arrows move it, X and Y stretch it, R turns it. Shift moves farther, or reverses. ' +
  'A adds, D duplicates, Delete removes.';
/** Milliseconds of quiet before a screen reader is told, so that a run of changes is one message. */
const CALM = 400;

/** Adopted, not inline, so that a strict content security policy allows it. */
let sheet: CSSStyleSheet | undefined;

export class Shadow {
  readonly canvas = create('canvas', {
    part: 'canvas',
    tabindex: '0',
    role: 'application',
    'aria-roledescription': 'figure',
    'aria-label': 'Ellipses, their common region, and an ellipse around it',
    'aria-describedby': 'caption keys',
  });
  readonly probes = new Probes();
  readonly #caption = create('p', { part: 'caption', id: 'caption' });
  readonly #omissions = create('p', { part: 'omissions' });
  readonly #keys = create('p', { part: 'keys', id: 'keys' });
  readonly #status = create('div', { class: 'status', role: 'status' });
  readonly #error = create('p', { part: 'error', role: 'alert', hidden: '' });
  readonly #fallback = create('slot', {});
  readonly #frame = create('div', { class: 'frame', hidden: '' }, [
    this.canvas,
    create('div', { class: 'notes' }, [this.#caption, this.#omissions, this.#keys]),
    this.#status,
  ]);
  #announcement = 0;

  constructor(host: HTMLElement) {
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(css);
    const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
    root.adoptedStyleSheets = [sheet];
    // Only those who came by keyboard get the focus ring and the list of keys. `:focus-visible` alone
    // would also show them at the first Shift in a drag.
    this.canvas.addEventListener('focus', () => {
      this.canvas.classList.toggle('keyboard', this.canvas.matches(':focus-visible'));
    });
    root.append(this.#frame, this.#error, this.#fallback, this.probes.root);
  }

  /** Swaps the author's fallback content for the picture. */
  reveal(): void {
    this.#frame.hidden = false;
    this.#fallback.hidden = true;
  }

  update({ summary, paper, ink, readOnly }: Snapshot, omissions: string): void {
    setText(this.#caption, summary);
    setText(this.#omissions, omissions);
    setText(this.#keys, readOnly ? `Arrows pan, ${VIEW_KEYS}` : `${EDIT_KEYS} ${VIEW_KEYS}`);
    this.#frame.style.setProperty('--paper', paper);
    this.#frame.style.setProperty('--ink', ink);
  }

  showErrors(messages: Iterable<string>): void {
    setText(this.#error, [...messages].join('\n'));
    this.#error.hidden = !this.#error.textContent;
  }

  /** Tells a screen reader, once things are calm. */
  announce(message: () => string): void {
    clearTimeout(this.#announcement);
    this.#announcement = setTimeout(() => {
      if (this.#status.isConnected) setText(this.#status, message());
    }, CALM);
  }
}

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  children: Node[] = [],
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Setting the same text again would cost a layout. */
function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
