// When to save edits and record the moment: once changes have paused, and as the page is left.

import { store } from '../figure.js';
import { onMomentChange } from '../moment/changes.js';
import { recordMoment } from '../moment/history.js';
import { panelMoment } from '../moment/screen.js';
import { onTabChange } from '../tabs.js';
import { MAX_LINK } from './address.js';
import { LIGHT_SCENE, persistence } from './persistence.js';
import { unwrittenIds } from './saved-scenes.js';

/** How long a moment must stay the same. It also keeps within Safari's 100 new addresses in 30 s. */
const PAUSE_MS = 400;
/** After this long without one, a finished edit of a light scene is saved at once. */
const IDLE_MS = 1000;

export function autosave(): void {
  let timer: number | undefined;
  const summary = () => JSON.stringify([store.snapshot.sceneRevision, panelMoment()]);
  let seen = summary();
  let editedAt = -Infinity;

  const save = () => recordMoment();
  const saveAtRest = () => void (timer ??= setTimeout(check, PAUSE_MS));

  function check(): void {
    timer = undefined;
    // The end of the gesture starts the timer again.
    if (store.snapshot.busy) return;
    const before = seen;
    seen = summary();
    if (seen === before) save();
    else saveAtRest();
  }

  onTabChange(saveAtRest);
  onMomentChange(saveAtRest);
  store.subscribe(({ committed }) => {
    saveAtRest();
    if (!committed || performance.now() - editedAt < IDLE_MS) return;
    editedAt = performance.now();
    // Not at once, because the command may be only the first of several that open a scene.
    queueMicrotask(() => store.snapshot.count <= LIGHT_SCENE && !store.snapshot.busy && save());
  });
  saveAtRest();

  // A run that is playing never rests. The focus leaves the page when someone goes to copy the address.
  addEventListener('blur', save);
  // Phones may close a page with no event after the one that hides it.
  document.addEventListener('visibilitychange', save);
  addEventListener('beforeunload', (event) => {
    save();
    const { session, link } = persistence;
    const isInAddress = (id: string) => id === session.id && link.length <= MAX_LINK;
    if (!unwrittenIds().every(isInAddress)) event.preventDefault();
  });
}
