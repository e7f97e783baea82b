// A visit to a prepared scene, and the way back to the person's own.

import { sceneToJSON } from '../../src/formats.js';
import type { SceneInput } from '../../src/index.js';
import { store } from '../figure.js';

const KEY = 'vesica:before-detour';

/** The person's scene in JSON. The page saves the prepared one, so this must outlast a reload too. */
let home = withStorage((storage) => storage.getItem(KEY)) ?? undefined;

export function isOnDetour(): boolean {
  return home !== undefined;
}

/** Shows `scene`, as one undo step. */
export function takeDetour(scene: SceneInput): void {
  const own = home ?? store.scene();
  store.dispatch({ open: sceneToJSON(scene) });
  home = own;
  withStorage((storage) => storage.setItem(KEY, own));
}

export function comeHome(): void {
  const own = home;
  home = undefined;
  withStorage((storage) => storage.removeItem(KEY));
  if (own) store.dispatch({ open: own });
}

/** Storage may be forbidden or full. The way back then lasts as long as the page. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
