// The list of scenes saved in this browser.

import { html, nothing } from 'lit';
import { type Scene, linkToJSON } from '../../lib/scene.js';
import { button, iconButton } from '../../ui/button.js';
import { Component } from '../common/component.js';
import { download } from '../common/download.js';
import { icon } from '../../ui/icons.js';
import { notice } from '../common/notice.js';
import { thumbnail } from '../common/thumbnail.js';
import { countOf } from '../common/form.js';
import { persistence } from './persistence.js';
import * as storage from './saved-scenes.js';
import type { SavedScene } from './saved-scenes.js';

/** A thumbnail of more ellipses than this would slow the dialog, and be unreadable. */
const MAX_DRAWN = 200;
/** How many scenes are listed at first, and added at each request for more. */
const PAGE_SIZE = 20;
const THUMBNAIL = { width: 66, height: 44, weight: 0.55 };
const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

type ListEntry = { saved: SavedScene; readable: boolean; title: string; picture?: string };

export class SavedList extends Component {
  /** Unset until storage has answered. */
  #listings?: storage.Listing[];
  #isLoading = true;
  readonly #entries: ListEntry[] = [];
  /** Deleted when the dialog closes, so that a mistake can be undone. */
  readonly #toDelete = new Set<string>();

  override connectedCallback(): void {
    super.connectedCallback();
    void this.#showMore();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const id of this.#toDelete) storage.remove(id);
  }

  protected override render() {
    const blocked =
      'This browser blocks storage, so a scene lasts only in the address, or as a file that you export.';
    return html`<section class="stack" aria-busy=${this.#isLoading}>
      <h3 class="heading">Saved in this browser</h3>
      ${storage.isAvailable() ? nothing : notice('info', blocked)}
      ${
        this.#entries.length > 0 || this.#isLoading
          ? html`<ul class="saved-list">
              ${this.#entries.map((entry) => this.#row(entry))}
            </ul>`
          : html`<p class="muted">Scenes that you change are listed here.</p>`
      }
      ${this.#listings?.length ? button('Show older ones', () => void this.#showMore()) : nothing}
    </section>`;
  }

  async #showMore(): Promise<void> {
    this.#listings ??= await storage.list();
    for (const { id } of this.#listings.splice(0, PAGE_SIZE)) {
      const saved = await storage.read(id);
      if (saved) this.#entries.push(describe(saved));
    }
    this.#isLoading = false;
    this.requestUpdate();
  }

  #row({ saved, readable, title, picture }: ListEntry) {
    const toDelete = this.#toDelete.has(saved.id);
    const toggle = () => {
      this.#toDelete[toDelete ? 'delete' : 'add'](saved.id);
      this.requestUpdate();
    };
    const open = () => {
      this.closest('dialog')!.close();
      persistence.openSaved(saved);
    };
    const downloadText = () => download(`vesica-saved-${saved.id}.txt`, saved.text);
    const when = Number.isNaN(new Date(saved.time).getTime()) ? '' : WHEN.format(saved.time);
    const details = [
      when,
      saved.origin === 'link' && 'from a link or the gallery',
      !readable && 'download it',
    ];
    return html`<li>
      <button
        type="button"
        class="button quiet"
        ?disabled=${toDelete}
        @click=${readable ? open : downloadText}
      >
        <span class="thumbnail">
          ${picture ? html`<img alt="" src=${picture} />` : readable ? nothing : icon('warning')}
        </span>
        <span>${title}<span class="muted">${details.filter(Boolean).join(' · ')}</span></span>
      </button>
      ${iconButton(toDelete ? 'undo' : 'delete', `${toDelete ? 'Keep' : 'Delete'} ${title}`, toggle)}
    </li>`;
  }
}

/** The saved scene in JSON, or why it cannot be read. */
function unpack(saved: SavedScene): { json: string } | { fault: string } {
  if (!saved.origin) return saved;
  try {
    const json = linkToJSON(saved.link);
    return json ? { json } : { fault: 'it is damaged' };
  } catch (error) {
    return { fault: storage.faultOf(error) };
  }
}

function describe(saved: SavedScene): ListEntry {
  const contents = unpack(saved);
  if ('fault' in contents)
    return { saved, readable: false, title: `Not opened: ${contents.fault}` };
  const { ellipses, cuts, method, m } = JSON.parse(contents.json) as Scene;
  const labels = ellipses.flatMap(({ label }) => label?.slice(0, 24) ?? []).slice(0, 3);
  const title = [countOf(ellipses.length), labels.join(', ')].filter(Boolean).join(': ');
  if (ellipses.length > MAX_DRAWN) return { saved, readable: true, title };
  const layers: Scene['layers'] = ['ellipses', 'region', 'bound'];
  return {
    saved,
    readable: true,
    title,
    picture: thumbnail({ ellipses, cuts, method, m, layers }, THUMBNAIL),
  };
}

customElements.define('saved-list', SavedList);
