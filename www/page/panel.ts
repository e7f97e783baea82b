// The side panel. Only the open tab's content is in the document, so the others cost nothing, and
// each learns that it is shown or hidden from its `connectedCallback` and `disconnectedCallback`.

import { html } from 'lit';
import { messageOf } from '../lib/message-of.js';
import { createExplore } from './explore/index.js';
import { TABS, type Tab, onTabChange, openTab, showTab } from './tabs.js';
import { createLearn } from './learn/index.js';
import { Component } from './common/component.js';
import { notice } from './common/notice.js';

/** The tabs that load when they are first opened. */
const LOADERS: Partial<Record<Tab, () => Promise<HTMLElement>>> = {
  Compare: async () => (await import('./compare/index.js')).createCompare(),
  Apply: async () => (await import('./apply/index.js')).createApply(),
};

export class Panel extends Component {
  readonly #contents = new Map<Tab, unknown>();

  constructor() {
    super();
    this.#contents.set('Explore', createExplore());
    this.#contents.set('Learn', createLearn());
    onTabChange(() => this.#onTabChange());
    this.#onTabChange();
  }

  protected override render() {
    return html`
      <div class="tabs" role="tablist" aria-label="Panels" @keydown=${this.#onKeyDown}>
        ${TABS.map(
          (tab) => html`
            <button
              role="tab"
              id="tab-${tab}"
              aria-controls="tab-content"
              aria-selected=${tab === openTab}
              tabindex=${tab === openTab ? 0 : -1}
              @click=${(event: MouseEvent) => this.#onClick(event, tab)}
            >
              ${tab}
            </button>
          `,
        )}
      </div>
      <div id="tab-content" role="tabpanel" tabindex="0" aria-labelledby="tab-${openTab}">
        ${this.#contents.get(openTab)}
      </div>
    `;
  }

  #onTabChange(): void {
    if (!this.#contents.has(openTab)) void this.#load(openTab);
    this.querySelector('#tab-content')?.scrollTo(0, 0);
    this.requestUpdate();
  }

  async #load(tab: Tab): Promise<void> {
    this.#contents.set(tab, html`<p class="section muted">Loading…</p>`);
    try {
      this.#contents.set(tab, await LOADERS[tab]!());
    } catch (error) {
      const message = `This tab did not load. Reload the page to try again. ${messageOf(error)}`;
      this.#contents.set(tab, html`<div class="section">${notice('error', message)}</div>`);
    }
    this.requestUpdate();
  }

  /** After a pointer's click the keys are for what it opened: in Learn, the arrows turn the pages. */
  #onClick({ detail: clicks }: MouseEvent, tab: Tab): void {
    showTab(tab);
    if (clicks === 0) return;
    const content = this.querySelector<HTMLElement>('#tab-content')!;
    content.focus({ preventScroll: true });
    // The first key would otherwise draw a ring around the whole panel.
    content.style.outline = 'none';
    content.addEventListener('blur', () => (content.style.outline = ''), { once: true });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const at = TABS.indexOf(openTab);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    const tab = TABS.at(to % TABS.length)!;
    showTab(tab);
    this.querySelector<HTMLElement>(`#tab-${tab}`)!.focus();
  }
}

customElements.define('page-panel', Panel);
