// The figure's <vesica-step> children: which one is current, and the attributes that it overrides.

import { mismatch } from '../lib/mismatch.js';
import { OBJECT_SOURCES, STEP_ATTRIBUTES } from './attribute-names.js';
import type { Attributes } from './attributes.js';

/** The attributes of a step. `null` takes one of the figure's away. */
export type Overrides = Map<string, string | null>;

export class Steps implements Attributes {
  /** In the order of the document. */
  list: Element[] = [];
  current?: Element;
  /** Those in force. They lag behind `current` until the picture has followed it. */
  overrides: Overrides = new Map();

  readonly #figure: Element;
  readonly #observer = new MutationObserver(() => this.update());
  #onUpdate?: () => void;

  constructor(figure: Element) {
    this.#figure = figure;
  }

  /** The position of the current step, from 1; 0 if there are no steps. */
  get number(): number {
    return this.list.indexOf(this.current!) + 1;
  }

  /** Calls `onUpdate` now, and whenever the steps or the current one may have changed. */
  watch(onUpdate: () => void): void {
    this.#onUpdate = onUpdate;
    this.#observer.observe(this.#figure, { childList: true });
    this.update();
  }

  /** Reads the steps afresh. If the current one has gone, the one now at its position takes over. */
  update(): void {
    const position = this.number;
    this.#find();
    if (!this.number) this.current = this.list[Math.max(position - 1, 0)] ?? this.list.at(-1);
    this.#onUpdate?.();
  }

  /** Throws if there is no step with this number. `null` and `''` stand for the first, if there is one. */
  go(number: number | string | null | undefined): void {
    this.update();
    const [{ length }, isDefault] = [this.list, (number ?? '') === ''];
    const step = this.list[isDefault ? 0 : Number(number) - 1];
    if (!step && !isDefault) {
      const expected = length ? `a whole number from 1 to ${length}` : 'null with no <vesica-step>';
      throw mismatch('currentStep', expected, number);
    }
    this.current = step;
    this.#onUpdate?.();
  }

  /** Goes one step on or back, and returns whether there is such a step. */
  turn(way: 1 | -1): boolean {
    const exists = Boolean(this.list[this.number - 1 + way]);
    if (exists) this.go(this.number + way);
    return exists;
  }

  /** An attribute of the figure, unless the current step overrides it. */
  getAttribute(name: string): string | null {
    const { overrides } = this;
    return overrides.has(name) ? overrides.get(name)! : this.#figure.getAttribute(name);
  }

  #find(): void {
    const all = [...this.#figure.querySelectorAll(':scope > vesica-step')];
    const attributeFilter = [...STEP_ATTRIBUTES, 'hidden'];
    for (const step of all) this.#observer.observe(step, { attributeFilter });
    this.list = all.filter((step) => !step.hasAttribute('hidden'));
  }
}

export function overridesOf(step?: Element): Overrides {
  // The figure's `ellipses` would override the step's scene, as it does the figure's own.
  const hasScene = step?.matches('[scene], [src]');
  const names = STEP_ATTRIBUTES.filter(
    (name) => step?.hasAttribute(name) || (hasScene && OBJECT_SOURCES.includes(name)),
  );
  return new Map(names.map((name) => [name, step!.getAttribute(name)]));
}
