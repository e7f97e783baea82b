// <vesica-figure>: its attributes, properties and events, and its life in a document.

import {
  type ComparedMethod,
  type Cut,
  type CutInput,
  type Guide,
  type GuideInput,
  type Layer,
  type Scene,
  type SceneEllipse,
  type SceneInput,
  serialize,
} from '../lib/scene.js';
import type { BoundResult, EllipseInput, Method, Point } from '../lib/types.js';
import { init } from '../lib/wasm.js';
import type { Words } from '../lib/words.js';
import { type Attempt, attemptOf, setAttempt } from './attempt.js';
import { type Attribute, ATTRIBUTES, OPTIONS } from './attribute-names.js';
import {
  DEFAULT_M,
  DEFAULT_METHOD,
  findChoice,
  isOn,
  readChoice,
  textOf,
  THEMES,
} from './attributes.js';
import { type Control, type Hideable, type Preset, presetOf } from './control-names.js';
import { applyHide, createControls } from './controls.js';
import { forwardInput } from './input.js';
import { AuthoredScene, isList, type List } from './authored-scene.js';
import { AuthoredWords } from './authored-words.js';
import { ErrorReporter } from './errors.js';
import { Events } from './events.js';
import { pack } from './packed.js';
import { Shadow } from './shadow.js';
import { queueStart, startNow } from './start-queue.js';
import { Steps } from './steps.js';
import { type Command, type Response, Store } from './store.js';
import { Story } from './story.js';
import { Surface } from './surface.js';

const PROPERTIES = [
  ...ATTRIBUTES.map((name) => (name === 'readonly' ? 'readOnly' : name)),
  ...(['currentStep', 'attempt'] as const),
];

/** A server has no `HTMLElement`, and never makes a figure. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/**
 * A live figure of ellipses, their intersection, and an ellipse around it. When a person changes
 * them, it fires `input` throughout the gesture and `change` at its end. A listener may set the
 * objects, which joins that edit. `viewchange` follows a pan, a zoom or a fit. A bad attribute is
 * reported in the figure and in an `error` event.
 *
 * Every property also takes the text of its attribute, and `null` to remove that and return to the default.
 */
export class VesicaFigure extends Base {
  static readonly observedAttributes: readonly string[] = ATTRIBUTES;

