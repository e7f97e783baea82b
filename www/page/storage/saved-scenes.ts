// The scenes saved in this browser. docs/formats.md gives the format.
//
// Each is one entry of `localStorage`, which can be written even as the page closes. One that is too
// large for that goes to the database. Nothing is ever removed to make room.

import * as database from './database.js';
import { ignoreErrors } from './ignore-errors.js';

/** Earlier releases also saved scenes from links and the gallery, with the origin `link`. */
type Origin = 'own' | 'link';

/** `time` is in milliseconds since 1970. An entry that cannot be read has no origin. */
export type Listing = { id: string; time: number; origin?: Origin | undefined };

/** `text` is the entry as it is stored. */
export type SavedScene = Listing & { text: string } & (
    { origin: Origin; link: string } | { origin?: undefined; fault: string }
  );

const PREFIX = 'vesica.scene.';
const VERSION = 1;
/** `localStorage` holds about five million characters. Longer entries would crowd out the others. */
const MAX_LOCAL = 200_000;

/** The entries that are still being written, or that the browser refused. They last as long as the page. */
const unwritten = new Map<string, string>();

export async function read(id: string): Promise<SavedScene | undefined> {
  const text = readLocal(id) ?? (await database.read(id));
  return text === undefined ? undefined : parseEntry(id, text);
}

/** Newest first. */
export async function list(): Promise<Listing[]> {
  const all = new Map<string, Listing>();
  for (const [id, time] of await database.times()) all.set(id, { id, time, origin: 'own' });
  const localIds = (ignoreErrors(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));
  for (const id of [...localIds, ...unwritten.keys()]) all.set(id, parseEntry(id, readLocal(id)!));
  return [...all.values()].toSorted((a, b) => b.time - a.time);
}

/** Resolves to whether the scene will outlast the page. A small one is written before this returns. */
export async function write(id: string, link: string, time: number): Promise<boolean> {
  const text = JSON.stringify({ version: VERSION, time, origin: 'own', link });
  if (text.length <= MAX_LOCAL && writeLocal(id, text)) {
    unwritten.delete(id);
    void database.remove(id);
    return true;
  }
  unwritten.set(id, text);
  if (!isAvailable() || !(await database.write(id, time, text))) return false;
  // Otherwise a later write or a removal has taken over.
  if (unwritten.get(id) === text) removeLocal(id);
  return true;
}

export function remove(id: string): void {
  removeLocal(id);
  void database.remove(id);
}

/** Whether the browser lets the page read its storage at all. */
export function isAvailable(): boolean {
  return ignoreErrors(() => localStorage.length) !== undefined;
}

/** The ids of the scenes that would not outlast the page if it closed now. */
export function unwrittenIds(): string[] {
  return [...unwritten.keys()];
}

/** Why a saved link did not open. The error's own message would advise asking the link's sender. */
export function faultOf(error: unknown): string {
  return String(error).includes('newer Vesica') ? 'it is from a newer Vesica' : 'it is damaged';
}

function readLocal(id: string): string | undefined {
  return unwritten.get(id) ?? ignoreErrors(() => localStorage.getItem(PREFIX + id)) ?? undefined;
}

function writeLocal(id: string, text: string): boolean {
  try {
    localStorage.setItem(PREFIX + id, text);
    return true;
  } catch {
    return false;
  }
}

function removeLocal(id: string): void {
  unwritten.delete(id);
  ignoreErrors(() => localStorage.removeItem(PREFIX + id));
}

function parseEntry(id: string, text: string): SavedScene {
  const { version, time, origin, link } = ignoreErrors(() => JSON.parse(text)) ?? {};
  const head = { id, text, time: Number.isFinite(time) ? time : Number.parseInt(id) || 0 };
  if (version > VERSION) return { ...head, fault: 'it is from a newer Vesica' };
  const whole = version === VERSION && ['own', 'link'].includes(origin) && typeof link === 'string';
  return whole ? { ...head, origin, link } : { ...head, fault: 'it is damaged' };
}
