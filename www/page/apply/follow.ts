// The ways into the Apply tab from the rest of the page. Unlike the tab, this loads with the page.

import { toast } from '../common/notice.js';
import { store } from '../figure.js';
import type { DemoMoment, OnFault } from '../moment/moment.js';
import { showTab } from '../tabs.js';

type Dialogs = Record<'export' | 'share' | 'embed', () => void>;

/** While a demonstration is on screen, the header's buttons open these. */
export let demoDialogs: Dialogs | undefined;

export function setDemoDialogs(dialogs: Dialogs | undefined): void {
  demoDialogs = dialogs;
}

/** A demonstration's state, and whether it plays. */
export type Run = { demo: string; playing?: boolean };

type Player = { readonly run: Run; open(run: Run, onFault: OnFault): void };

/** The tab, once it has loaded. */
let player: Player | undefined;
/** What was asked for before that. */
let waiting: [Run, OnFault] | undefined;
/** The state in which each demonstration was left, by its name. */
const leftStates = new Map<string, string>();

/** The tab calls this once it has loaded. */
export function connectPlayer(loaded: Player): void {
  player = loaded;
  if (waiting) player.open(...waiting);
}

export function demosOnScreen(): DemoMoment & Partial<Run> {
  return { ...(player?.run ?? waiting?.[0]), otherDemos: [...leftStates.values()] };
}

/** The demonstrations that the moment does not name stay as they are. */
export function restoreDemos(moment: DemoMoment & Partial<Run>, onFault: OnFault): void {
  const { demo, playing, otherDemos = [] } = moment;
  if (!demo) return;
  for (const state of [...otherDemos, demosOnScreen().demo]) {
    if (state) leftStates.set(state.split(' ', 1)[0], state);
  }
  if (player) player.open({ demo, playing }, onFault);
  else waiting = [{ demo, playing }, onFault];
}

export function showDemo(state: string): void {
  // A scene that stands at a step of the lesson would bring the Learn tab back.
  store.dispatch({ setStep: null });
  restoreDemos({ demo: state }, (cause) =>
    toast(`The demonstration did not open: ${cause}.`, { tone: 'error' }),
  );
  showTab('Apply');
}

/** Shows a demonstration as it was left. */
export function resumeDemo(name: string): void {
  showDemo(leftStates.get(name) ?? name);
}
