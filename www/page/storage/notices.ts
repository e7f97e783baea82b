// What the page tells a person about where their scene is saved.

import { toast } from '../common/notice.js';
import * as storage from './saved-scenes.js';

let warning: { text: string; dismiss: () => void } | undefined;

/** Shows each warning once, and withdraws it when it no longer applies. */
export function warnOfLimits(stored: boolean, fitsInLink: boolean): void {
  const text = limitReached(stored, fitsInLink);
  if (text === warning?.text) return;
  warning?.dismiss();
  warning = text ? { text, dismiss: toast(text, { tone: 'warning' }) } : undefined;
}

function limitReached(stored: boolean, fitsInLink: boolean): string | undefined {
  if (!fitsInLink) {
    return stored
      ? 'This scene is saved in this browser, but is too big for a link.'
      : 'This scene is too big for a link, and the browser could not save it. Export it as a file to keep it.';
  }
  // A person who blocks storage needs no warning, since the address still has the scene.
  if (stored || !storage.isAvailable()) return undefined;
  return 'The browser has no room to save this scene, so only the address holds it. Saved scenes can be deleted under Import.';
}
