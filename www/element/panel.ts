// The strip below the picture: lesson, method, m, outliers, edits and legend. Of the controls that the author
// has asked for, it shows those that apply to what is on screen.

import type { Layer } from '../lib/scene.js';
import { METHODS } from '../lib/methods.js';
import type { Method } from '../lib/types.js';
import { EXERCISE_STEP } from './attempt.js';
import { button, enable, ICONS } from './buttons.js';
import type { Control } from './control-names.js';
import { create, setText } from './dom.js';
import type { ErrorReporter } from './errors.js';
import { addableKinds } from './kinds.js';
import { OutliersControl } from './outliers.js';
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
const LAST_STEP = EXERCISE_STEP;

type LegendEntry = {
  layer: Layer;
  box: HTMLInputElement;
  canvas: HTMLCanvasElement;
  label: Element;
};

export class Panel {
  readonly root: HTMLElement;
  /** What it puts over the picture. */
  readonly offer?: HTMLElement;
  readonly #store: Store;
  readonly #outliers: OutliersControl;
  readonly #errors: ErrorReporter;
  readonly #method = create('select');
  readonly #m = create('input', { type: 'range', max: String(SLIDER_END) });
  readonly #mText = create('span', { class: 'number', 'aria-hidden': 'true' });
  readonly #stepText = create('span', { class: 'step', role: 'status' });
  readonly #reveal = create('button', { type: 'button', part: 'button', class: 'worded' });
  readonly #back: Element;
  readonly #next: Element;
  readonly #delete: Element;
  readonly #undo: Element;
  readonly #redo: Element;
  readonly #layers: LegendEntry[];
  /** The elements of each control that the author has asked for. */
  readonly #controls: [Control, Element[]][];
  /** The elements that hold controls, from the inside out. */
  readonly #groups: Element[];
  #swatches?: number;

  /** `fire` sends an event from the figure. */
  constructor(
    wanted: readonly Control[],
    store: Store,
    errors: ErrorReporter,
    fire: (type: 'input' | 'change') => void,
  ) {
    [this.#store, this.#errors] = [store, errors];
    const { say } = store;
    this.#method.setAttribute('aria-label', say('panel.method'));
    this.#m.setAttribute('aria-label', say('panel.m'));
    this.#reveal.append(say('panel.reveal'));
    this.#back = button(ICONS.back, say('panel.previous'), () => this.#turn(-1));
    this.#next = button(ICONS.next, say('panel.next'), () => this.#turn(1));
    this.#delete = this.#button(ICONS.delete, say('panel.delete'), 'delete');
    this.#undo = this.#button(ICONS.undo, say('panel.undo'), 'undo');
    this.#redo = this.#button(ICONS.redo, say('panel.redo'), 'redo');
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

    // A quiz hears of this, since it changes `attempt.revealed`.
    this.#reveal.addEventListener('click', () => {
      store.dispatch({ setSubstep: store.snapshot.substep ? 0 : 1 });
      fire('input');
      fire('change');
    });

    const slider = create('label', { class: 'slider', title: say('panel.m-hint') }, [
      create('var', {}, ['m']),
      this.#m,
      this.#mText,
    ]);
    this.#outliers = new OutliersControl(store, fire);
    if (wanted.includes('outliers')) this.offer = this.#outliers.offer;
    const legend = group(
      say('panel.layers'),
      this.#layers.map(({ label }) => label),
    );
    legend.part.add('legend');
    const adding = addableKinds().map(({ name, icon }) =>
      this.#button(name === 'ellipse' ? ICONS.add : icon, say(`add.${name}`), { add: name }),
    );
    const all: [Control, Element[]][] = [
      ['lesson', [group(say('panel.lesson'), [this.#back, this.#stepText, this.#next])]],
      ['method', [this.#method]],
      ['m', [slider]],
      ['outliers', [this.#outliers.slider]],
      ['reveal', [this.#reveal]],
      ['edit', [...adding, this.#delete]],
      ['undo', [this.#undo, this.#redo]],
      ['legend', [legend]],
    ];
    this.#controls = all.filter(([name]) => wanted.includes(name));
    const elements = (...names: Control[]) =>
      this.#controls.flatMap(([name, own]) => (names.includes(name) ? own : []));

    const edits = group(say('panel.edit'), elements('edit', 'undo'));
    edits.classList.add('edits');
    const row = create(
      'div',
      { class: 'row' },
      elements('lesson', 'method', 'm', 'outliers', 'reveal'),
    );
    this.root = create('div', { part: 'panel' }, elements('legend'));
    if (edits.firstChild) row.append(edits);
    if (row.firstChild) this.root.prepend(row);
    this.#groups = [edits, row, this.root];
    this.#show({ method: true, m: true, outliers: true, edit: true, undo: true, legend: true });
  }

  update(snapshot: Snapshot): void {
    const { method, m, step, substep, lastSubstep, readOnly } = snapshot;
    const isLesson = step !== null;
    const isExercise = step === EXERCISE_STEP;
    this.#show({
      method: !isLesson && !snapshot.enclose,
      outliers: !isLesson && snapshot.mostOutliers > 0,
      m: snapshot.usesM,
      lesson: isLesson,
      reveal: isExercise && lastSubstep > 0,
      edit: !readOnly,
      undo: !readOnly || isExercise,
      legend: true,
    });

    if (this.#method.value !== method) this.#method.value = method;
    this.#m.max = String(Math.max(m, Number(this.#m.max)));
    this.#m.valueAsNumber = m;
    setText(this.#mText, String(m));

    this.#outliers.update(snapshot);

    if (isLesson) {
      const key = lastSubstep && step < LAST_STEP ? 'panel.step-part' : 'panel.step';
      const place = { step, steps: LAST_STEP, part: substep + 1, parts: lastSubstep + 1 };
      setText(this.#stepText, this.#store.say(key, place));
      enable(this.#back, step > 1);
      enable(this.#next, step < LAST_STEP);
    }
    this.#reveal.setAttribute('aria-pressed', String(substep > 0));

    enable(this.#delete, snapshot.canDelete);
    enable(this.#undo, snapshot.canUndo);
    enable(this.#redo, snapshot.canRedo);

    const swatches = snapshot.themeId;
    for (const { layer, label, box, canvas } of this.#layers) {
      box.checked = snapshot.layers.includes(layer);
      setApplies(label, snapshot.applicableLayers.includes(layer));
      if (swatches !== this.#swatches) this.#store.paintSwatch(canvas, { layer });
    }
    this.#swatches = swatches;
  }

  /** Marks the controls that do not apply, and any group that has no others. */
  #show(applies: Partial<Record<Control, boolean>>): void {
    for (const [name, elements] of this.#controls)
      for (const element of elements) setApplies(element, applies[name]);
    for (const parent of this.#groups)
      setApplies(parent, parent.querySelector(':scope > :not(.inapplicable)') !== null);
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

  #layer(layer: Layer): LegendEntry {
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

function setApplies(element: Element, applies = false): void {
  element.classList.toggle('inapplicable', !applies);
}
