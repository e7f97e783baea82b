// <vesica-demo>: its attributes and properties, and its life in a document.

import { html, nothing, render } from 'lit';
import { styleFrame } from '../element/appearance.js';
import { THEMES, findChoice, readChoice, readPage, textOf } from '../element/attributes.js';
import { create } from '../element/dom.js';
import { ErrorReporter } from '../element/errors.js';
import { CONTROL_KEYS } from '../element/input.js';
import { styleAdopter } from '../element/sheet.js';
import { HIDDEN, stepDirection } from '../element/step-keys.js';
import css from './element.css?inline';
import { results, settings, words } from './panel.js';
import { Stage } from './stage.js';
import { DEFAULT_DEMO, DemoStore, init } from './store.js';

const ATTRIBUTES = ['name', 'state', 'theme', 'controls', 'page'] as const;
type Attribute = (typeof ATTRIBUTES)[number];
const CONTROLS = ['full', 'compact'] as const;

const adoptStyles = styleAdopter(css);

/** One of the demonstrations. A bad attribute is reported in the element and in an `error` event. */
export class VesicaDemo extends HTMLElement {
  static readonly observedAttributes: readonly string[] = ATTRIBUTES;

  /** Resolves once the demonstration is live. Rejects if WebAssembly cannot start. */
  readonly ready: Promise<void>;

  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #fallback = create('slot');
  readonly #panel = create('div', { part: 'panel', hidden: '' });
  readonly #error = create('p', { part: 'error', role: 'alert', hidden: '' });
  /** It takes the focus from a click on the text, so that a clicker steps after any click. */
  readonly #frame = create('div', { class: 'frame', hidden: '', tabindex: '-1' }, [
    this.#error,
    this.#panel,
  ]);
  readonly #errors = new ErrorReporter(this, (content) => {
    this.#error.replaceChildren(...content);
    this.#error.hidden = !content.length;
    if (content.length) this.#frame.hidden = false;
  });
  #live?: { store: DemoStore; stage: Stage };
  /** Ends all that runs only while the element is in a document. */
  #session?: AbortController;
  #page?: URL;
  /** What a pointer last pressed, until that loses the focus. */
  #pressed?: EventTarget | null;

  constructor() {
    super();
    this.#root.append(create('div', { class: 'reset' }, [this.#frame]), this.#fallback);
    // The host's slides should not turn as a slider moves, nor its forms hear of one.
    this.#frame.addEventListener('input', (event) => event.stopPropagation());
    this.#frame.addEventListener('keydown', (event) => this.#onKeyDown(event));
    this.#frame.addEventListener('pointerdown', ({ target }) => (this.#pressed = target));
    this.#frame.addEventListener('focusout', ({ target }) => {
      if (target === this.#pressed) this.#pressed = undefined;
    });
    this.ready = init().then(() => this.#start());
    this.ready.catch((error: Error) => this.#errors.cannotStart(error));
  }

  get name(): string {
    return textOf(this, 'name') ?? DEFAULT_DEMO;
  }

  set name(name: string | null | undefined) {
    this.#reflect('name', name);
  }

  /** The moment on screen, with all that was set or dragged, as the attribute would give it. */
  get state(): string {
    return this.#live?.store.player.state().replace(/^\S+ /, '') ?? textOf(this, 'state') ?? '';
  }

  set state(state: string | null | undefined) {
    this.#reflect('state', state);
  }

  get playing(): boolean {
    return this.#live?.store.snapshot.playing ?? false;
  }

  /** Does nothing before `ready`. */
  play(): void {
    this.#live?.store.dispatch('play');
  }

  pause(): void {
    this.#live?.store.dispatch('pause');
  }

  connectedCallback(): void {
    adoptStyles(this.#root);
    this.#connect();
  }

  disconnectedCallback(): void {
    this.#session?.abort();
    this.#session = undefined;
  }

  attributeChangedCallback(name: Attribute): void {
    if (this.#live) this.#apply(name);
  }

  /** Frameworks clear a property with `null` or `undefined`, which returns it to its default. */
  #reflect(name: Attribute, value: string | null | undefined): void {
    if (value != null) this.setAttribute(name, value);
    else if (this.hasAttribute(name)) this.removeAttribute(name);
    else this.attributeChangedCallback(name);
  }

  /** A clicker steps wherever the focus is. Past either end of the run, it turns the host's slides. */
  #onKeyDown(event: KeyboardEvent): void {
    // The focus stays in a demonstration when its slide is left.
    if (!this.#live || event.defaultPrevented || this.closest(HIDDEN)) return;
    const [{ store, stage }, target] = [this.#live, event.target as Element];
    const { atStart, atEnd } = store.snapshot;
    // Some clickers send arrows, so those move only a control that was reached by keyboard.
    const isForControl =
      target.matches('input, select') && target !== this.#pressed && event.key.startsWith('Arrow');
    const way = isForControl ? undefined : stepDirection(event);
    if (way) {
      if (way > 0 ? atEnd : atStart) return;
      event.preventDefault();
      event.stopPropagation();
      store.dispatch(way > 0 ? 'forward' : 'back');
    } else if (target !== stage.canvas && target !== this.#frame && CONTROL_KEYS.test(event.key)) {
      event.stopPropagation();
    }
  }

  #start(): void {
    // A property set before the element was defined hides the accessor, until it is set again.
    for (const name of (['name', 'state'] as const).filter((it) => Object.hasOwn(this, it))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      this[name] = value;
    }
    const store = new DemoStore();
    const stage = new Stage(store, () => findChoice(THEMES, textOf(this, 'theme')) ?? THEMES[0]);
    this.#live = { store, stage };
    this.#panel.before(stage.root);
    this.#root.append(stage.probes.root);
    [this.#frame.hidden, this.#fallback.hidden] = [false, true];
    for (const name of ATTRIBUTES.filter((it) => it !== 'state')) this.#apply(name);
    this.#connect();
  }

  #apply(name: Attribute): void {
    const [{ store, stage }, text] = [this.#live!, textOf(this, name)];
    const open = (state: string) => () => store.dispatch({ open: `${this.name} ${state}` });
    if (name === 'name' || name === 'state') {
      this.#errors.clear('state');
      stage.root.hidden = !this.#errors.attempt('name', open(''));
      const state = textOf(this, 'state');
      if (state && !stage.root.hidden) this.#errors.attempt('state', open(state));
    } else if (name === 'page') {
      this.#page = undefined;
      this.#errors.attempt(name, () => text && (this.#page = readPage(text, this.baseURI)));
    } else {
      this.#errors.attempt(name, () =>
        readChoice(name, name === 'theme' ? THEMES : CONTROLS, text),
      );
      stage.restyle();
    }
    this.#update();
  }

  #connect(): void {
    if (!this.#live || this.#session || !this.isConnected) return;
    const { signal } = (this.#session = new AbortController());
    // On a phone the panel may be on screen without the picture, and its sliders need the clock.
    this.#live.stage.connect(signal, this);
    this.#live.store.follow(() => this.#update(), signal);
  }

  #update(): void {
    const { store, stage } = this.#live!;
    const { paper, ink } = store.snapshot;
    this.#frame.dataset.theme = stage.appearance?.dark ? 'dark' : 'light';
    this.#frame.style.setProperty('--weight', String(stage.appearance?.weight ?? 1));
    styleFrame(this.#frame, paper, ink);
    const isCompact = findChoice(CONTROLS, textOf(this, 'controls')) === 'compact';
    this.#panel.hidden = isCompact || Boolean(stage.root.hidden);
    const parts = () => [words(store), results(store), settings(store, this.#link(store))];
    render(this.#panel.hidden ? nothing : parts(), this.#panel);
  }

  #link(store: DemoStore) {
    if (!this.#page) return nothing;
    const address = new URL(this.#page);
    // Writing a link takes too long to do at every step.
    if (!store.snapshot.busy) address.hash = store.player.link();
    const pause = ({ currentTarget }: Event) => {
      store.dispatch('pause');
      // A long run may still be catching up, and so still be busy.
      (currentTarget as HTMLAnchorElement).hash = store.player.link();
    };
    return html`<a
      class="button"
      href=${address.href}
      target="_blank"
      rel="noopener"
      @pointerdown=${pause}
      @focus=${pause}
      >Open in Vesica</a
    >`;
  }
}
