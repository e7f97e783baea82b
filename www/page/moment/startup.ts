// Decides what to show: when the page loads, and when the browser moves in its history.

import { messageOf } from '../../lib/message-of.js';
import { toast } from '../common/notice.js';
import { store } from '../figure.js';
import { findCard, openCard } from '../learn/cards.js';
import { persistence } from '../storage/persistence.js';
import * as storage from '../storage/saved-scenes.js';
import { type EditSession, isOwn, newSession } from '../storage/session.js';
import { moveTo, noteLeaving, presentEntry, reportBadLink } from './history.js';
import { type Moment, readLink } from './moment.js';
import { handOver, takeOver } from './reload.js';
import { letScenesOpenTabs, showMoment } from './screen.js';

type Entry = ReturnType<typeof presentEntry>;

/** A message names no more of a link's parts than this. */
const MAX_NAMED = 3;

/** The faults of saved scenes that have been reported. */
const reported = new Set<string>();

export async function openFirstMoment(): Promise<void> {
  persistence.start();
  const reloadedKey = takeOver();
  const entry = presentEntry(reloadedKey);
  const isResumed = reloadedKey !== undefined && entry.key === reloadedKey;
  addEventListener('pagehide', handOver);
  addEventListener('popstate', () => {
    noteLeaving();
    const next = presentEntry();
    void moveTo(next.key, () => showEntry(next, sessionToResume(next)));
  });
  await moveTo(entry.key, () =>
    showEntry(entry, isResumed ? entry.session : sessionToResume(entry)),
  );
  store.dispatch('forgetHistory');
  letScenesOpenTabs();
}

/** No other tab writes to the sessions of the scene on screen and of the one that was left for it. */
function sessionToResume({ session }: Entry): EditSession | undefined {
  return [persistence.session, persistence.left?.session].find((it) => it?.id === session?.id);
}

/** The entry's scene gets a new edit session, unless there is a `resumed` one. */
async function showEntry(entry: Entry, resumed?: EditSession): Promise<void> {
  const link = entry.moment ? undefined : readLink(entry.fragment);
  const moment = entry.moment ?? link!.moment;
  const onFault = (cause: string) => reportBadLink(`Part of the link did not open: ${cause}.`);
  const keepsScene = persistence.isOpen && !entry.session && isForSceneOnScreen(moment);
  if (keepsScene || (await openScene(moment, entry.session, resumed))) {
    // A jump to an anchor leaves the screen as it is.
    if (!keepsScene || Object.keys(moment).length > 0) showMoment(moment, onFault);
    link?.faults.slice(0, MAX_NAMED).forEach(onFault);
    if (link?.unknown.length) {
      const names = link.unknown.slice(0, MAX_NAMED).join(', ');
      toast(`The link opened, but this page does not know what it means by ${names}.`);
    }
  } else showMoment({}, onFault);
}

/** A link with no scene, such as one to a demonstration, leaves the scene as it would be with no link. */
function isForSceneOnScreen({ scene, card }: Moment): boolean {
  return scene ? scene === persistence.link : !findCard(card);
}

/** Returns false if the moment's link did not open, and so the person's own scene is on screen instead. */
async function openScene({ scene, card }: Moment, session?: EditSession, resumed?: EditSession) {
  const saved = session && (await storage.read(session.id));
  // The scene may have been edited since, under another entry or as the page was left.
  const isSavedNewer = saved && (!scene || saved.time > session.time);
  if (isSavedNewer && openSaved(saved, resumed)) return true;
  if (resumed && resumed === persistence.session && scene === persistence.link) return true;
  if (scene && openLink(scene, resumed ?? successorOf(session))) return true;
  const example = scene || session?.base ? undefined : findCard(card);
  if (example) openCard(example);
  else await openOwn(session?.base);
  return !scene;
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
    reportBadLink(`The link did not open: ${messageOf(error)}.`);
    return false;
  }
}

/**
 * Opens the saved scene `preferred`, or else the newest of the person's own that can be read, or else
 * the page's default scene.
 */
async function openOwn(preferred?: string): Promise<void> {
  const own = (await storage.list()).filter(({ origin }) => origin !== 'link');
  for (const id of [preferred, ...own.map((it) => it.id)]) {
    const saved = id && (await storage.read(id));
    if (saved && openSaved(saved)) return;
  }
  persistence.open(undefined, newSession('default'));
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
