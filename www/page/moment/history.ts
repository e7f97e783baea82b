// Keeps the moment on screen in the browser's history: all of it in the state of the present entry, and
// its link in the address.

import { toast } from '../common/notice.js';
import { store } from '../figure.js';
import { MAX_LINK } from '../storage/address.js';
import { persistence } from '../storage/persistence.js';
import { unwrittenIds } from '../storage/saved-scenes.js';
import { type EditSession, uniqueId } from '../storage/session.js';
import { type Moment, foreignParts } from './moment.js';
import { linkToScreen, momentOnScreen } from './screen.js';

/** What one entry of the history showed, and the edit session of its scene. */
export type Entry = { moment: Moment; session: EditSession };

/** `history.state`. It is empty for a link that is new to this tab. Earlier releases wrote only `vesica`. */
type State = { key?: string; moment?: Moment; vesica?: EditSession };

/**
 * The entries as they were when they were left, by key. The browser's own copy may miss the last
 * changes, since it cannot be written once Back or a reload has begun.
 */
export const leftEntries = new Map<string, Entry>();

/** The key of the entry whose moment is on screen. */
let key: string | undefined;
/** How many moves in the history are still to be shown. Until then, the screen is not the present entry's. */
let pendingMoves = 0;
/** The address and the state that were last written, so that the same are not written again. */
let written: string | undefined;
/** While the address holds a link that did not open whole: the state that is on screen instead. */
let stateAfterFault: string | undefined;
const faultMessages: (() => void)[] = [];

/**
 * What is known of the entry that the browser is at. After a reload, give its key: Chromium drops the
 * state of an entry whose address changed as the reload began.
 */
export function presentEntry(
  knownKey?: string,
): Partial<Entry> & { key?: string; fragment: string } {
  const state: State = history.state ?? { key: knownKey };
  const entry = leftEntries.get(state.key!) ?? { moment: state.moment, session: state.vesica };
  return { ...entry, key: state.key, fragment: location.hash.slice(1) };
}

/** Saves any edit, and writes the moment to the present entry, or with `isNew` to a new one. */
export function recordMoment({ isNew = false } = {}): void {
  persistence.save();
  if (pendingMoves > 0) return;
  const state = stateOnScreen();
  if (JSON.stringify(state) === stateAfterFault) return;
  // A link that did not open keeps its entry, so that Back finds it again.
  const adds = isNew || stateAfterFault !== undefined;
  const address = addressWith(isFirstScreen(state.moment) ? undefined : linkToScreen());
  const text = JSON.stringify([address, state]);
  if (text === written && !adds) return;
  const nextKey = (!adds && key) || uniqueId();
  try {
    history[adds ? 'pushState' : 'replaceState']({ ...state, key: nextKey }, '', address);
  } catch {
    // Safari limits the rate, and some sandboxed frames refuse always. The edits are in storage.
    return;
  }
  [key, written, stateAfterFault] = [nextKey, text, undefined];
  leftEntries.delete(key);
}

/** Makes `change` a step in the history, so that Back returns to the moment before it. */
export function asHistoryStep(change: () => void): void {
  recordMoment();
  noteLeaving();
  change();
  recordMoment({ isNew: true });
}

/** Saves any edit, and adds the entry on screen to `leftEntries`. Returns its key if it did. */
export function noteLeaving(): string | undefined {
  persistence.save();
  if (!key || pendingMoves > 0 || stateAfterFault) return undefined;
  const needsSaving = unwrittenIds().includes(persistence.session.id);
  const session = { ...persistence.session, needsSaving };
  leftEntries.set(key, { moment: momentOnScreen(), session });
  return key;
}

let moves = Promise.resolve();

/** Has `show` put the entry with this key on screen. Storage answers late, so each move waits for the last. */
export function moveTo(entryKey: string | undefined, show: () => Promise<void>): Promise<void> {
  pendingMoves++;
  const move = moves.then(async () => {
    dismissFaults();
    [key, written, stateAfterFault] = [entryKey, undefined, undefined];
    await show().finally(() => pendingMoves--);
    if (faultMessages.length > 0) keepBadLink();
    recordMoment();
  });
  moves = move.catch(() => undefined);
  return move;
}

/** Says that the link in the address did not open whole. The message stays until the scene changes. */
export function reportBadLink(message: string): void {
  faultMessages.push(toast(message, { tone: 'error' }));
  if (pendingMoves === 0) keepBadLink();
}

/** The address of what is on screen, unless its scene is too big for a link. The browser's own catches up. */
export function addressToShare(): string | undefined {
  recordMoment();
  const link = linkToScreen();
  return link && addressWith(link);
}

/** The present address with another link in it, or with none. */
function addressWith(link: string | undefined): string {
  const url = new URL(location.href);
  url.hash = [...(link ? [link] : []), ...foreignParts(url.hash.slice(1))].join('&');
  return url.href;
}

function keepBadLink(): void {
  stateAfterFault = JSON.stringify(stateOnScreen());
  persistence.addEventListener('change', dismissFaults, { once: true });
}

function dismissFaults(): void {
  persistence.removeEventListener('change', dismissFaults);
  for (const dismiss of faultMessages.splice(0)) dismiss();
}

function stateOnScreen() {
  const { scene, ...rest } = momentOnScreen();
  const moment: Moment = scene.length <= MAX_LINK ? { scene, ...rest } : rest;
  return { moment, vesica: persistence.session } satisfies State;
}

/** The page as a first visit finds it needs no link. */
function isFirstScreen({ tab }: Moment): boolean {
  const { origin, time } = persistence.session;
  return origin === 'default' && time === 0 && tab === 'Explore' && store.snapshot.view === null;
}
