// Keeps the scene on screen in the address and on the shelf, and decides which scene to open.
//
// Each stay on a scene writes to an id of its own, which it notes in its entry of the browser's
// history. So no tab or link ever writes over the work of another, and a reload finds its own.

import { decodeLink } from '../../src/generated/vesica.js';
import { store } from '../figure.js';
import { messageOf, toast } from '../ui/notice.js';
import { MAX_LINK, addressWith, linkInAddress, linkOnScreen, unpack } from './links.js';
import * as shelf from './shelf.js';
import type { Origin, Saved } from './shelf.js';

type Stay = {
  /** Where changes are saved. */
  id: string;
  /** The saved scene that it began with. */
  base?: string;
  origin: Origin;
  /** When the scene in the address was last changed; 0 until it is. */
  time: number;
};

export class Keeper {
  /** The page's own scene, for when there is no other. */
  readonly #welcome = store.scene();
  #stay: Stay = { id: shelf.newId(), origin: 'own', time: 0 };
  /** The scene as it was opened or last saved. */
  #link = '';
  /** The address holds a link that did not open, which the next change must not replace. */
  #badAddress = false;
  /** The faults of saved scenes that have been reported. */
  readonly #faults = new Set<string>();
  #dismissOffer?: () => void;
  #warning?: { text: string; dismiss: () => void };

  /** Opens the scene that belongs to the present entry of the history. */
  arrive({ reloaded = false } = {}): void {
    // A reload drops the history's state if the address changed after the reload began.
    const handed = shelf.takeOver<Stay>();
    const known: Stay | undefined = (reloaded && handed) || history.state?.vesica;
    const link = linkInAddress();
    const saved = known && shelf.read(known.id);
    this.#badAddress = false;

    // A change made as the page was left is on the shelf, but may have missed the address.
    if (known && saved && (!link || saved.time >= known.time) && this.#tryOpen(saved)) {
      // Only a reload is sure to be the same tab: a duplicated one has the same history.
      if (reloaded) this.#stay = { ...known, time: saved.time };
    } else if (!link || !this.#openLink(link, known)) {
      this.#openOwn(known?.base ?? '');
    }
    this.#settle();
  }

  /** Follows the browser to another entry of its history, such as a link pasted in the address. */
  navigate(): void {
    if (!history.state?.vesica && [undefined, this.#link].includes(linkInAddress())) {
      this.save();
      this.#writeAddress();
    } else {
      this.#shelve();
      this.arrive();
    }
  }

  /** Opens a saved scene. The one on screen stays on the shelf. */
  restore(saved: Saved): void {
    this.save();
    if (this.#tryOpen(saved)) this.#settle();
  }

  /** Runs `replace`, which brings in other ellipses. Those on screen stay on the shelf. */
  branch(replace: () => void, origin: Origin = 'own'): void {
    this.save();
    replace();
    this.#stay = { id: shelf.newId(), origin, time: 0 };
    this.#dismissOffer?.();
    this.save();
  }

  /** Writes the scene on screen, if it has changed. */
  save(): void {
    if (this.#shelve()) this.#writeAddress();
  }

  /** As the page goes. */
  leave(): void {
    this.#shelve();
    shelf.handOver(this.#stay);
  }

  /** Whether a scene would be lost with the page, being too big for both storage and the address. */
  get isUnkept(): boolean {
    return shelf.refusedLinks().some((link) => link.length > MAX_LINK);
  }

  /** The newest scene of the person's own that can be read. */
  static latestOwn(): Saved | undefined {
    return shelf.list().find((saved) => saved.origin === 'own' && 'json' in unpack(saved));
  }

  #openLink(link: string, known?: Stay): boolean {
    try {
      store.dispatch({ open: decodeLink(link)! });
    } catch (error) {
      toast(`The link did not open: ${messageOf(error)}.`, { tone: 'error' });
      this.#badAddress = true;
      return false;
    }
    // A bookmark of one's own scene is not someone else's link.
    const twin = shelf.list().find((saved) => saved.origin === 'own' && saved.link === link);
    this.#begin(known?.origin ?? twin?.origin ?? 'link', twin?.id);
    return true;
  }

  /** Opens the saved scene `preferred`, or else the newest of the person's own that can be read. */
  #openOwn(preferred: string): void {
    const own = shelf.list().filter(({ origin }) => origin !== 'link');
    const candidates = new Map([shelf.read(preferred) ?? [], own].flat().map((it) => [it.id, it]));
    if ([...candidates.values()].some((saved) => this.#tryOpen(saved))) return;
    store.dispatch({ open: this.#welcome });
    this.#begin('own');
  }

  #tryOpen(saved: Saved): boolean {
    const contents = unpack(saved);
    if ('fault' in contents) {
      const message = `A saved scene did not open: ${contents.fault}. It is still listed under Import.`;
      if (!this.#faults.has(contents.fault)) toast(message, { tone: 'warning' });
      this.#faults.add(contents.fault);
      return false;
    }
    store.dispatch({ open: contents.json });
    this.#begin(saved.origin!, saved.id);
    return true;
  }

  #begin(origin: Origin, base?: string): void {
    this.#stay = { id: shelf.newId(), base, origin, time: 0 };
    this.#link = linkOnScreen();
  }

  /** After a scene is opened. */
  #settle(): void {
    const isWelcome = this.#stay.origin === 'own' && !this.#stay.base && !linkInAddress();
    if (!this.#badAddress) this.#writeAddress({ bare: isWelcome });

    this.#dismissOffer?.();
    if (this.#stay.origin === 'own' || !Keeper.latestOwn()) return;
    const run = () => {
      const own = Keeper.latestOwn();
      if (own) this.restore(own);
    };
    this.#dismissOffer = toast('Your own scene is kept apart from this one.', {
      action: { label: 'Back to my scene', run },
    });
  }

  /** Returns whether there was a change. */
  #shelve(): boolean {
    const link = linkOnScreen();
    if (link === this.#link) return false;
    this.#link = link;
    const { id, origin } = this.#stay;
    const stored = shelf.write(id, origin, link, (this.#stay.time = Date.now()));
    const fits = link.length <= MAX_LINK;
    this.#warn(shortfall(stored, fits));
    return true;
  }

  #writeAddress({ bare = false } = {}): void {
    const address = addressWith(bare || this.#link.length > MAX_LINK ? undefined : this.#link);
    const state = { ...history.state, vesica: this.#stay };
    try {
      history[this.#badAddress ? 'pushState' : 'replaceState'](state, '', address);
      this.#badAddress = false;
    } catch {
      // Some sandboxed frames have no say in their address. The shelf still has the scene.
    }
  }

  /** Says each thing once, and takes it back when it is no longer so. */
  #warn(text?: string): void {
    if (text === this.#warning?.text) return;
    this.#warning?.dismiss();
    this.#warning = text ? { text, dismiss: toast(text, { tone: 'warning' }) } : undefined;
  }
}

/** What a person should know of where the scene could not be kept. */
function shortfall(stored: boolean, fits: boolean): string | undefined {
  if (stored) {
    return fits ? undefined : 'This scene is saved in this browser, but is too big for a link.';
  }
  if (!fits) {
    return 'This scene is too big for a link, and the browser could not save it. Export it as a file to keep it.';
  }
  // Whoever blocks storage knows that they do, and loses nothing while the address has the scene.
  return shelf.isOpen()
    ? 'The browser has no room to save this scene, so only the address holds it. Saved scenes can be deleted under Import.'
    : undefined;
}
