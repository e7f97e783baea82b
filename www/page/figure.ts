// The page's one figure, and how components follow it.

import '../element/index.js';
import { cancelFrame, nextFrame } from '../element/frame.js';
import { pageFunctions } from '../element/page-store.js';
import { type Command, type Snapshot, storeOf } from '../element/store.js';
import { messageOf } from '../lib/message-of.js';
import { Component } from './common/component.js';
import { toast } from './common/notice.js';

export type { Snapshot };

export const figure = document.querySelector('vesica-figure')!;
export const store = storeOf(figure);
export const figureTools = pageFunctions(store);

export function shownTheme(): 'light' | 'dark' {
  // Both are "#rrggbb", which sorts by red. The ink is the paler one in a dark theme.
  return store.snapshot.ink > store.snapshot.paper ? 'dark' : 'light';
}

/** Carries out a command, and shows the reason if the figure refuses it. */
export function attempt(command: Command): void {
  try {
    store.dispatch(command);
  } catch (error) {
    toast(messageOf(error), { tone: 'error' });
  }
}

/** A component that follows the figure for as long as it is in the document. */
export abstract class FigureView extends Component {
  #watched: unknown[] = [];
  #unsubscribe?: () => void;

  /**
   * The values that this view shows. It renders again, at most once a frame, when one of them is no
   * longer identical: so join a list into a string, or give `[snapshot]` to follow every change.
   */
  protected abstract watch(snapshot: Snapshot): unknown[];

  override connectedCallback(): void {
    super.connectedCallback();
    // Taking a snapshot solves the scene, and pointer events can come faster than frames.
    this.#unsubscribe = store.subscribe(() => nextFrame(this.#checkForChange));
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
    cancelFrame(this.#checkForChange);
  }

  protected override update(changed: Map<PropertyKey, unknown>): void {
    this.#watched = this.watch(store.snapshot);
    super.update(changed);
  }

  readonly #checkForChange = () => {
    const [now, before] = [this.watch(store.snapshot), this.#watched];
    if (now.length !== before.length || now.some((value, i) => !Object.is(value, before[i]))) {
      this.requestUpdate();
    }
  };
}
