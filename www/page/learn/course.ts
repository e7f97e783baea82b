// Where a reader is, at a step or at a scene of the gallery, and the ways to move on from there.

import { store } from '../figure.js';
import { comeHome, takeDetour } from './detour.js';
import { currentFacts } from './facts.js';
import { type Exhibit, GALLERY } from './scenes.js';
import { endTransition, playTransition } from './transition.js';

export const LAST_STEP = 10;
/** While the lesson plays: the time to read a step, and the time to see one change within it. */
const STEP_MS = 12_000;
const BEAT_MS = 3500;

export class Course {
  /** The step on show, or the one to come back to. */
  step = 1;
  /** The scene of the gallery that is on show instead, and the revision at which it was untouched. */
  exhibit?: Exhibit & { revision: number };
  #timer?: number;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  get atStart(): boolean {
    return this.exhibit ? this.#place === 0 : this.step === 1;
  }

  get atEnd(): boolean {
    return this.exhibit ? this.#place === GALLERY.length - 1 : this.step === LAST_STEP;
  }

  /** Shows the scene's own step, or else the one where the reader left off. */
  resume(): void {
    this.goTo(store.snapshot.step ?? this.step);
  }

  /** Catches up after something else has replaced the scene, and its step with it. */
  follow(): void {
    if (store.snapshot.step !== (this.exhibit ? null : this.step)) this.resume();
  }

  leave(): void {
    this.pause();
    this.#closeExhibit();
    store.dispatch({ setStep: null });
    endTransition();
  }

  goTo(step: number): void {
    this.pause();
    // A prepared scene may come with a view. A step frames its own.
    if (this.exhibit?.revision === store.snapshot.revision) store.dispatch('fitAll');
    this.#closeExhibit();
    this.step = step;
    store.dispatch({ select: null });
    store.dispatch({ setStep: step });
    store.dispatch({ setBeat: 0 });
    playTransition();
  }

  /** Unfolds the step one beat further, or else goes on to the next. */
  next(): void {
    this.pause();
    if (this.atEnd) return;
    if (this.exhibit) return this.show(GALLERY[this.#place + 1]);
    const { beat, lastBeat } = currentFacts();
    if (beat < lastBeat) store.dispatch({ setBeat: beat + 1 });
    else this.goTo(this.step + 1);
  }

  back(): void {
    this.pause();
    if (this.atStart) return;
    if (this.exhibit) return this.show(GALLERY[this.#place - 1]);
    const { beat } = currentFacts();
    if (beat > 0) store.dispatch({ setBeat: beat - 1 });
    else this.goTo(this.step - 1);
  }

  /** Moves on by itself until the last step, which is the reader's to do. */
  play(): void {
    if (this.exhibit || this.atEnd) this.goTo(1);
    const { beat, lastBeat } = currentFacts();
    const advance = () => {
      this.next();
      if (!this.atEnd) this.play();
    };
    this.#timer = setTimeout(advance, beat > 0 && beat < lastBeat ? BEAT_MS : STEP_MS);
    this.#onChange();
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#onChange();
  }

  /** Shows a prepared scene whole, by its own method. */
  show(exhibit: Exhibit): void {
    takeDetour(exhibit.scene);
    this.leave();
    store.dispatch({ setOverlays: exhibit.overlay ? [exhibit.overlay.method] : [] });
    this.exhibit = { ...exhibit, revision: store.snapshot.revision };
  }

  /** Stays at this step, but on a prepared scene. */
  borrow({ scene: { view: _view, ...scene } }: Exhibit): void {
    takeDetour({ ...scene, step: this.step });
    this.goTo(this.step);
  }

  goHome(): void {
    comeHome();
    this.goTo(this.step);
  }

  /** A random scene comes after the gallery's last. */
  get #place(): number {
    const place = GALLERY.findIndex(({ id }) => id === this.exhibit?.id);
    return place < 0 ? GALLERY.length - 1 : place;
  }

  #closeExhibit(): void {
    if (this.exhibit) store.dispatch({ setOverlays: [] });
    this.exhibit = undefined;
  }
}
