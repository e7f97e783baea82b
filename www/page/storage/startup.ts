// Decides which scene to open: when the page loads, and when the browser moves in its history.

import { messageOf } from '../../lib/message-of.js';
import { demoInAddress, showDemo } from '../apply/follow.js';
import { toast } from '../common/notice.js';
import { figureTools, store } from '../figure.js';
import {
  MAX_LINK,
  clearBadLink,
  linkInAddress,
  reportBadLink,
  sessionInHistory,
  writeAddress,
} from './address.js';
import { persistence } from './persistence.js';
import { carryOver } from './reload.js';
import * as storage from './saved-scenes.js';
import { type EditSession, isOwn, newSession } from './session.js';

/** An entry of the browser's history, with the session that last showed it. */
type HistoryEntry = ReturnType<typeof presentEntry>;

/** The faults of saved scenes that have been reported. */
const reported = new Set<string>();

export async function openFirstScene(): Promise<void> {
  const { session, left, link } = beforeReload();
  persistence.start();
  persistence.left = left;
  if (session && link && openLink(link, session)) {
    persistence.writeAddress();
    persistence.save();
  } else await openHistoryEntry({ ...presentEntry(), ...(session && { session }) }, session);
  store.dispatch('forgetHistory');

  // Storage answers late, so each move in the history waits for the one before.
  let navigation = Promise.resolve();
  addEventListener('popstate', () => {
    persistence.saveEdits();
    const entry = presentEntry();
    navigation = navigation.then(() => onNavigation(entry));
  });
}

/** What this tab had on screen. A reload may miss the last change of the address, but not these. */
function beforeReload() {
  const state = carryOver('editing', () => {
    persistence.save();
    const { session, left } = persistence;
    const needsSaving = storage.unwrittenIds().includes(session.id);
    const leftLink = left?.link && left.link.length <= MAX_LINK ? left.link : undefined;
    return { session: { ...session, needsSaving }, left: left && { ...left, link: leftLink } };
  });
  // Apart from the rest, since it may be too long for the browser to hold.
  return { ...state, link: carryOver('link', () => persistence.link) };
}

/** Read it at once: an autosave may write to the address while storage is being asked. */
function presentEntry() {
  const demo = demoInAddress();
  // A link to a demonstration is for the Apply tab, and leaves the scene as it would be with no link.
  return { demo, link: demo ? undefined : linkInAddress(), session: sessionInHistory() };
}

async function onNavigation(entry: HistoryEntry): Promise<void> {
  const { demo, link, session } = entry;
  if (demo) return showDemo(demo);
  // An entry with no scene of its own, such as a jump to an anchor, keeps the scene on screen.
  if (!session && [undefined, figureTools.link()].includes(link)) {
    return persistence.writeAddress();
  }
  await openHistoryEntry(entry);
}

/** A new session starts from the entry's scene, unless there is a `resumed` one. */
async function openHistoryEntry({ link, session }: HistoryEntry, resumed?: EditSession) {
  const saved = session && (await storage.read(session.id));
  clearBadLink();
  // An edit made as the page was left is in storage, but may have missed the address.
  const isSavedNewer = saved && (!link || saved.time > session.time);
  if (isSavedNewer && openSaved(saved, resumed)) return persistence.writeAddress();
  if (link && openLink(link, successorOf(session))) return persistence.writeAddress();
  const hasOwn = await openOwn(session?.base);
  // A link that did not open stays in the address. The page's default scene needs none.
  if (link) return;
  if (hasOwn) persistence.writeAddress();
  else writeAddress(undefined, persistence.session);
}

/** A new session for the scene of an earlier one, or for a link that this tab has not seen. */
function successorOf(session?: EditSession): EditSession {
  if (!session) return newSession('link');
  const base = session.time > 0 ? session.id : session.base;
  return newSession(isOwn(session) ? 'own' : session.origin, base);
}

function openLink(link: string, session: EditSession): boolean {
  try {
    persistence.open(link, session);
    return true;
  } catch (error) {
    reportBadLink(messageOf(error));
    return false;
  }
}

/**
 * Opens the saved scene `preferred`, or else the newest of the person's own that can be read. If there
 * is none, it opens the page's default scene and returns false.
 */
async function openOwn(preferred?: string): Promise<boolean> {
  const own = (await storage.list()).filter(({ origin }) => origin !== 'link');
  for (const id of [preferred, ...own.map((it) => it.id)]) {
    const saved = id && (await storage.read(id));
    if (saved && openSaved(saved)) return true;
  }
  persistence.open(undefined, newSession('default'));
  return false;
}

function openSaved(saved: storage.SavedScene, session?: EditSession): boolean {
  const fault = persistence.openSaved(saved, session);
  if (fault && !reported.has(fault)) {
    reported.add(fault);
    toast(`A saved scene did not open: ${fault}. It is still listed under Import.`, {
      tone: 'warning',
    });
  }
  return !fault;
}
