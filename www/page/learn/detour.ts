// A visit to a prepared scene, and the way back to the person's own. After a reload, the page's
// keeper offers that way instead.

import { sceneToJSON } from '../../src/formats.js';
import type { SceneInput } from '../../src/index.js';
import { store } from '../figure.js';
import { openApart } from '../keep/index.js';

/** The person's scene in JSON. */
let home: string | undefined;

export function isOnDetour(): boolean {
  return home !== undefined;
}

/** Shows `scene`, as one undo step. */
export function takeDetour(scene: SceneInput): void {
  home ??= store.scene();
  openApart(sceneToJSON(scene), { prepared: true });
}

export function comeHome(): void {
  if (home) openApart(home);
  home = undefined;
}
