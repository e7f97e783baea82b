// When to save: after a change has come to rest, and as the page is left.

import { store } from '../figure.js';
import type { Keeper } from './keeper.js';

/** How long a scene must stay the same. It also keeps within Safari's 100 new addresses in 30 s. */
const REST_MS = 400;
/** After this long without a save, a finished edit is saved at once. */
const IDLE_MS = 1000;
/** Saving more ellipses than this could be felt, so it always waits for a rest. */
const LIGHT_SCENE = 1000;

export function autosave(keeper: Keeper): void {
  let timer: number | undefined;
  let [saved, seen] = [signature(), ''];
  let savedAt = -Infinity;

  function save(): void {
    if (signature() === saved) return;
    [saved, savedAt] = [signature(), performance.now()];
    keeper.save();
  }

  function check(): void {
    timer = undefined;
    // The end of the gesture starts the timer again.
    if (store.snapshot.busy) return;
    const before = seen;
    seen = signature();
    if (seen === before) save();
    else if (seen !== saved) timer = setTimeout(check, REST_MS);
  }

  store.subscribe(({ settled }) => {
    timer ??= setTimeout(check, REST_MS);
    if (!settled || performance.now() - savedAt < IDLE_MS) return;
    // Later, because the keeper itself may be half way through opening a scene.
    queueMicrotask(() => store.snapshot.count <= LIGHT_SCENE && !store.snapshot.busy && save());
  });

  addEventListener('popstate', () => keeper.navigate());
  // Phones may close a page with no event after the one that hides it.
  document.addEventListener('visibilitychange', save);
  addEventListener('beforeunload', (event) => {
    save();
    if (keeper.isUnkept) event.preventDefault();
  });
}

/** Changes whenever the scene does, and costs the same at any size. */
function signature(): string {
  const { revision, method, m, layers, step, view } = store.snapshot;
  return [revision, method, m, layers, step, view].join(';');
}
