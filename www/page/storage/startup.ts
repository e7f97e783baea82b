// Decides which scene to open: when the page loads, and when the browser moves in its history.

import { messageOf } from '../../lib/message-of.js';
import { demoInAddress, showDemo } from '../apply/follow.js';
import { figure, figureTools, store } from '../figure.js';
import { toast } from '../common/notice.js';
import {
  clearBadLink,
  linkInAddress,
  reportBadLink,
  sessionInHistory,
  writeAddress,
} from './address.js';
import { persistence } from './persistence.js';
import { carryOver, reloaded } from './reload.js';
import * as storage from './saved-scenes.js';
import { type EditSession, type SavedScene, newSession } from './saved-scenes.js';

/** The faults of saved scenes that have been reported. */
const reported = new Set<string>();

export function openFirstScene(): void {
  const carried = carryOver('session', () => {
    persistence.saveToStorage();
    return persistence.session;
  });
  // A reload drops the history's state if the address changed after the reload began.
  openHistoryEntry(carried ?? sessionInHistory(), reloaded);
  store.dispatch('forgetHistory');
  persistence.start();
  addEventListener('popstate', onNavigation);
}

function onNavigation(): void {
  const session = sessionInHistory();
  persistence.saveToStorage();
  const demo = demoInAddress();
  if (demo) return showDemo(demo);
  // An entry with no scene of its own, such as a jump to an anchor, keeps the scene on screen.
  if (!session && [undefined, figureTools.link()].includes(linkInAddress())) {
    return persistence.writeAddress();
  }
  openHistoryEntry(session, false);
  persistence.offerOwnScene();
}

/** With `resume`, the entry's session goes on. Otherwise a new one starts from its scene. */
function openHistoryEntry(session: EditSession | undefined, resume: boolean): void {
  // A link to a demonstration is for the Apply tab, and leaves the scene as it would be with no link.
  const link = demoInAddress() ? undefined : linkInAddress();
  const saved = session && storage.read(session.id);
  clearBadLink();
  // A change made as the page was left is in storage, but may have missed the address.
  if (session && saved && (!link || saved.time >= session.time) && openSaved(saved)) {
    if (resume) persistence.begin({ ...session, time: saved.time });
  } else if (!link || !openLink(link, session)) {
    const isDefault = !openOwn(session?.base ?? '');
    // A link that did not open stays in the address. The page's default scene needs none.
    if (link) return;
    if (isDefault) return writeAddress(undefined, persistence.session);
  }
  persistence.writeAddress();
}

function openLink(link: string, session?: EditSession): boolean {
  try {
    store.dispatch({ open: link });
  } catch (error) {
    reportBadLink(messageOf(error));
    return false;
  }
  // A bookmark of one's own scene is not someone else's link.
  const same = storage.list().find((saved) => saved.origin === 'own' && saved.link === link);
  persistence.begin(newSession(session?.origin ?? same?.origin ?? 'link', same?.id));
  return true;
}

/**
 * Opens the saved scene `preferred`, or else the newest of the person's own that can be read. If there
 * is none, it opens the page's default scene and returns false.
 */
function openOwn(preferred: string): boolean {
  const own = storage.list().filter(({ origin }) => origin !== 'link');
  if ([storage.read(preferred) ?? [], own].flat().some(openSaved)) return true;
  figure.reset();
  persistence.begin(newSession('own'));
  return false;
}

function openSaved(saved: SavedScene): boolean {
  const fault = persistence.openSaved(saved);
  if (fault && !reported.has(fault)) {
    reported.add(fault);
    toast(`A saved scene did not open: ${fault}. It is still listed under Import.`, {
      tone: 'warning',
    });
  }
  return !fault;
}
