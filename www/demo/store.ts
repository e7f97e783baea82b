// The way to a demonstration's state, which lives in wasm: commands go in and snapshots come out.

import binary from '../lib/generated-demos/binary.js';
import instantiate, { DemoPlayer, listDemos } from '../lib/generated-demos/vesica.js';
import type {
  Control,
  DemoCommand,
  DemoResponse,
  DemoSnapshot,
  Report,
} from '../lib/generated-demos/vesica.js';
import { loader, unpack } from '../lib/loader.js';

export { listDemos };
export type { Control, DemoCommand, DemoSnapshot, Report };

/** Loads the demonstrations' own module. Wait for it before making a store. */
export const init = loader(() => instantiate({ module_or_path: unpack(binary) }));

export const DEFAULT_DEMO = 'network';

export class DemoStore {
  /** wasm-bindgen frees it once the store has been garbage-collected. */
  readonly player = new DemoPlayer(DEFAULT_DEMO);
  /** Nothing lies over a demonstration's picture. */
  readonly covers: Element[] = [];

  #size = '';
  #snapshot?: DemoSnapshot;
  readonly #listeners = new Set<(response: DemoResponse) => void>();

  /** Carries out a command, or throws an `Error` that says what is wrong with it. */
  dispatch(command: DemoCommand): DemoResponse {
    const response = this.player.dispatch(command);
    if (response.reported) this.#snapshot = undefined;
    if (response.changed) for (const listener of this.#listeners) listener(response);
    return response;
  }

  resize(size: [number, number]): void {
    if (String(size) === this.#size) return;
    this.#size = String(size);
    this.dispatch({ resize: size });
  }

  /** Calls `listener` whenever the picture changes. Returns a function that stops it. */
  subscribe(listener: (response: DemoResponse) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Calls `listener` now, and whenever the snapshot changes, until `signal` aborts. */
  follow(listener: () => void, signal: AbortSignal): void {
    const unsubscribe = this.subscribe(({ reported }) => reported && listener());
    signal.addEventListener('abort', unsubscribe);
    listener();
  }

  /** The facts beside the picture. It is the same object until they change. */
  get snapshot(): DemoSnapshot {
    return (this.#snapshot ??= this.player.snapshot());
  }
}
