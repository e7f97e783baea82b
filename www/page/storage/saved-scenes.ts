// The scenes saved in this browser, one to a key of `localStorage`. docs/formats.md gives the format.

import { linkToJSON } from '../../lib/scene.js';
import { ignoreErrors } from './ignore-errors.js';

/** `link` is a scene from a link or the gallery. Those never displace a person's own. */
export type Origin = 'own' | 'link';

export type SavedScene = {
  id: string;
  /** In milliseconds since 1970. */
  time: number;
  /** As it is stored. */
  text: string;
} & ({ origin: Origin; link: string } | { origin?: undefined; fault: string });

/** One tab's work on one scene. */
export type EditSession = {
  /** Where changes are saved. */
  id: string;
  /** The saved scene that it began with. */
  base?: string;
  origin: Origin;
  /** When it was last saved; 0 until it is. */
  time: number;
};

const PREFIX = 'vesica.scene.';
const VERSION = 1;
/** How many scenes of each origin are kept. */
const CAPACITY = 20;

/** What storage refused. It lasts as long as the page. */
const refused = new Map<string, string>();

let lastTime = 0;

export function newSession(origin: Origin, base?: string): EditSession {
  // No other tab will pick this id. It starts with the time, which dates even a damaged entry.
  const id = `${Date.now()}-${Math.random().toString(36).slice(2, 10)}`;
  return { id, base, origin, time: 0 };
}

/** The time for a save. Two saves in one millisecond still get their order. */
export function now(): number {
  return (lastTime = Math.max(Date.now(), lastTime + 1));
}

export function read(id: string): SavedScene | undefined {
  const text = refused.get(id) ?? ignoreErrors(() => localStorage.getItem(PREFIX + id));
  return typeof text === 'string' ? parseEntry(id, text) : undefined;
}

/** Newest first. */
export function list(): SavedScene[] {
  const stored = (ignoreErrors(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));
  const all = [...new Set([...stored, ...refused.keys()])].flatMap((id) => read(id) ?? []);
  all.sort((a, b) => b.time - a.time);
  return all;
}

/** The newest scene of the person's own that can be read. */
export function latestOwn(): SavedScene | undefined {
  return list().find((saved) => saved.origin === 'own' && 'json' in unpack(saved));
}

/** The saved scene in JSON, or why it cannot be read. */
export function unpack(saved: SavedScene): { json: string } | { fault: string } {
  if (!saved.origin) return saved;
  try {
    const json = linkToJSON(saved.link);
    return json ? { json } : { fault: 'it is damaged' };
  } catch (error) {
    return { fault: faultOf(error) };
  }
}

/** Why a saved link did not open. The error's own message would advise asking the link's sender. */
export function faultOf(error: unknown): string {
  return String(error).includes('newer Vesica') ? 'it is from a newer Vesica' : 'it is damaged';
}

/** Returns whether the scene will outlast the page. No other is ever removed for lack of room. */
export function write(id: string, origin: Origin, link: string, time: number): boolean {
  const text = JSON.stringify({ version: VERSION, time, origin, link });
  try {
    const isNew = localStorage.getItem(PREFIX + id) === null;
    localStorage.setItem(PREFIX + id, text);
    refused.delete(id);
    if (isNew) trim(origin, id);
    return true;
  } catch {
    refused.set(id, text);
    return false;
  }
}

export function remove(id: string): void {
  refused.delete(id);
  ignoreErrors(() => localStorage.removeItem(PREFIX + id));
}

/** Whether the browser lets the page read its storage at all. */
export function isAvailable(): boolean {
  return ignoreErrors(() => localStorage.length) !== undefined;
}

/** The links of the scenes that storage refused. */
export function refusedLinks(): string[] {
  return [...refused.values()].map((text) => JSON.parse(text).link);
}

function trim(origin: Origin, keep: string): void {
  const others = list().filter((saved) => saved.origin === origin && saved.id !== keep);
  for (const { id } of others.slice(CAPACITY - 1)) remove(id);
}

function parseEntry(id: string, text: string): SavedScene {
  const { version, time, origin, link } = ignoreErrors(() => JSON.parse(text)) ?? {};
  const head = { id, text, time: Number.isFinite(time) ? time : Number.parseInt(id) || 0 };
  if (version > VERSION) return { ...head, fault: 'it is from a newer Vesica' };
  const whole = version === VERSION && ['own', 'link'].includes(origin) && typeof link === 'string';
  return whole ? { ...head, origin, link } : { ...head, fault: 'it is damaged' };
}
