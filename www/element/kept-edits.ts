// Keeps what a person or a script has made of the objects while a step shows others in their place.

import { mergeScene } from '../lib/generated/vesica.js';
import { LIST_NAMES } from './attribute-names.js';
import { type Attributes, textOf } from './attributes.js';
import type { AuthoredScene } from './authored-scene.js';
import type { Snapshot, Store } from './store.js';

/** The figure as it was left: its scene in JSON, and the exercise's ellipse. */
type Edited = { scene: string; attempt: Snapshot['attempt'] };

/** Marked points have no attribute, and come only from a scene. */
const KEPT = [...LIST_NAMES, 'points'];

export class KeptEdits {
  readonly #attributes: Attributes;
  readonly #authored: AuthoredScene;
  readonly #store: Store;
  /** Both are by the source of a list, so steps that give the same list share its edits. */
  readonly #given = new Map<string, AuthoredScene['lists']['ellipses']>();
  readonly #edited = new Map<string, Edited>();
  #isEdited = false;

  constructor(attributes: Attributes, authored: AuthoredScene, store: Store) {
    [this.#attributes, this.#authored, this.#store] = [attributes, authored, store];
    store.subscribe(({ edited, attemptEdited }, quiet) => {
      this.#isEdited ||= !quiet && (edited || attemptEdited);
    });
  }

  /** Call this before the attributes change. */
  save(): void {
    for (const name of LIST_NAMES) this.#given.set(this.#source(name), this.#authored.lists[name]);
    const sources = KEPT.map((name) => this.#source(name));
    const stale = sources.filter((source) => this.#isEdited || this.#edited.has(source));
    this.#isEdited = false;
    if (!stale.length) return;
    const edited = { scene: this.#store.scene(), attempt: this.#store.snapshot.attempt };
    for (const source of stale) this.#edited.set(source, edited);
  }

  /** Brings back the lists that a script gave in place of the present attributes. */
  restoreGiven(): void {
    for (const name of LIST_NAMES) this.#authored.lists[name] = this.#given.get(this.#source(name));
  }

  /** Brings back a person's edits, once the present attributes are on screen. */
  restoreEdits(): void {
    const shown = this.#store.scene();
    const scene = KEPT.reduce((merged, name) => {
      const edited = this.#edited.get(this.#source(name));
      return edited ? mergeScene(merged, edited.scene, name) : merged;
    }, shown);
    if (scene !== shown) this.#store.dispatch({ open: scene }, { quiet: true });
    const attempt = this.#edited.get(this.#source('ellipses'))?.attempt;
    if (attempt) this.#store.dispatch({ setAttempt: attempt }, { quiet: true });
    this.#store.dispatch('forgetHistory', { quiet: true });
  }

  forget(): void {
    this.#edited.clear();
    this.#isEdited = false;
  }

  /** The text that a list comes from: its own attribute, or else the scene's. */
  #source(list: string): string {
    const [own, scene, src] = [list, 'scene', 'src'].map((it) => textOf(this.#attributes, it));
    return `${list} ${own ?? scene ?? src}`;
  }
}
