// Makes the figure follow its current <vesica-step>: in its picture, its words, and its events.

import { EXERCISE_STEP } from './attempt.js';
import { type Attribute, LIST_NAMES, OBJECT_SOURCES, STEP_ATTRIBUTES } from './attribute-names.js';
import { SETTINGS, textOf } from './attributes.js';
import type { AuthoredScene } from './authored-scene.js';
import { listenForClicker } from './clicker.js';
import { KeptEdits } from './kept-edits.js';
import type { Shadow } from './shadow.js';
import { StepBar } from './step-bar.js';
import { type Overrides, overridesOf, type Steps } from './steps.js';
import type { Store } from './store.js';
import { Transition } from './transition.js';

type Parts = {
  figure: HTMLElement & { ready: Promise<void> };
  steps: Steps;
  store: Store;
  shadow: Shadow;
  authored: AuthoredScene;
  /** Follows a change of one attribute. */
  apply(name: Attribute): void;
};

export class Story {
  readonly transition: Transition;
  readonly edits: KeptEdits;
  readonly #parts: Parts;
  readonly #bar: StepBar;
  /** Undefined until the figure has started. */
  #shown?: { step?: Element; number: number };

  constructor(parts: Parts) {
    const { steps, store, shadow, authored } = (this.#parts = parts);
    this.transition = new Transition(shadow.canvas, store);
    this.edits = new KeptEdits(steps, authored, store);
    this.#bar = new StepBar(steps, store.say);
  }

  /** Call this once the figure's own attributes have been applied. */
  start(): void {
    this.#parts.steps.watch(() => this.#update());
  }

  /** Call this when the table of words has changed. */
  reword(): void {
    if (this.#shown) this.#bar.update();
  }

  listenForKeys(signal: AbortSignal): void {
    const { figure, steps, store } = this.#parts;
    const needsArrows = () =>
      store.snapshot.selected !== null || store.snapshot.step === EXERCISE_STEP;
    listenForClicker(figure, steps, needsArrows, signal);
  }

  #update(): void {
    const { figure, steps, shadow } = this.#parts;
    const { current: step, number } = steps;
    const [shown, overrides] = [this.#shown, overridesOf(step)];
    this.#shown = { step, number };
    this.#bar.update();
    shadow.setStepBar(step && this.#bar.root);

    const isNewStep = step !== shown?.step;
    const change = () => this.#override(overrides, isNewStep);
    if (isNewStep && shown?.step) {
      this.transition.play(change);
      shadow.announce(() => this.#bar.describe());
    } else change();
    // The figure may start before the parser reaches its first step, whose arrival is then no change.
    const isFromParser = !shown?.step && figure.ownerDocument.readyState !== 'complete';
    if (shown && !isFromParser && (isNewStep || number !== shown.number)) {
      figure.dispatchEvent(new Event('stepchange', { bubbles: true }));
    }
  }

  /** Applies only what differs, so that all else stays as the reader has it. */
  #override(overrides: Overrides, isNewStep: boolean): void {
    const { figure, steps, apply } = this.#parts;
    const changed = STEP_ATTRIBUTES.filter((name) => {
      const text = overrides.has(name) ? overrides.get(name) : figure.getAttribute(name);
      // The reader may have changed a setting since the last step gave it the same value.
      const isRepeated = isNewStep && name in SETTINGS && overrides.has(name);
      return isRepeated || text !== steps.getAttribute(name);
    });
    const changesObjects = changed.some((name) => OBJECT_SOURCES.includes(name));
    if (changesObjects) this.edits.save();
    steps.overrides = overrides;
    if (changesObjects) this.#replaceObjects(changed);
    for (const name of changed) if (!OBJECT_SOURCES.includes(name)) apply(name);
  }

  #replaceObjects(changed: Attribute[]): void {
    const { figure, steps, apply } = this.#parts;
    const isNewScene = changed.includes('scene') || changed.includes('src');
    this.edits.restoreGiven();
    if (isNewScene) apply('scene');
    else for (const name of LIST_NAMES) if (changed.includes(name)) apply(name);

    const finish = () => {
      this.edits.restoreEdits();
      if (textOf(steps, 'view') === 'region') apply('view');
    };
    const downloads = textOf(steps, 'src') && !textOf(steps, 'scene');
    if (isNewScene && downloads) void figure.ready.then(finish);
    else finish();
  }
}
