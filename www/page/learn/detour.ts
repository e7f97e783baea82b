// A visit to a prepared scene, and the way back to the person's own.

import { sceneToJSON } from '../../src/formats.js';
import type { SceneInput } from '../../src/index.js';
import { store } from '../figure.js';
import { openApart } from '../keep/index.js';

const KEY = 'vesica:before-detour';

/** The person's scene in JSON. A reload shows the prepared one again, so this must outlast it. */
let home = withStorage((storage) => storage.getItem(KEY)) ?? undefined;

export function isOnDetour(): boolean {
  return home !== undefined;
}

/** Shows `scene`, as one undo step. */
export function takeDetour(scene: SceneInput): void {
  const own = home ?? store.scene();
  openApart(sceneToJSON(scene), { prepared: true });
  home = own;
  withStorage((storage) => storage.setItem(KEY, own));
}

export function comeHome(): void {
  const own = home;
  home = undefined;
  withStorage((storage) => storage.removeItem(KEY));
  if (own) openApart(own);
}

/** Storage may be forbidden or full. The way back then lasts as long as the page. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
