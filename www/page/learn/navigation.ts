// The ways to move through the lesson's steps and the gallery's scenes.

import { cancelFrame, nextFrame } from '../../element/frame.js';
import { messageOf } from '../../lib/message-of.js';
import type { Cut } from '../../lib/scene.js';
import { figureTools, store } from '../figure.js';
import { type LessonMoment, type OnFault, quoted } from '../moment/moment.js';
import { showTab } from '../tabs.js';
import { findCard, openCard } from './cards.js';
import { type Example, GALLERY } from './scenes.js';
import {
  endTransition,
  isValuePlaying,
  playTransition,
  playValue,
  stopValue,
} from './transition.js';

export const LAST_STEP = 10;
/** While the lesson plays: the time to read a substep, and the time to see a further round of refinement. */
const READING_MS = 12_000;
const ROUND_MS = 3500;
/** A position past the last substep of any step, which the figure takes for the last. */
const LAST_SUBSTEP = 99;

/** The reader's place within a step. */
type Place = Pick<LessonMoment, 'substep' | 'example' | 'value' | 'answer' | 'view'>;

class LessonNavigation {
  /** The reader's last answer in step 2: whether the crossing is a corner. */
  prediction = false;

  /** The step to go to when the scene has none. */
  #bookmark = 1;
  /** By the figure's id for their scenes, so that they follow undo and redo. */
  readonly #examples = new Map<number, Example>();
  /** A place to go to once the tab is open and the scene is solved, which decides its substeps. */
  #wanted?: { place: Place; playing?: boolean; onFault: OnFault };
  #timer?: number;
  /** Set while the tab is in the document. */
  #onChange?: () => void;

  get isOpen(): boolean {
    return this.#onChange !== undefined;
  }

  get moment(): LessonMoment {
    const { step, attempt } = store.snapshot;
    return {
      step: step ?? this.#bookmark,
      card: this.example?.id,
      ...(this.#wanted?.place ?? this.#place),
      attempt: attempt ?? undefined,
    };
  }

  /** Takes up a moment, whose scene is in the figure. Unless `isShown`, it has another tab open. */
  restore(moment: LessonMoment & { playing?: boolean }, isShown: boolean, onFault: OnFault): void {
    const { step, card, substep, example, value, answer, view, attempt, playing } = moment;
    const [{ sceneId }, found] = [store.snapshot, findCard(card)];
    this.pause();
    endTransition();
    if (found) this.#examples.set(sceneId, found);
    else if (isShown) this.#examples.delete(sceneId);
    if (card && !found) onFault(`the gallery has no card ${quoted(card)}`);

    const showsStep = isShown && !found;
    this.#bookmark = step ?? store.snapshot.step ?? this.#bookmark;
    // By way of no step, so that nothing is left of the place on screen.
    store.dispatch({ setStep: null });
    try {
      const isNew = attempt && String(attempt) !== String(store.snapshot.attempt);
      if (isNew) store.dispatch({ setAttempt: attempt });
    } catch (error) {
      onFault(`in the ellipse of step ${LAST_STEP}, ${messageOf(error)}`);
    }
    if (showsStep) store.dispatch({ setStep: this.#bookmark });
    const place = { substep, example, value, answer, view };
    this.#wanted = showsStep ? { place, playing, onFault } : undefined;
    if (isShown && this.isOpen) this.#followScene();
  }

  /** The scene of the gallery whose description is on screen in place of a step. */
  get example(): Example | undefined {
    const { sceneId, step } = store.snapshot;
    return step === null ? this.#examples.get(sceneId) : undefined;
  }

  /** Whether an example is on screen with its ellipses, cuts, outliers and enclosed points unchanged. */
  get isUnchanged(): boolean {
    const { ellipses, cuts = [], outliers = 0, enclose, points } = this.example?.scene ?? {};
    const { count, cutCount } = store.snapshot;
    if (ellipses?.length !== count || cuts.length !== cutCount) return false;
    if (outliers !== store.snapshot.outliers) return false;
    if (enclose && JSON.stringify(points) !== JSON.stringify(store.field('points'))) return false;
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
      this.#onChange = this.#wanted = undefined;
      store.dispatch({ setOverlays: [] });
      store.dispatch({ setStep: null });
      endTransition();
    });
    if (!this.example && !this.#wanted) this.goTo(store.snapshot.step ?? this.#bookmark);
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
    this.#wanted = undefined;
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
    this.#wanted = undefined;
    endTransition();
    openCard(example);
    this.#examples.set(store.snapshot.sceneId, example);
    this.#followScene();
    showTab('Learn');
  }

  /** Stays at this step, but on an example's scene. */
  useScene({ scene: { view: _view, ...scene } }: Example): void {
    openCard({ scene: { ...scene, step: this.#bookmark } });
    this.goTo(this.#bookmark);
  }

  /** An undo, an import or a link may bring a scene with another step, or with none. */
  readonly #followScene = () => {
    const [{ step, overlays }, { example }] = [store.snapshot, this];
    if (!example && step !== this.#bookmark) return this.goTo(step ?? this.#bookmark);
    const overlay = example?.overlay?.method;
    if (overlay !== overlays[0]) store.dispatch({ setOverlays: overlay ? [overlay] : [] });
    if (!store.snapshot.waiting) this.#goToWanted();
  };

  #goToWanted(): void {
    if (!this.#wanted) return;
    const { place, playing, onFault } = this.#wanted;
    const position = place.substep ? substepNames().indexOf(place.substep) : 0;
    // The example comes first, as a substep may frame it.
    if (place.example !== undefined) store.dispatch({ setExample: place.example });
    this.goToSubstep(Math.max(position, 0));
    if (position < 0) {
      const step = `step ${this.#bookmark}`;
      return onFault(`on this scene, ${step} has no substep ${quoted(place.substep!)}`);
    }
    if (place.value !== undefined) {
      stopValue();
      this.prediction = place.answer === 'yes';
      store.dispatch({ setValue: place.value });
    }
    try {
      if (place.view) store.dispatch({ holdView: place.view });
    } catch (error) {
      onFault(messageOf(error));
    }
    if (playing) this.play();
  }

  get #place(): Place {
    const [place, { substep: position }] = [figureTools.lessonPlace(), store.snapshot];
    if (!place) return {};
    const isAnswered = place.substeps[position] === 'predict' && place.value !== null;
    return {
      substep: position > 0 ? substepNames()[position] : undefined,
      example: place.example ?? undefined,
      // A value that is on its way plays again for whoever opens the link.
      value: isValuePlaying() ? undefined : (place.value ?? undefined),
      answer: isAnswered ? (this.prediction ? 'yes' : 'no') : undefined,
      view: place.view ?? undefined,
    };
  }

  /** The example's position in the gallery. A random scene counts as the last. */
  get #position(): number {
    const position = GALLERY.findIndex(({ id }) => id === this.example?.id);
    return position < 0 ? GALLERY.length - 1 : position;
  }
}

/** The names that links have for the substeps of the step on screen. */
function substepNames(): string[] {
  const substeps = figureTools.lessonPlace()?.substeps ?? [];
  return substeps.map((name, position) => {
    const repeats = position - substeps.indexOf(name);
    return repeats > 0 ? `${name}-${repeats}` : name;
  });
}

export type { LessonNavigation };
export const lessonNavigation = new LessonNavigation();
