// When to save: once changes have paused, and as the page is left.

import { store } from '../figure.js';
import { MAX_LINK } from './address.js';
import { LIGHT_SCENE, persistence } from './persistence.js';
import { unwrittenIds } from './saved-scenes.js';

/** How long a scene must stay the same. It also keeps within Safari's 100 new addresses in 30 s. */
const PAUSE_MS = 400;
/** After this long without one, a finished edit of a light scene is saved at once. */
const IDLE_MS = 1000;

export function autosave(): void {
  let timer: number | undefined;
  const revision = () => store.snapshot.sceneRevision;
  let seen = revision();
  let editedAt = -Infinity;

  const save = () => persistence.save();

  function check(): void {
    timer = undefined;
    // The end of the gesture starts the timer again.
    if (store.snapshot.busy) return;
    const before = seen;
    seen = revision();
    if (seen === before) save();
    else timer = setTimeout(check, PAUSE_MS);
  }

  store.subscribe(({ committed }) => {
    timer ??= setTimeout(check, PAUSE_MS);
    if (!committed || performance.now() - editedAt < IDLE_MS) return;
    editedAt = performance.now();
    // Not at once, because the command may be only the first of several that open a scene.
    queueMicrotask(() => store.snapshot.count <= LIGHT_SCENE && !store.snapshot.busy && save());
  });

  // Phones may close a page with no event after the one that hides it.
  document.addEventListener('visibilitychange', save);
  addEventListener('beforeunload', (event) => {
    save();
    const { session, link = '' } = persistence;
    const isInAddress = (id: string) => id === session.id && link.length <= MAX_LINK;
    if (!unwrittenIds().every(isInAddress)) event.preventDefault();
  });
}
