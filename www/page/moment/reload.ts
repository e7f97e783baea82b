// What the page hands to itself across a reload, in `sessionStorage`.

import { MAX_LINK } from '../storage/address.js';
import { ignoreErrors } from '../storage/ignore-errors.js';
import { type LeftScene, persistence } from '../storage/persistence.js';
import { type Entry, leftEntries, noteLeaving } from './history.js';

/** `key` is that of the entry that was on screen. */
type Note = { key?: string; entries: [string, Entry][]; left?: LeftScene };

const STORAGE_KEY = 'vesica.handover';

/** Whether the browser has moved to another entry while the page was starting. */
let hasMoved = false;
addEventListener('popstate', () => (hasMoved = true), { once: true });

/**
 * After a reload, takes over what the last page knew, and returns the key of the entry that it showed.
 * Only a reload is sure to be the same tab: a duplicated one has the same history and storage.
 */
export function takeOver(): string | undefined {
  const note = ignoreErrors((): Note => JSON.parse(sessionStorage.getItem(STORAGE_KEY)!));
  ignoreErrors(() => sessionStorage.removeItem(STORAGE_KEY));
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (!note || navigation?.type !== 'reload') return undefined;
  for (const [key, entry] of note.entries) leftEntries.set(key, entry);
  persistence.left = note.left;
  return hasMoved ? undefined : note.key;
}

export function handOver(): void {
  const key = noteLeaving();
  const note: Note = { key, entries: [...leftEntries], left: persistence.left };
  // A scene whose link is too long is read from storage. The one on screen may not be there yet.
  const write = (exception?: string) => {
    const withoutLongLinks = (_: string, value: unknown) =>
      typeof value === 'string' && value.length > MAX_LINK && value !== exception
        ? undefined
        : value;
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(note, withoutLongLinks));
    return true;
  };
  if (!ignoreErrors(() => write(persistence.link))) ignoreErrors(write);
}
