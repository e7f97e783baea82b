// The ways into the Apply tab from the rest of the page. Unlike the tab, this loads with the page.

import { type Scene, linkToJSON } from '../../lib/scene.js';
import { store } from '../figure.js';
import { linkInAddress } from '../storage/address.js';
import { showTab } from '../tabs.js';

type Dialogs = Record<'export' | 'share' | 'embed', () => void>;

/** While a demonstration is on screen, the header's buttons open these. */
export let demoDialogs: Dialogs | undefined;

export function setDemoDialogs(dialogs: Dialogs | undefined): void {
  demoDialogs = dialogs;
}

/** A state that was asked for before the tab had loaded. */
let waiting: string | undefined;
let open = (state: string): void => void (waiting = state);

/** The state of the demonstration that the address links to, if it does. */
export function demoInAddress(): string | undefined {
  const link = linkInAddress();
  try {
    return link && (JSON.parse(linkToJSON(link)!) as Scene).demo;
  } catch {
    // A damaged link is reported when it is opened as a scene.
    return undefined;
  }
}

export function showDemo(state: string): void {
  // A scene that stands at a step of the lesson would bring the Learn tab back.
  store.dispatch({ setStep: null });
  open(state);
  showTab('Apply');
}

/** The tab calls this once it has loaded. */
export function onDemoRequest(listener: (state: string) => void): void {
  open = listener;
  if (waiting) listener(waiting);
}
