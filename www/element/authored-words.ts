// The table of words as the author gave it: the page's `<meta name="vesica-words">`, and over that
// the figure's `words`. Each holds JSON, or the address of a file of JSON.

import { checkWords, translationOf, type Words } from '../lib/words.js';
import { isJson, quote, textOf } from './attributes.js';
import { downloadText } from './download.js';
import type { ErrorReporter } from './errors.js';
import type { Store } from './store.js';

/** By address, so that the figures of a page share one request. */
const downloads = new Map<string, Promise<Words>>();

type Hooks = {
  /** The table has changed. */
  reword(): void;
  /** Whether the figure may show. It waits for its first table, so that no English shows before that. */
  reveal(revealed: boolean): void;
};

export class AuthoredWords {
  /** The author's texts that are in use. */
  table: Words = {};

  readonly #element: Element;
  readonly #store: Store;
  readonly #errors: ErrorReporter;
  readonly #hooks: Hooks;
  #loads = 0;

  constructor(element: Element, store: Store, errors: ErrorReporter, hooks: Hooks) {
    this.#element = element;
    this.#store = store;
    this.#errors = errors;
    this.#hooks = hooks;
  }

  /** Reads both tables afresh: at once, unless there is a file to wait for. */
  async load(): Promise<void> {
    const load = ++this.#loads;
    const meta = this.#element.ownerDocument.querySelector('meta[name=vesica-words]');
    const texts = [meta && textOf(meta, 'content'), textOf(this.#element, 'words')];
    try {
      const tables = texts.map((text) => read(text ?? '{}', this.#element.baseURI));
      const isPending = tables.some((table) => table instanceof Promise);
      if (isPending && load === 1) this.#hooks.reveal(false);
      const [page, own] = isPending ? await Promise.all(tables) : (tables as Words[]);
      if (load !== this.#loads) return;
      // The page's texts would be in the wrong language for a figure that names another.
      this.#use((own.lang ?? page.lang) === page.lang ? { ...page, ...own } : own);
      this.#errors.clear('words');
    } catch (error) {
      if (load === this.#loads) this.#errors.reportAttribute('words', error);
    }
    if (load === this.#loads) this.#hooks.reveal(true);
  }

  #use(table: Words): void {
    if (JSON.stringify(table) === JSON.stringify(this.table)) return;
    this.#store.dispatch({ setWords: translationOf(table) }, { quiet: true });
    this.table = table;
    this.#hooks.reword();
  }
}

function read(text: string, base: string): Words | Promise<Words> {
  if (isJson(text)) return parse(text, 'the table');
  const { href } = new URL(text, base);
  if (!downloads.has(href)) {
    const download = downloadText(text, 'words').then((json) => parse(json, quote(text)));
    download.catch(() => downloads.delete(href));
    downloads.set(href, download);
  }
  return downloads.get(href)!;
}

function parse(json: string, source: string): Words {
  let table: unknown;
  try {
    table = JSON.parse(json);
  } catch (cause) {
    throw new Error(`${source} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
  return checkWords(table);
}
