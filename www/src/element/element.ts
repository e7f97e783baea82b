// <vesica-figure>: its attributes, properties and events, and its life in a document.

import type { SceneEllipse, SceneInput } from '../formats.js';
import type { BoundResult, Method, Point } from '../types.js';
import { init } from '../wasm.js';
import {
  ATTRIBUTES,
  type Attribute,
  DEFAULT_M,
  DEFAULT_METHOD,
  setEllipses,
} from './attributes.js';
import { forwardInput } from './input.js';
import { Shadow } from './shadow.js';
import { type Command, type Response, Store } from './store.js';
import { Surface } from './surface.js';

/** A list, or text as in the attribute: "cx cy rx ry angle; …", where the angle may be left out. */
export type GivenEllipses = SceneInput['ellipses'] | string;

const PROPERTIES = [
  'ellipses',
  'method',
  'm',
  'layers',
  'step',
  'view',
  'readOnly',
  'theme',
] as const;

/** A server has no `HTMLElement`, and never makes a figure. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/**
 * A live figure of ellipses, their intersection, and an ellipse around it. When a person changes
 * them, it fires `input` throughout the gesture and `change` at its end.
 */
export class VesicaFigure extends Base {
  static readonly observedAttributes: string[] = [...Object.keys(ATTRIBUTES), 'theme'];

  /** Resolves once the figure is live. Rejects if WebAssembly cannot start. */
  readonly ready: Promise<void>;

  readonly #store = new Store(this);
  readonly #shadow = new Shadow(this);
  readonly #errors = new Map<string, string>();
  #live = false;
  /** Ellipses that a script gave before the figure was live. */
  #early?: GivenEllipses;
  /** All that runs only while the element is in a document. */
  #session?: { surface: Surface; stop: AbortController };
  #selected: number | null = null;

  constructor() {
    super();
    this.#store.subscribe((response, quiet) => quiet || this.#report(response));
    this.ready = init().then(() => this.#start());
    this.ready.catch((error: unknown) => this.#setError('start', error));
  }

  /** The ellipses on screen. Setting takes a list, or text as in the attribute, and throws if it is bad. */
  get ellipses(): SceneEllipse[] {
    if (!this.#live) return Array.isArray(this.#early) ? this.#early : [];
    return this.#store.rows().map(({ numbers: [cx, cy, rx, ry, angle], label, color }) => ({
      cx,
      cy,
      rx,
      ry,
      angle,
      ...(label && { label }),
      ...(color && { color }),
    }));
  }

  set ellipses(ellipses: GivenEllipses) {
    if (!this.#live) {
      this.#early = ellipses;
      return;
    }
    this.#store.dispatch(setEllipses(ellipses), { quiet: true });
    this.#setError('ellipses');
  }

  /** What `bound` returns for what is shown. Undefined before `ready`, and with no ellipses. */
  get result(): BoundResult | undefined {
    return this.#live ? this.#store.result() : undefined;
  }

  get method(): Method {
    return this.#live
      ? this.#store.snapshot.method
      : ((this.getAttribute('method') as Method) ?? DEFAULT_METHOD);
  }

  set method(method: Method | null) {
    this.#reflect('method', method);
  }

  /** Points per full turn, for the two polygon methods. */
  get m(): number {
    return this.#live ? this.#store.snapshot.m : Number(this.getAttribute('m') ?? DEFAULT_M);
  }

  set m(m: number | null) {
    this.#reflect('m', m);
  }

  /** The names of the layers to show, with spaces between. `null` shows all. */
  get layers(): string | null {
    return this.#live ? this.#store.snapshot.layers.join(' ') : this.getAttribute('layers');
  }

  set layers(layers: string | null) {
    this.#reflect('layers', layers);
  }

  /** The step of the lesson, or `null` for the plain figure. */
  get step(): number | null {
    return this.#live ? this.#store.snapshot.step : Number(this.getAttribute('step')) || null;
  }

  set step(step: number | null) {
    this.#reflect('step', step);
  }

