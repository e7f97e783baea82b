// The strip below the picture with `controls="full"`: method, m, lesson, edits and legend.

import type { Layer } from '../lib/scene.js';
import { METHODS, methodFacts } from '../lib/methods.js';
import type { Method } from '../lib/types.js';
import { button, enable, ICONS } from './buttons.js';
import { create, setText } from './dom.js';
import type { ErrorReporter } from './errors.js';
import { addableKinds } from './kinds.js';
import type { Command, Snapshot, Store } from './store.js';

/** In the order of the construction. */
const LAYERS: Layer[] = [
  'ellipses',
  'rejected-crossings',
  'corners',
  'region',
  'arcs',
  'arc-points',
  'tangents',
  'polygon',
  'bound',
  'contact-points',
  'labels',
  'grid',
];
/** Past this the polygon looks like the region. A larger m from the author stretches the slider. */
const SLIDER_END = 64;
/** "Try it yourself", in which the optimum is hidden at first. */
const LAST_STEP = 10;

export class Panel {
  readonly root: HTMLElement;
  readonly #store: Store;
  readonly #errors: ErrorReporter;
  readonly #method = create('select', { 'aria-label': 'Method' });
  readonly #m = create('input', {
    type: 'range',
    max: String(SLIDER_END),
    'aria-label': 'm, points per full turn',
  });
  readonly #mText = create('span', { class: 'number', 'aria-hidden': 'true' });
  readonly #stepText = create('span', { class: 'step', role: 'status' });
  readonly #back = button(ICONS.back, 'Previous step', () => this.#turn(-1));
  readonly #next = button(ICONS.next, 'Next step', () => this.#turn(1));
  readonly #reveal = create('button', { type: 'button', part: 'button', class: 'worded' }, [
    'Reveal the optimum',
  ]);
  readonly #lesson = group('Lesson', [this.#back, this.#stepText, this.#next]);
  readonly #delete = this.#button(ICONS.delete, 'Delete what is selected', 'delete');
  readonly #undo = this.#button(ICONS.undo, 'Undo', 'undo');
  readonly #redo = this.#button(ICONS.redo, 'Redo', 'redo');
  readonly #edits = group('Edit', [
    ...addableKinds().map(({ name, icon, withArticle }) =>
      this.#button(name === 'ellipse' ? ICONS.add : icon, `Add ${withArticle}`, { add: name }),
    ),
    this.#delete,
    this.#undo,
    this.#redo,
  ]);
  readonly #layers = LAYERS.map((layer) => this.#layer(layer));
  #swatches?: number;

  /** `fire` sends an event from the figure. */
  constructor(store: Store, errors: ErrorReporter, fire: (type: 'input' | 'change') => void) {
    [this.#store, this.#errors] = [store, errors];
    for (const method of METHODS) {
      this.#method.append(create('option', { value: method }, [methodFacts(method).title]));
    }
    this.#method.addEventListener('change', () => {
      store.dispatch({ setMethod: this.#method.value as Method });
    });
    // One drag of the slider is one `change`, so the events are fired here and not by the store.
    this.#m.addEventListener('input', () => {
      store.dispatch({ setM: this.#m.valueAsNumber }, { quiet: true });
      fire('input');
    });
    this.#m.addEventListener('change', () => fire('change'));

    this.#reveal.addEventListener('click', () => {
      store.dispatch({ setSubstep: store.snapshot.substep ? 0 : 1 });
    });

    this.#lesson.hidden = this.#reveal.hidden = true;
    this.#edits.classList.add('edits');
    const slider = create('label', { class: 'slider', title: 'Points per full turn' }, [
      create('var', {}, ['m']),
      this.#m,
      this.#mText,
    ]);
    const legend = group(
      'Layers',
      this.#layers.map(({ label }) => label),
    );
    legend.part.add('legend');
    this.root = create('div', { part: 'panel' }, [
      create('div', { class: 'row' }, [
        this.#method,
        slider,
        this.#lesson,
        this.#reveal,
        this.#edits,
      ]),
      legend,
    ]);
  }

  update(snapshot: Snapshot): void {
    const { shownMethod: method, m, step, substep, lastSubstep } = snapshot;
    if (this.#method.value !== method) this.#method.value = method;
    this.#method.disabled = step !== null;
    this.#m.max = String(Math.max(m, Number(this.#m.max)));
    this.#m.valueAsNumber = m;
    this.#m.disabled = step === null && !snapshot.usesM;
    setText(this.#mText, String(m));

    this.#lesson.hidden = step === null;
    if (step !== null) {
      const part = lastSubstep && step < LAST_STEP ? ` (${substep + 1}/${lastSubstep + 1})` : '';
      setText(this.#stepText, `Step ${step} of ${LAST_STEP}${part}`);
      enable(this.#back, step > 1);
      enable(this.#next, step < LAST_STEP);
    }
    this.#reveal.hidden = step !== LAST_STEP || !lastSubstep;
    this.#reveal.setAttribute('aria-pressed', String(substep > 0));

    this.#edits.hidden = snapshot.readOnly;
    enable(this.#delete, snapshot.canDelete);
    enable(this.#undo, snapshot.canUndo);
    enable(this.#redo, snapshot.canRedo);

    const swatches = snapshot.themeId;
    for (const { layer, box, canvas } of this.#layers) {
      box.checked = snapshot.layers.includes(layer);
      // A step of the lesson chooses the other layers itself.
      box.disabled = step !== null && layer !== 'grid';
      if (swatches !== this.#swatches) this.#store.paintSwatch(canvas, { layer });
    }
    this.#swatches = swatches;
  }

  /** Goes through the substeps of a step before it leaves the step. */
  #turn(by: number): void {
    const { step, substep, lastSubstep } = this.#store.snapshot;
    const next = (step ?? 0) + by;
    if (substep + by >= 0 && substep + by <= lastSubstep)
      this.#store.dispatch({ setSubstep: substep + by });
    else if (next >= 1 && next <= LAST_STEP) this.#store.dispatch({ setStep: next });
  }

  #button(strokes: string, name: string, command: Command): Element {
    return button(strokes, name, () =>
      this.#errors.attemptEdit(() => this.#store.dispatch(command)),
    );
  }

  #layer(layer: Layer) {
    const box = create('input', { type: 'checkbox' });
    const canvas = create('canvas', { 'aria-hidden': 'true' });
    const name = layer[0].toUpperCase() + layer.slice(1).replace('-', ' ');
    box.addEventListener('change', () => {
      this.#store.dispatch(box.checked ? { showLayer: layer } : { hideLayer: layer });
    });
    return { layer, box, canvas, label: create('label', {}, [box, canvas, name]) };
  }
}

function group(name: string, children: Element[]): HTMLElement {
  return create('div', { role: 'group', 'aria-label': name }, children);
}
