// Keeps the moment on screen in the address, so that a reload or a copied address returns to it.

import type { DemoStore } from '../../demo/store.js';
import { linkInAddress, sessionInHistory, writeAddress } from '../storage/address.js';
import { persistence } from '../storage/persistence.js';
import { demoInAddress } from './follow.js';

/** How long a moment must stay on screen. It also keeps within Safari's 100 new addresses in 30 s. */
const PAUSE_MS = 400;

/** Runs until `signal` aborts, and then puts the scene's own link back. */
export function keepInAddress(demo: DemoStore, signal: AbortSignal): void {
  let timer: number | undefined;

  function write(): void {
    const link = demo.player.link();
    if (link !== linkInAddress()) writeAddress(link, sessionInHistory());
  }

  demo.follow(() => {
    clearTimeout(timer);
    if (!demo.snapshot.busy) timer = setTimeout(write, PAUSE_MS);
  }, signal);
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    if (demoInAddress()) persistence.writeAddress();
  });
}
