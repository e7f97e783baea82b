// One browser tab's work on one scene.

export type EditSession = {
  /** The id that its edits are saved under. No other tab writes there. */
  id: string;
  /** The id of the saved scene that it began with. */
  base?: string | undefined;
  /** Where the scene came from. `example` is the gallery or a demonstration. */
  origin: 'default' | 'own' | 'link' | 'example';
  /** When it was last saved; 0 until it is. */
  time: number;
  /** Whether it must be saved even with no further edit, as an import must. */
  needsSaving?: boolean;
};

let lastTime = 0;

export function newSession(origin: EditSession['origin'], base?: string): EditSession {
  return { id: uniqueId(), base, origin, time: 0 };
}

/** It starts with the time, which dates even a damaged entry in storage. */
export function uniqueId(): string {
  return `${Date.now()}-${Math.random().toString(36).slice(2, 10)}`;
}

/** The first edit makes any scene the person's own. */
export function isOwn({ origin, time }: EditSession): boolean {
  return origin === 'own' || time > 0;
}

/** The time for a save. Two saves in one millisecond still get their order. */
export function now(): number {
  return (lastTime = Math.max(Date.now(), lastTime + 1));
}
