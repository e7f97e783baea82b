// A demonstration's picture, with its caption above and the controls of playing below.

import { html, render } from 'lit';
import { live } from 'lit/directives/live.js';
import { Probes } from '../element/appearance.js';
import type { ThemeName } from '../element/attributes.js';
import { create, setText } from '../element/dom.js';
import { forwardInput } from '../element/input.js';
import { Placement } from '../element/placement.js';
import { Surface } from '../element/surface.js';
import type { Appearance } from '../lib/generated-demos/vesica.js';
import { iconButton } from '../ui/button.js';
import { icon } from '../ui/icons.js';
import { runClock } from './clock.js';
import type { DemoCommand, DemoStore } from './store.js';

const KEYS =
  'Space plays or pauses. Left and right step. N and P select a thing to move, the arrows move it, and Escape lets go.';
/** Milliseconds without a change before a screen reader is told, so that a run of changes is one message. */
const DEBOUNCE_MS = 400;

export class Stage {
  readonly canvas = create('canvas', {
    part: 'canvas',
    tabindex: '0',
    role: 'application',
    'aria-roledescription': 'demonstration',
    'aria-describedby': 'demo-caption demo-keys',
  });
  readonly placement = new Placement();
  readonly covers: Element[] = [];
  /** The owner puts their root where it inherits the colours that the picture should suit. */
  readonly probes = new Probes();
  readonly #caption = create('p', { id: 'demo-caption', class: 'demo-caption', part: 'caption' });
  readonly #transport = create('div', {
    class: 'demo-transport',
    part: 'transport',
    role: 'group',
    'aria-label': 'Playback',
  });
  readonly #status = create('div', { class: 'status', role: 'status' });
  readonly root = create('div', { class: 'demo-stage' }, [
    this.#caption,
    create('div', { class: 'demo-picture' }, [
      this.canvas,
      this.placement.root,
      create('p', { id: 'demo-keys', class: 'demo-keys' }, [KEYS]),
    ]),
    this.#transport,
    this.#status,
  ]);

  /** What the probes last read. */
  appearance?: Appearance;

  readonly #store: DemoStore;
  readonly #theme: () => ThemeName;
  #surface?: Surface;
  #announcement?: number;

  constructor(store: DemoStore, theme: () => ThemeName = () => 'auto') {
    this.#store = store;
    this.#theme = theme;
  }

  /**
   * Call this once `root` is in a document. It runs until `signal` aborts, which pauses it. Its
   * clock runs only while `area` is on screen.
   */
  connect(signal: AbortSignal, area: Element = this.canvas): void {
    const store = this.#store;
    this.#surface = new Surface(this, store, signal, {
      paint: (canvas) => store.player.paint(canvas),
      onPrintChange: () => this.restyle(),
    });
    forwardInput(this.canvas, this.placement, store, signal);
    this.probes.watch(() => this.restyle(), signal);
    runClock(store, area, signal);
    store.follow(() => this.#update(), signal);
    signal.addEventListener('abort', () => {
      store.dispatch('pause');
      clearTimeout(this.#announcement);
      this.#surface = undefined;
    });
    this.restyle();
    this.#surface.refresh();
  }

  /** Reads the colours, fonts and weight again. */
  restyle(): void {
    if (!this.#surface) return;
    this.appearance = this.probes.read(this.#theme(), this.#surface.printing);
    this.#store.dispatch({ setAppearance: this.appearance });
  }

  #update(): void {
    const { title, report, busy, position, selection } = this.#store.snapshot;
    this.canvas.setAttribute('aria-label', title);
    setText(this.#caption, report.caption);
    render(this.#controls(), this.#transport);
    // While it plays, a screen reader would never finish a sentence.
    clearTimeout(this.#announcement);
    if (busy) return;
    this.#announcement = setTimeout(() => {
      // An embedded one speaks only while it has the focus, or a page would read all its own out.
      if (!(this.root.getRootNode() as Document | ShadowRoot).activeElement) return;
      setText(this.#status, `${selection} ${position}. ${report.caption}`.trim());
    }, DEBOUNCE_MS);
  }

  #controls() {
    const { playing, step, length, position, atStart, atEnd } = this.#store.snapshot;
    const send = (command: DemoCommand) => () => this.#store.dispatch(command);
    const seek = ({ target }: Event) =>
      this.#store.dispatch({ seek: (target as HTMLInputElement).valueAsNumber });
    return html`
      <button type="button" class="button primary" @click=${send(playing ? 'pause' : 'play')}>
        ${icon(playing ? 'pause' : 'play')}<span>${playing ? 'Pause' : 'Play'}</span>
      </button>
      ${iconButton('restart', 'Restart', send('restart'), atStart)}
      ${iconButton('back', 'Step back', send('back'), atStart)}
      ${iconButton('next', 'Step', send('forward'), atEnd)}
      <input
        type="range"
        aria-label="Position in the run"
        aria-valuetext=${playing ? 'playing' : position}
        max=${length}
        .value=${live(String(step))}
        .style=${`--share: ${step / length}`}
        @input=${seek}
      />
      <span class="demo-position">${position}</span>
    `;
  }
}
