// The strip under the picture: the current step's words, and the buttons Back and Next.

import { enable, icon, ICONS } from './buttons.js';
import { create, setText } from './dom.js';
import type { Steps } from './steps.js';
import type { Say } from './store.js';

export class StepBar {
  readonly root: HTMLElement;
  readonly #steps: Steps;
  readonly #say: Say;
  readonly #backText = create('span');
  readonly #nextText = create('span');
  readonly #back = this.#button(-1, [icon(ICONS.back), this.#backText]);
  readonly #next = this.#button(1, [this.#nextText, icon(ICONS.next)]);
  readonly #count = create('span');
  readonly #buttons = create('div', { part: 'step-buttons', role: 'group' }, [
    this.#back,
    this.#count,
    this.#next,
  ]);
  /** The steps that have been given this bar's attributes. */
  #marked: Element[] = [];

  constructor(steps: Steps, say: Say) {
    [this.#steps, this.#say] = [steps, say];
    // Without a tabindex, a click here would focus the picture instead of selecting the words.
    this.root = create('div', { part: 'steps', tabindex: '-1' }, [
      this.#buttons,
      create('slot', { name: 'step' }),
    ]);
  }

  update(): void {
    const { list, current, number } = this.#steps;
    // The steps of a cloned figure come with the mark of the original's current step.
    for (const step of [...this.#marked, ...list])
      if (step !== current) step.removeAttribute('aria-current');
    for (const step of list) if (step.slot !== 'step') step.slot = 'step';
    current?.setAttribute('aria-current', 'step');
    this.#marked = list;
    this.#buttons.hidden = list.length < 2;
    this.#buttons.lang = this.#say('lang');
    this.#buttons.setAttribute('aria-label', this.#say('steps.name'));
    setText(this.#backText, this.#say('steps.back'));
    setText(this.#nextText, this.#say('steps.next'));
    setText(this.#count, this.#say('steps.count', { step: number, steps: list.length }));
    enable(this.#back, number > 1);
    enable(this.#next, number < list.length);
  }

  /** The current step, for a screen reader. */
  describe(): string {
    const { list, current, number } = this.#steps;
    if (!current) return '';
    const words = spoken(current).replace(/\s+/g, ' ').trim();
    return this.#say('steps.spoken', { step: number, steps: list.length, words });
  }

  #button(way: 1 | -1, content: (Node | string)[]): HTMLElement {
    const button = create('button', { type: 'button', part: 'step-button' }, content);
    button.addEventListener('click', () => this.#steps.turn(way));
    // A slide show would turn on Space too.
    button.addEventListener('keydown', (event) => {
      if (event.key === ' ' && button.getAttribute('aria-disabled') !== 'true')
        event.stopPropagation();
    });
    return button;
  }
}

/** The text of a node. MathJax and KaTeX set each formula twice, and hide one from screen readers. */
function spoken(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  const element = node as Element;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  if (element.matches('[aria-hidden=true], [hidden], annotation, script, style')) return '';
  const name = element.getAttribute('aria-label') ?? element.getAttribute('alt');
  const text = name ?? [...node.childNodes].map(spoken).join('');
  return name || getComputedStyle(element).display !== 'inline' ? ` ${text} ` : text;
}
