// The scene in the browser's address. Here a link is the part `scene=…` of a URL's fragment.

import { toast } from '../common/notice.js';
import type { EditSession } from './session.js';

/** The longest link that goes in an address. Safari has the lowest limit, about 80,000. */
export const MAX_LINK = 64_000;

const isScene = (part: string) => part.startsWith('scene=');
const parts = () => location.hash.slice(1).split('&').filter(Boolean);

/** Set while the address holds a link that did not open, which the next change must not replace. */
let dismissBadLink: (() => void) | undefined;

export function linkInAddress(): string | undefined {
  return parts().find(isScene);
}

export function sessionInHistory(): EditSession | undefined {
  return history.state?.vesica;
}

/** The present address with another link in it, or with none. */
export function addressWith(link: string | undefined): string {
  const url = new URL(location.href);
  url.hash = [...(link ? [link] : []), ...parts().filter((part) => !isScene(part))].join('&');
  return url.href;
}

export function writeAddress(link: string | undefined, session: EditSession | undefined): void {
  const address = addressWith(link && link.length <= MAX_LINK ? link : undefined);
  try {
    history[dismissBadLink ? 'pushState' : 'replaceState'](
      { ...history.state, vesica: session },
      '',
      address,
    );
  } catch {
    // Some sandboxed frames may not change their address. The scene is still in storage.
  }
  clearBadLink();
}

export function reportBadLink(cause: string): void {
  dismissBadLink = toast(`The link did not open: ${cause}.`, { tone: 'error' });
}

export function clearBadLink(): void {
  dismissBadLink?.();
  dismissBadLink = undefined;
}

/** Whether addresses on this site mean nothing on another computer. */
export function isLocal(): boolean {
  return ['', 'localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
}