  readonly #store = new Store(this);
  readonly #events = new Events(this, this.#store);
  readonly #shadow = new Shadow(this);
  readonly #errors = new ErrorReporter(this, (content) => this.#shadow.showError(content));
  readonly #steps = new Steps(this);
  readonly #authored = new AuthoredScene(this.#steps, this.#store, this.#errors, (revealed) =>
    this.#shadow.reveal('scene', revealed),
  );
  readonly #words = new AuthoredWords(this, this.#store, this.#errors, {
    reword: () => this.#reword(),
    reveal: (revealed) => this.#shadow.reveal('words', revealed),
  });
  readonly #story = new Story({
    figure: this,
    steps: this.#steps,
    store: this.#store,
    shadow: this.#shadow,
    authored: this.#authored,
    apply: (name) => this.#apply(name),
  });
  #ready: Promise<void>;
  #started = false;
  /** All that runs only while the element is in a document. */
  #session?: { surface: Surface; stop: AbortController };
  #selected: number | null = null;

  constructor() {
    super();
    this.#store.subscribe((response, quiet) => quiet || this.#report(response));
    // Not left to the next paint, or a figure would grow as it scrolls into view.
    this.#store.subscribe(() => this.#shadow.setSceneCaption(this.#store.field('caption')));
    this.#ready = init()
      // The parser lets promises run before it gives a new element its attributes and its place.
      .then(() => this.isConnected || new Promise((resolve) => setTimeout(resolve)))
      .then(() => queueStart(this, (printing) => this.#start(printing)));
    this.#ready.catch((error: Error) => this.#errors.cannotStart(error));
  }

  /** Resolves once the figure is live and `src` has loaded or failed. Rejects if WebAssembly cannot start. */
  get ready(): Promise<void> {
    return this.#ready;
  }

  /** The whole scene on screen. Undefined before `ready`. It takes a scene, its JSON, or its link. */
  get scene(): Scene | undefined {
    return this.#live ? (JSON.parse(this.#store.scene()) as Scene) : undefined;
  }

  set scene(scene: SceneInput | string | null | undefined) {
    this.#reflect('scene', scene && typeof scene === 'object' ? serialize(scene) : scene);
  }

  /** The address of a scene in JSON. */
  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(src: string | URL | null) {
    this.#reflect('src', src);
  }

  /** The ellipses on screen. Setting a bad list throws. */
  get ellipses(): SceneEllipse[] {
    if (!this.#live) return this.#authored.given('ellipses') ?? [];
    return this.#store.field('ellipses');
  }

  set ellipses(ellipses: SceneInput['ellipses'] | string | null) {
    this.#setList('ellipses', ellipses);
  }

  /** The cuts on screen, which are made of half-planes. Setting a bad list throws. */
  get cuts(): Cut[] {
    if (!this.#live) return this.#authored.given('cuts') ?? [];
    return this.#store.field('cuts');
  }

  set cuts(cuts: readonly CutInput[] | string | null) {
    this.#setList('cuts', cuts);
  }

  /** The guides on screen, which are drawn but never intersected. Setting a bad list throws. */
  get guides(): Guide[] {
    if (!this.#live) return this.#authored.given('guides') ?? [];
    return this.#store.field('guides');
  }

  set guides(guides: readonly GuideInput[] | string | null) {
    this.#setList('guides', guides);
  }

  /** What the picture calls the region and the bound. Setting a bad name throws. */
  get names(): NonNullable<Scene['names']> {
    if (!this.#live) return this.#authored.given('names') ?? {};
    return this.#store.field('names');
  }

  set names(names: NonNullable<Scene['names']> | string | null) {
    this.#setList('names', names);
  }

  /** What `bound` returns for what is shown. Undefined before `ready`, and with no ellipses. */
  get result(): BoundResult | undefined {
    return this.#live ? this.#store.result() : undefined;
  }

  get method(): Method {
    if (this.#live) return this.#store.snapshot.method;
    return (textOf(this, 'method') as Method | null) ?? DEFAULT_METHOD;
  }

  set method(method: Method | null) {
    this.#reflect('method', method);
  }

  /** Points per full turn, for the two polygon methods. */
  get m(): number {
    return this.#live ? this.#store.snapshot.m : Number(textOf(this, 'm') ?? DEFAULT_M);
  }

  set m(m: number | string | null) {
    this.#reflect('m', m);
  }

  /** How many of the ellipses may be wrong. With their number or more, the region is their union. */
  get outliers(): number {
    return this.#live ? this.#store.field('outliers') || 0 : Number(textOf(this, 'outliers'));
  }

  set outliers(outliers: number | string | null) {
    this.#reflect('outliers', outliers);
  }

  /** The names of the layers on show, with spaces between. */
  get layers(): string | null {
    return this.#live ? this.#store.snapshot.layers.join(' ') : this.getAttribute('layers');
  }

  set layers(layers: readonly Layer[] | string | null) {
    this.#reflect('layers', layers);
  }

  /** The names of the methods whose bounds are drawn for comparison, with spaces between. */
  get compare(): string {
    return this.#live ? this.#store.snapshot.compare.join(' ') : (textOf(this, 'compare') ?? '');
  }

  set compare(compare: readonly ComparedMethod[] | string | null) {
    this.#reflect('compare', compare);
  }

  /** The step of the lesson, or `null` for the plain figure. */
  get step(): number | null {
    return this.#live ? this.#store.snapshot.step : Number(this.getAttribute('step')) || null;
  }

  set step(step: number | string | null) {
    // Vue removes a numeric property by setting it to 0.
    this.#reflect('step', step === 0 ? null : step);
  }

  /** What to fit in the window: "all", "region", or the square "cx cy extent". */
  get view(): string {
    return (this.#live ? this.#store.snapshot.view?.join(' ') : textOf(this, 'view')) ?? 'all';
  }

  set view(view: string | null) {
    this.#reflect('view', view);
  }

  /** Whether people may not change the objects. */
  get readOnly(): boolean {
    return isOn(this.#steps.getAttribute('readonly'));
  }

  set readOnly(readOnly: boolean | string | null) {
    const on = typeof readOnly === 'string' ? isOn(readOnly) : Boolean(readOnly);
    if (on) this.setAttribute('readonly', '');
    else this.removeAttribute('readonly');
  }

  /** With "auto", the figure is dark where the text around it is light. */
  get theme(): 'auto' | 'light' | 'dark' {
    return findChoice(THEMES, textOf(this, 'theme')) ?? THEMES[0];
  }

  set theme(theme: 'auto' | 'light' | 'dark' | null) {
    this.#reflect('theme', theme);
  }

  /** It takes a list of controls too, and then reads as the smallest preset that has them all. */
  get controls(): Preset {
    return presetOf(textOf(this.#steps, 'controls'));
  }

  set controls(controls: readonly (Control | Preset)[] | string | boolean | null) {
    this.#reflect('controls', Array.isArray(controls) && !controls.length ? 'none' : controls);
  }

  /** What is switched off, with spaces between: "result" for the sentence, and "inset". */
  get hide(): string {
    return textOf(this.#steps, 'hide') ?? '';
  }

  set hide(hide: readonly Hideable[] | string | null) {
    this.#reflect('hide', hide);
  }

  /** The number of the <vesica-step> on show, from 1, or `null` if there is none. A bad one throws. */
  get currentStep(): number | null {
    this.#steps.update();
    return this.#steps.number || null;
  }

  set currentStep(number: number | string | null) {
    this.#steps.go(number);
  }

  /** The reader's ellipse in step 10 of the lesson, and its score. It takes an ellipse, or `null` to start over. */
  get attempt(): Attempt | undefined {
    return this.#live ? attemptOf(this.#store) : undefined;
  }

  set attempt(attempt: EllipseInput | Attempt | null | undefined) {
    if (this.#live) setAttempt(this.#store, attempt);
    else void this.#ready.then(() => setAttempt(this.#store, attempt));
  }

  /** The address of the full page, for a link that opens the scene there. */
  get page(): string {
    return this.getAttribute('page') ?? '';
  }

  set page(page: string | URL | null) {
    this.#reflect('page', page);
  }

  /** The author's texts that are in use, the page's included. It takes a table, its JSON, or its address. */
  get words(): Words | undefined {
    return this.#live ? { ...this.#words.table } : undefined;
  }

  set words(words: Words | string | URL | null | undefined) {
    const isTable = words && typeof words === 'object' && !(words instanceof URL);
    this.#reflect('words', isTable ? JSON.stringify(words) : words);
  }

  /** Goes back to what the attributes and properties last gave, as one step that can be undone. */
  reset(): void {
    this.#story.edits.forget();
    if (this.#live) this.#authored.restore();
  }

  /** Where a point of the plane is, in the client pixels of pointer events. */
  toClient(x: number, y: number): Point {
    if (!this.#live || !this.#session)
      throw new Error('toClient needs a figure that is ready and in a document');
    this.#session.surface.measure();
    const [across, down] = this.#store.figure.locate(x, y);
    return this.#shadow.placement.toClient(across, down);
  }

  /** @internal */
  connectedCallback(): void {
    this.#shadow.adoptStyles();
    this.#adoptEarlyProperties();
    if (this.#live) this.#connect();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#session?.stop.abort();
    this.#session = undefined;
    if (this.#live) this.#store.dispatch('endGesture');
  }

  /** @internal */
  attributeChangedCallback(name: Attribute): void {
    if (this.#steps.overrides.has(name)) return;
    // Before the start, a scene does not replace `ellipses`: frameworks set properties in any order.
    const newScene = this.#live && (name === 'scene' || name === 'src');
    if (newScene) this.#authored.lists = {};
    else if (isList(name)) delete this.#authored.lists[name];
    if (!this.#live) return;
    // A scene that is set once an edit is complete is a new start, such as a quiz's next question.
    if (name === 'scene' && this.#events.isDuringEdit && textOf(this, name))
      this.#authored.amend(name);
    else if (isList(name) && this.#events.isAnswer) this.#authored.amend(name);
    else this.#apply(name);
  }

  /** Whether the figure runs. One that only waits for its turn starts now, so no script sees the queue. */
  get #live(): boolean {
    startNow(this);
    return this.#started;
  }

  #start(printing: boolean): Promise<void> {
    this.#adoptEarlyProperties();
    this.#started = true;
    this.#errors.setWords(this.#store.say);
    this.#shadow.setWords(this.#store.say);
    // First, so that the other attributes' errors are in its language.
    const wording = this.#words.load();
    for (const name of OPTIONS) this.#apply(name);
    const loading = this.#authored.load();
    this.#story.start();
    this.#connect();
    if (printing) this.#session?.surface.setPrinting(true);
    return both(loading, wording);
  }

  #apply(name: Attribute): void {
    switch (name) {
      case 'scene':
      case 'src':
        this.#ready = this.#authored.load();
        return;
      case 'words':
        this.#ready = both(this.#ready, this.#words.load());
        return;
      case 'readonly':
        this.#store.dispatch({ setReadOnly: this.readOnly }, { quiet: true });
        return;
      case 'theme':
        this.#errors.attempt(name, () => readChoice(name, THEMES, textOf(this, name)));
        return this.#restyle();
      case 'hide':
        return applyHide(textOf(this.#steps, name), this.#store, this.#shadow, this.#errors);
      case 'controls':
      case 'page':
        return this.#buildControls();
      default:
        return this.#authored.apply(name);
    }
  }

  #connect(): void {
    if (this.#session || !this.isConnected) return;
    const { canvas, placement, probes } = this.#shadow;
    const stop = new AbortController();
    const surface = new Surface(this.#shadow, this.#store, stop.signal, {
      paint: (...canvases) => {
        const omissions = this.#store.figure.paint(...canvases);
        this.#story.transition.blend();
        this.#shadow.update(this.#store.snapshot, omissions, this.#store.say);
      },
      onPrintChange: () => {
        this.#story.transition.end();
        this.#restyle();
      },
    });
    this.#session = { surface, stop };
    const dispatch = (command: Command) =>
      this.#errors.attemptEdit(() => this.#store.dispatch(command)) ?? {
        handled: true,
        cursor: '',
      };
    forwardInput(canvas, placement, { dispatch }, stop.signal);
    this.#story.listenForKeys(stop.signal);
    probes.watch(() => this.#restyle(), stop.signal);
    this.#restyle();
    surface.refresh();
  }

  /** A property set before the element was defined hides the accessor, until it is set again. */
  #adoptEarlyProperties(): void {
    for (const name of PROPERTIES.filter((property) => Object.hasOwn(this, property))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      // MkDocs Material's instant navigation runs `element.src = element.src` on the bare tag.
      if (value !== undefined) this.#errors.attempt(name, () => Reflect.set(this, name, value));
    }
  }

  #setList(name: List, value: object | string | null): void {
    if (!value || typeof value !== 'object') return this.#reflect(name, value);
    if (name !== 'names' && !Array.isArray(value))
      throw new Error(`${name} must be an array or a string`);
    const packed = name === 'ellipses' ? pack(value as unknown[]) : undefined;
    const list = packed ?? serialize({ ellipses: [], [name]: value });
    if (this.#live) this.#authored.show(name, list, this.#events.isAnswer);
    // A reset undoes a person's edits, and with them what a script has added to those.
    if (!this.#events.isDuringEdit) this.#authored.lists[name] = list;
  }

  #reflect(name: Attribute, value: unknown): void {
    if (value != null)
      this.setAttribute(name, Array.isArray(value) ? value.join(' ') : String(value));
    else if (this.hasAttribute(name)) this.removeAttribute(name);
    // There is no attribute to remove, but a person or a script may have changed what it stands for.
    else if (isList(name)) this.attributeChangedCallback(name);
    else if (this.#live && name !== 'src') this.#apply(name);
  }

  #buildControls(): void {
    const fire = this.#fire.bind(this);
    this.#shadow.setControls(createControls(this, this.#steps, this.#store, this.#errors, fire));
    // This causes a paint, at which the new controls get their values.
    this.#restyle();
  }

  #reword(): void {
    this.#errors.setWords(this.#store.say);
    this.#shadow.setWords(this.#store.say);
    this.#story.reword();
    this.#buildControls();
  }

  #restyle(): void {
    if (!this.#session) return;
    const appearance = this.#shadow.probes.read(this.theme, this.#session.surface.printing);
    this.#shadow.setAppearance(appearance);
    this.#store.dispatch({ setAppearance: appearance }, { quiet: true });
  }

  #report({ edited, committed, attemptEdited, attemptCommitted, selected }: Response): void {
    if (selected !== this.#selected) this.#announce();
    this.#selected = selected;
    if (edited || attemptEdited) {
      this.#errors.clear('edit');
      this.#fire('input');
    }
    if (committed || attemptCommitted) this.#fire('change');
  }

  #fire(type: 'input' | 'change'): void {
    if (type === 'change') this.#announce();
    this.#events.fire(type);
  }

  #announce(): void {
    this.#shadow.announceFigure(() => this.#store.snapshot);
  }
}

async function both(first: Promise<void>, second: Promise<void>): Promise<void> {
  await Promise.all([first, second]);
}
