// The strip below the picture with `controls="full"`: method, m, lesson, edits and legend.

import type { Layer } from '../lib/scene.js';
import { METHODS } from '../lib/methods.js';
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
  readonly #method = create('select');
  readonly #m = create('input', { type: 'range', max: String(SLIDER_END) });
  readonly #mText = create('span', { class: 'number', 'aria-hidden': 'true' });
  readonly #stepText = create('span', { class: 'step', role: 'status' });
  readonly #reveal = create('button', { type: 'button', part: 'button', class: 'worded' });
  readonly #back: Element;
  readonly #next: Element;
  readonly #lesson: HTMLElement;
  readonly #delete: Element;
  readonly #undo: Element;
  readonly #redo: Element;
  readonly #edits: HTMLElement;
  readonly #layers: {
    layer: Layer;
    box: HTMLInputElement;
    canvas: HTMLCanvasElement;
    label: Element;
  }[];
  #swatches?: number;

  /** `fire` sends an event from the figure. */
  constructor(store: Store, errors: ErrorReporter, fire: (type: 'input' | 'change') => void) {
    [this.#store, this.#errors] = [store, errors];
    const { say } = store;
    this.#method.setAttribute('aria-label', say('panel.method'));
    this.#m.setAttribute('aria-label', say('panel.m'));
    this.#reveal.append(say('panel.reveal'));
    this.#back = button(ICONS.back, say('panel.previous'), () => this.#turn(-1));
    this.#next = button(ICONS.next, say('panel.next'), () => this.#turn(1));
    this.#lesson = group(say('panel.lesson'), [this.#back, this.#stepText, this.#next]);
    this.#delete = this.#button(ICONS.delete, say('panel.delete'), 'delete');
    this.#undo = this.#button(ICONS.undo, say('panel.undo'), 'undo');
    this.#redo = this.#button(ICONS.redo, say('panel.redo'), 'redo');
    this.#edits = group(say('panel.edit'), [
      ...addableKinds().map(({ name, icon }) =>
        this.#button(name === 'ellipse' ? ICONS.add : icon, say(`add.${name}`), { add: name }),
      ),
      this.#delete,
      this.#undo,
      this.#redo,
    ]);
    this.#layers = LAYERS.map((layer) => this.#layer(layer));
    for (const method of METHODS) {
      this.#method.append(create('option', { value: method }, [say(`method.${method}`)]));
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
    const slider = create('label', { class: 'slider', title: say('panel.m-hint') }, [
      create('var', {}, ['m']),
      this.#m,
      this.#mText,
    ]);
    const legend = group(
      say('panel.layers'),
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
      const key = lastSubstep && step < LAST_STEP ? 'panel.step-part' : 'panel.step';
      const place = { step, steps: LAST_STEP, part: substep + 1, parts: lastSubstep + 1 };
      setText(this.#stepText, this.#store.say(key, place));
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
    const name = this.#store.say(`layer.${layer}`);
    box.addEventListener('change', () => {
      this.#store.dispatch(box.checked ? { showLayer: layer } : { hideLayer: layer });
    });
    return { layer, box, canvas, label: create('label', {}, [box, canvas, name]) };
  }
}

function group(name: string, children: Element[]): HTMLElement {
  return create('div', { role: 'group', 'aria-label': name }, children);
}