  /** What to fit in the window: "all", "region", or the square "cx cy extent". */
  get view(): string {
    return (this.#live ? this.#store.snapshot.view?.join(' ') : this.getAttribute('view')) ?? 'all';
  }

  set view(view: string | null) {
    this.#reflect('view', view);
  }

  /** Whether people may only pan and zoom. */
  get readOnly(): boolean {
    return this.hasAttribute('readonly');
  }

  set readOnly(readOnly: boolean) {
    this.toggleAttribute('readonly', readOnly);
  }

  /** With "auto", the figure is dark where the text around it is light. */
  get theme(): 'auto' | 'light' | 'dark' {
    const theme = this.getAttribute('theme');
    return theme === 'light' || theme === 'dark' ? theme : 'auto';
  }

  set theme(theme: 'auto' | 'light' | 'dark' | null) {
    this.#reflect('theme', theme);
  }

  /** Where a point of the plane is, in the client pixels of pointer events. */
  toClient(x: number, y: number): Point {
    if (!this.#session) throw new Error('toClient needs a figure that is ready and in a document');
    const { left, top, width, height } = this.#session.surface.measure();
    const [across, down] = this.#store.locate(x, y);
    return [left + across * width, top + down * height];
  }

  /** @internal */
  connectedCallback(): void {
    this.#adoptEarlyProperties();
    if (this.#live) this.#connect();
  }

  /** @internal */
  disconnectedCallback(): void {
    if (!this.#session) return;
    this.#store.dispatch('letGo');
    this.#session.stop.abort();
    this.#session = undefined;
    // A move is a removal and an insertion in one task, and should keep the history.
    queueMicrotask(() => this.isConnected || this.#store.park());
  }

  /** @internal */
  attributeChangedCallback(name: Attribute | 'theme'): void {
    if (name === 'ellipses') this.#early = undefined;
    if (!this.#live) return;
    if (name === 'theme') this.#restyle();
    else this.#apply(name);
  }

  #start(): void {
    this.#adoptEarlyProperties();
    this.#live = true;
    this.#shadow.reveal();
    // The view may be fitted to the region, which takes the size and all the rest.
    this.#store.dispatch({ resize: [this.clientWidth || 640, this.clientHeight || 400] });
    for (const name of Object.keys(ATTRIBUTES) as Attribute[]) {
      const early = name === 'ellipses' && this.#early;
      if (early) this.#attempt(name, 'property', () => setEllipses(early));
      else this.#apply(name);
    }
    this.#early = undefined;
    this.#store.dispatch('forgetHistory');
    if (this.isConnected) this.#connect();
  }

  #connect(): void {
    if (this.#session) return;
    const { canvas, probes } = this.#shadow;
    const stop = new AbortController();
    const surface = new Surface(canvas, this.#store, stop.signal, (omissions) =>
      this.#shadow.update(this.#store.snapshot, omissions),
    );
    this.#session = { surface, stop };
    forwardInput(canvas, this.#store, stop.signal);
    probes.watch(() => this.#restyle(), stop.signal);
    this.#apply('readonly');
    this.#restyle();
    surface.refresh();
  }

  /** A property set before the element was defined hides the accessor, until it is set again. */
  #adoptEarlyProperties(): void {
    for (const name of PROPERTIES.filter((property) => Object.hasOwn(this, property))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  #reflect(name: string, value: string | number | null): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }

  #apply(name: Attribute): void {
    this.#attempt(name, 'attribute', () => ATTRIBUTES[name](this.getAttribute(name)));
  }

  /** For values whose author is not there to catch an error. */
  #attempt(name: Attribute, kind: string, command: () => Command): void {
    try {
      this.#store.dispatch(command(), { quiet: true });
      this.#setError(name);
    } catch (error) {
      this.#setError(name, error, `Bad ${name} ${kind}: `);
    }
  }

  #restyle(): void {
    if (!this.#session) return;
    this.#store.dispatch({ setAppearance: this.#shadow.probes.read(this.theme) }, { quiet: true });
  }

  /** Shows the error of one `source` in the figure, or with none takes it away. */
  #setError(source: string, error?: unknown, prefix = ''): void {
    if (error)
      this.#errors.set(source, prefix + (error instanceof Error ? error.message : String(error)));
    else this.#errors.delete(source);
    this.#shadow.showErrors(this.#errors.values());
  }

  #report({ edited, settled, selected }: Response): void {
    if (settled || selected !== this.#selected) {
      this.#shadow.announce(() => this.#store.snapshot.description);
    }
    this.#selected = selected;
    if (edited) this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    if (settled) this.dispatchEvent(new Event('change', { bubbles: true }));
  }
}
