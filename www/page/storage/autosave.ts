// When to save: once changes have paused, and as the page is left.

import { store } from '../figure.js';
import { MAX_LINK } from './address.js';
import { LIGHT_SCENE, persistence } from './persistence.js';
import { refusedLinks } from './saved-scenes.js';

/** How long a scene must stay the same. It also keeps within Safari's 100 new addresses in 30 s. */
const PAUSE_MS = 400;
/** After this long without a save, a finished edit of a light scene is saved at once. */
const IDLE_MS = 1000;

export function autosave(): void {
  let timer: number | undefined;
  const revision = () => store.snapshot.sceneRevision;
  let [saved, seen] = [revision(), -1];
  let savedAt = -Infinity;

  function save(): void {
    if (revision() === saved) return;
    [saved, savedAt] = [revision(), performance.now()];
    persistence.save();
  }

  function check(): void {
    timer = undefined;
    // The end of the gesture starts the timer again.
    if (store.snapshot.busy) return;
    const before = seen;
    seen = revision();
    if (seen === before) save();
    else if (seen !== saved) timer = setTimeout(check, PAUSE_MS);
  }

  store.subscribe(({ committed }) => {
    timer ??= setTimeout(check, PAUSE_MS);
    if (!committed || performance.now() - savedAt < IDLE_MS) return;
    // Not at once, because a scene that is being opened may not have its session yet.
    queueMicrotask(() => store.snapshot.count <= LIGHT_SCENE && !store.snapshot.busy && save());
  });

  // Phones may close a page with no event after the one that hides it.
  document.addEventListener('visibilitychange', save);
  addEventListener('beforeunload', (event) => {
    save();
    // Such a scene is in neither storage nor the address.
    if (refusedLinks().some((link) => link.length > MAX_LINK)) event.preventDefault();
  });
}
