// The scenes saved in this browser, one to a key of `localStorage`. docs/formats.md gives the format.

/** `link` is a scene from a link or the gallery. Those never push a person's own off the shelf. */
export type Origin = 'own' | 'link';

export type Saved = {
  id: string;
  /** In milliseconds since 1970. */
  time: number;
  /** As it is stored. */
  text: string;
} & ({ origin: Origin; link: string } | { origin?: undefined; fault: string });

const PREFIX = 'vesica.scene.';
const VERSION = 1;
/** How many scenes of each origin are kept. */
export const CAPACITY = 20;

/** What storage refused. It lasts as long as the page. */
const refused = new Map<string, string>();

/** An id that no other tab will pick. It starts with the time, which dates even a damaged entry. */
export function newId(): string {
  return `${Date.now()}-${Math.random().toString(36).slice(2, 10)}`;
}

export function read(id: string): Saved | undefined {
  const text = refused.get(id) ?? attempt(() => localStorage.getItem(PREFIX + id));
  return typeof text === 'string' ? unwrap(id, text) : undefined;
}

/** Newest first. */
export function list(): Saved[] {
  const stored = (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));
  const all = [...new Set([...stored, ...refused.keys()])].flatMap((id) => read(id) ?? []);
  all.sort((a, b) => b.time - a.time);
  return all;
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
  attempt(() => localStorage.removeItem(PREFIX + id));
}

/** Whether the browser lets the page read its storage at all. */
export function isOpen(): boolean {
  return attempt(() => localStorage.length) !== undefined;
}

/** The links of the scenes that storage refused. */
export function refusedLinks(): string[] {
  return [...refused.values()].map((text) => JSON.parse(text).link);
}

function trim(origin: Origin, keep: string): void {
  const others = list().filter((saved) => saved.origin === origin && saved.id !== keep);
  for (const { id } of others.slice(CAPACITY - 1)) remove(id);
}

function unwrap(id: string, text: string): Saved {
  const { version, time, origin, link } = attempt(() => JSON.parse(text)) ?? {};
  const head = { id, text, time: Number.isFinite(time) ? time : Number.parseInt(id) || 0 };
  if (version > VERSION) return { ...head, fault: 'it is from a newer Vesica' };
  const whole = version === VERSION && ['own', 'link'].includes(origin) && typeof link === 'string';
  return whole ? { ...head, origin, link } : { ...head, fault: 'it is damaged' };
}

/** Where storage is blocked, even naming `localStorage` throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
