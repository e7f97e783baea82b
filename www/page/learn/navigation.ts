// The ways to move through the lesson's steps and the gallery's scenes.

import { cancelFrame, nextFrame } from '../../element/frame.js';
import { type Cut, sceneToJSON } from '../../lib/scene.js';
import { figureTools, store } from '../figure.js';
import { persistence } from '../storage/persistence.js';
import { carryOver } from '../storage/reload.js';
import { showTab } from '../tabs.js';
import { type Example, GALLERY, GALLERY_LAYERS } from './scenes.js';
import { endTransition, playTransition, playValue, stopValue } from './transition.js';

export const LAST_STEP = 10;
/** While the lesson plays: the time to read a substep, and the time to see a further round of refinement. */
const READING_MS = 12_000;
const ROUND_MS = 3500;
/** A position past the last substep of any step, which the figure takes for the last. */
const LAST_SUBSTEP = 99;

class LessonNavigation {
  /** The reader's last answer in step 2: whether the crossing is a corner. */
  prediction = false;

  /** The step to go to when the scene has none. */
  #bookmark = 1;
  /** By the figure's id for their scenes, so that they follow undo and redo. */
  readonly #examples = new Map<number, Example>();
  #timer?: number;
  #onChange?: () => void;

  /** Takes up where the page was before a reload. */
  restore(): void {
    const before = carryOver('lesson', () => ({
      step: this.#bookmark,
      example: this.example?.id,
      attempt: store.snapshot.attempt,
    }));
    if (!before) return;
    this.#bookmark = before.step;
    store.dispatch({ setAttempt: before.attempt });
    const example = GALLERY.find(({ id }) => id === before.example);
    if (example) this.#examples.set(store.snapshot.sceneId, example);
  }

  /** The scene of the gallery whose description is on screen in place of a step. */
  get example(): Example | undefined {
    const { sceneId, step } = store.snapshot;
    return step === null ? this.#examples.get(sceneId) : undefined;
  }

  /** Whether an example is on screen with its ellipses and cuts unchanged. */
  get isUnchanged(): boolean {
    const { ellipses, cuts = [] } = this.example?.scene ?? {};
    const { count, cutCount } = store.snapshot;
    if (ellipses?.length !== count || cuts.length !== cutCount) return false;
    const [numbers, shown] = [figureTools.ellipseNumbers(), store.field('cuts')];
    const isShown = (cut: object, index: number) =>
      Object.entries(cut).every(([key, value]) => value === shown[index][key as keyof Cut]);
    return (
      cuts.every(isShown) &&
      ellipses.every(({ cx, cy, rx, ry, angle }, index) =>
        [cx, cy, rx, ry, angle].every((value, field) => value === numbers[5 * index + field]),
      )
    );
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  get atStart(): boolean {
    const { step, substep } = store.snapshot;
    return this.example ? this.#position === 0 : step === 1 && substep === 0;
  }

  get atEnd(): boolean {
    const { step, substep, lastSubstep } = store.snapshot;
    return this.example
      ? this.#position === GALLERY.length - 1
      : step === LAST_STEP && substep === lastSubstep;
  }

  /** Keeps the figure at a step or an example until `signal` aborts. `onChange` hears of play and pause. */
  start(signal: AbortSignal, onChange: () => void): void {
    this.#onChange = onChange;
    const unsubscribe = store.subscribe(() => nextFrame(this.#followScene));
    signal.addEventListener('abort', () => {
      unsubscribe();
      cancelFrame(this.#followScene);
      this.pause();
      store.dispatch({ setOverlays: [] });
      store.dispatch({ setStep: null });
      endTransition();
    });
    if (!this.example) this.goTo(store.snapshot.step ?? this.#bookmark);
    this.#followScene();
  }

  goTo(step: number, substep = 0): void {
    // An example may come with a view. A step fits its own.
    if (this.isUnchanged) store.dispatch('fitAll');
    this.#examples.delete(store.snapshot.sceneId);
    this.#bookmark = step;
    store.dispatch({ setOverlays: [] });
    store.dispatch({ setStep: step });
    this.goToSubstep(substep);
  }

  goToSubstep(substep: number): void {
    this.pause();
    stopValue();
    store.dispatch({ setSubstep: substep });
    playTransition();
    if (figureTools.lessonFacts()?.substep === 'shrink') playValue();
  }

  /** Goes to the next or previous substep, step or example. */
  move(by: 1 | -1): void {
    this.pause();
    if (by > 0 ? this.atEnd : this.atStart) return;
    const { step, substep, lastSubstep } = store.snapshot;
    if (this.example) this.show(GALLERY[this.#position + by]);
    else if (substep + by >= 0 && substep + by <= lastSubstep) this.goToSubstep(substep + by);
    else if (step !== null) this.goTo(step + by, by > 0 ? 0 : LAST_SUBSTEP);
  }

  /** Moves on by itself until the last step, which is the reader's to do. */
  play(): void {
    if (this.example || store.snapshot.step === LAST_STEP) this.goTo(1);
    const isFurtherRound =
      figureTools.lessonFacts()?.substep === 'round' && store.snapshot.substep > 0;
    const advance = () => {
      // A dialog shows the scene as it was when it opened.
      if (document.querySelector('dialog[open]')) return this.pause();
      this.move(1);
      if (store.snapshot.step !== LAST_STEP) this.play();
    };
    this.#timer = setTimeout(advance, isFurtherRound ? ROUND_MS : READING_MS);
    this.#onChange?.();
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#onChange?.();
  }

  /** Shows an example whole, by its own method. */
  show(example: Example): void {
    this.pause();
    endTransition();
    persistence.openExample(sceneToJSON({ layers: GALLERY_LAYERS, ...example.scene }));
    this.#examples.set(store.snapshot.sceneId, example);
    this.#followScene();
    showTab('Learn');
  }

  /** Stays at this step, but on an example's scene. */
  useScene({ scene: { view: _view, ...scene } }: Example): void {
    persistence.openExample(
      sceneToJSON({ layers: GALLERY_LAYERS, ...scene, step: this.#bookmark }),
    );
    this.goTo(this.#bookmark);
  }

  /** An undo, an import or a link may bring a scene with another step, or with none. */
  readonly #followScene = () => {
    const [{ step, overlays }, { example }] = [store.snapshot, this];
    if (!example && step !== this.#bookmark) return this.goTo(step ?? this.#bookmark);
    const overlay = example?.overlay?.method;
    if (overlay !== overlays[0]) store.dispatch({ setOverlays: overlay ? [overlay] : [] });
  };

  /** The example's position in the gallery. A random scene counts as the last. */
  get #position(): number {
    const position = GALLERY.findIndex(({ id }) => id === this.example?.id);
    return position < 0 ? GALLERY.length - 1 : position;
  }
}

export type { LessonNavigation };
export const lessonNavigation = new LessonNavigation();
