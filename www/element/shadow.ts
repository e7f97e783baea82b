// The element's shadow tree, and the words in it.

import type { Appearance } from '../lib/generated/vesica.js';
import { Probes, styleFrame } from './appearance.js';
import { EXERCISE_STEP } from './attempt.js';
import controlsCss from './controls.css?inline';
import { create, setText } from './dom.js';
import { Figcaption } from './figcaption.js';
import { CONTROL_KEYS, isLeftToHost } from './input.js';
import type { Panel } from './panel.js';
import { Placement } from './placement.js';
import css from './shadow.css?inline';
import { styleAdopter } from './sheet.js';
import stepsCss from './steps.css?inline';
import type { Say, Snapshot } from './store.js';
import unseenCss from './unseen.css?inline';

/** Milliseconds without a change before a screen reader is told, so that a run of changes is one message. */
const DEBOUNCE_MS = 400;

const adoptStyles = styleAdopter(css + unseenCss + controlsCss + stepsCss);

export type Controls = { toolbar?: HTMLElement; panel?: Panel };

export class Shadow {
  readonly canvas = create('canvas', {
    part: 'canvas',
    tabindex: '0',
    role: 'application',
    'aria-describedby': 'caption keys',
  });
  readonly probes = new Probes();
  readonly placement = new Placement();
  readonly #root: ShadowRoot;
  readonly #caption = create('p', { part: 'caption', id: 'caption' });
  readonly #omissions = create('p', { part: 'omissions' });
  readonly #keys = create('p', { part: 'keys', id: 'keys' });
  readonly #status = create('div', { class: 'status', role: 'status' });
  readonly #error = create('p', { part: 'error', role: 'alert', hidden: '' });
  readonly #fallback = create('slot');
  readonly #stage = create('div', { class: 'stage' }, [
    this.canvas,
    this.placement.root,
    create('div', { class: 'notes' }, [this.#caption, this.#omissions, this.#keys]),
    this.#status,
  ]);
  readonly #frame = create('div', { class: 'frame waiting' }, [this.#stage, this.#error]);
  readonly #figcaption = new Figcaption([this.#frame, this.#fallback]);
  readonly #atHand = { scene: false, words: true };
  #controls: Controls = {};
  #stepBar?: Element;
  #announcement = 0;
  /** The colours and list of keys that `update` last applied. */
  #setting = '';

  constructor(host: HTMLElement) {
    this.#root = host.attachShadow({ mode: 'open', delegatesFocus: true });
    this.#root.append(this.#figcaption.root, this.probes.root);
    // Only those who came by keyboard get the focus ring and the list of keys. `:focus-visible` alone
    // would also show them at the first Shift in a drag.
    this.canvas.addEventListener('focus', () => {
      this.canvas.classList.toggle('keyboard', this.canvas.matches(':focus-visible'));
    });
    this.#frame.addEventListener('input', (event) => event.stopPropagation());
    this.#frame.addEventListener('keydown', (event) => {
      const isForControl = event.target !== this.canvas && CONTROL_KEYS.test(event.key);
      if (isForControl && !isLeftToHost(event)) event.stopPropagation();
    });
  }

  /** Call this whenever the element enters a document. */
  adoptStyles(): void {
    adoptStyles(this.#root);
  }

  /** The author's fallback content shows in place of the picture until both parts are at hand. */
  reveal(part: 'scene' | 'words', isAtHand: boolean): void {
    this.#atHand[part] = isAtHand;
    const revealed = this.#atHand.scene && this.#atHand.words;
    this.#frame.classList.toggle('waiting', !revealed);
    this.#fallback.hidden = revealed;
  }

  setControls({ toolbar, panel }: Controls): void {
    this.#controls.toolbar?.remove();
    this.#controls.panel?.root.remove();
    this.#controls.panel?.offer?.remove();
    this.#controls = { toolbar, panel };
    if (toolbar) this.#stage.append(toolbar);
    if (panel?.offer) this.#stage.append(panel.offer);
    if (panel) this.#stage.after(panel.root);
    this.#frame.classList.toggle('with-toolbar', Boolean(toolbar));
  }

  setStepBar(bar?: Element): void {
    if (bar === this.#stepBar) return;
    this.#stepBar?.remove();
    this.#stepBar = bar;
    if (bar) this.#frame.after(bar);
  }

  /** Whether to show and speak the result in one sentence. */
  showResult(isShown: boolean): void {
    this.#caption.hidden = !isShown;
    this.canvas.setAttribute('aria-describedby', isShown ? 'caption keys' : 'keys');
  }

  /** Tells a screen reader what is selected, and the result unless that is hidden. */
  announceFigure(snapshot: () => Snapshot): void {
    this.announce(() => {
      const { description, summary } = snapshot();
      return this.#caption.hidden ? description.replace(summary, '') : description;
    });
  }

  /** The parts that may lie over the picture. */
  get covers(): Element[] {
    const { toolbar, panel } = this.#controls;
    const parts = [this.#caption, this.#omissions, this.#keys, toolbar, panel?.offer];
    return parts.filter((part) => part !== undefined);
  }

  setSceneCaption(text: string): void {
    this.#figcaption.setText(text);
  }

  setAppearance({ dark, weight }: Appearance): void {
    this.#frame.style.setProperty('--weight', String(weight ?? 1));
    this.#frame.classList.toggle('dark', dark);
  }

  /** Call this at the start, and whenever the table of words changes. */
  setWords(say: Say): void {
    this.#frame.lang = say('lang');
    this.canvas.setAttribute('aria-roledescription', say('spoken.role'));
    this.canvas.setAttribute('aria-label', say('spoken.figure'));
    setText(this.#status, '');
    this.#setting = '';
  }

  update(snapshot: Snapshot, omissions: string, say: Say): void {
    const { summary, paper, ink, accent, readOnly } = snapshot;
    setText(this.#caption, summary);
    setText(this.#omissions, omissions);
    this.#controls.panel?.update(snapshot);
    const keys =
      snapshot.step === EXERCISE_STEP ? 'keys.exercise' : readOnly ? 'keys.read-only' : 'keys.edit';
    const setting = `${keys} ${paper} ${ink} ${accent}`;
    if (setting === this.#setting) return;
    this.#setting = setting;
    setText(this.#keys, say(keys));
    styleFrame(this.#frame, paper, ink);
    this.#frame.style.setProperty('--accent', accent);
  }

  showError(content: (Node | string)[]): void {
    this.#error.replaceChildren(...content);
    this.#error.hidden = !content.length;
  }

  /** Tells a screen reader, once the changes have stopped. */
  announce(message: () => string): void {
    clearTimeout(this.#announcement);
    this.#announcement = setTimeout(() => {
      if (this.#status.isConnected) setText(this.#status, message());
    }, DEBOUNCE_MS);
  }
}
