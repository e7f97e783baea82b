// A text field for a value that the figure may refuse.

import { type ReactiveControllerHost, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { messageOf } from '../../lib/message-of.js';
import { notice } from './notice.js';

type Options = { label?: string; placeholder?: string; inputMode?: 'numeric'; readOnly?: boolean };

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * Enter, or leaving the field, hands the text over. Text that is refused stays, with the reason,
 * until it is corrected, cancelled with Escape, or replaced by a change from elsewhere. Ctrl+Z undoes
 * the typing, and with nothing typed it undoes the figure's last edit: see `isBeingTyped`.
 */
export class TextField {
  /**
   * The fields whose values are valid or not only together, such as the entries of a matrix. While the
   * focus moves among them, values that are refused wait for the rest without an error.
   */
  peers: TextField[] = [];

  readonly #host: ReactiveControllerHost;
  readonly #errorId: string;
  readonly #accept: (text: string) => void;
  #value = '';
  #draft?: string;
  #error?: string;

  /** `accept` refuses a text by throwing. */
  constructor(host: ReactiveControllerHost, name: string, accept: (text: string) => void) {
    this.#host = host;
    this.#errorId = `${name}-error`;
    this.#accept = accept;
  }

  /** The text that has been typed and not yet accepted. */
  get draft(): string | undefined {
    return this.#draft;
  }

  /** Why the draft was refused, if it was. */
  get refusal(): string | undefined {
    return this.#error;
  }

  input(value: string, { label, placeholder, inputMode, readOnly }: Options = {}) {
    this.#show(value);
    return html`<input
      type="text"
      autocomplete="off"
      spellcheck="false"
      ?readonly=${readOnly}
      inputmode=${inputMode ?? nothing}
      placeholder=${placeholder ?? nothing}
      aria-label=${label ?? nothing}
      aria-invalid=${this.#error ? 'true' : nothing}
      aria-describedby=${this.#error ? this.#errorId : nothing}
      data-value=${value}
      data-field=${this.#errorId}
      .value=${live(this.#draft ?? value)}
      @input=${this.#onInput}
      @blur=${this.#onBlur}
      @keydown=${this.#onKeyDown}
    />`;
  }

  /** A box for several lines, in which Enter starts a new one. */
  lines(value: string, rows: number, { readOnly }: Options = {}) {
    this.#show(value);
    return html`<textarea
      spellcheck="false"
      rows=${rows}
      ?readonly=${readOnly}
      aria-invalid=${this.#error ? 'true' : nothing}
      aria-describedby=${this.#error ? this.#errorId : nothing}
      data-value=${value}
      data-field=${this.#errorId}
      .value=${live(this.#draft ?? value)}
      @input=${this.#onInput}
      @blur=${this.#onBlur}
      @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && this.#onKeyDown(event)}
    ></textarea>`;
  }

  /** Render it after `input`, which may find that the error no longer applies. */
  error() {
    if (!this.#error) return nothing;
    return html`<div id=${this.#errorId} role="alert">${notice('error', this.#error)}</div>`;
  }

  #show(value: string): void {
    if (value !== this.#value) this.#draft = this.#error = undefined;
    this.#value = value;
  }

  readonly #onInput = (event: Event) => {
    const text = (event.target as HTMLInputElement).value;
    if (text === this.#value) this.reset();
    else this.#draft = text;
  };

  readonly #onBlur = ({ relatedTarget }: FocusEvent) => {
    const next = (relatedTarget as HTMLElement | null)?.dataset.field;
    this.#submit(this.peers.some((peer) => peer.#errorId === next));
  };

  readonly #onKeyDown = ({ key, isComposing }: KeyboardEvent) => {
    if (isComposing) return;
    if (key === 'Enter') this.#submit();
    if (key === 'Escape') this.reset();
  };

  #submit(mayWait = false): void {
    const field = [this, ...this.peers].find((it) => it.#draft !== undefined);
    if (!field) return;
    for (const peer of this.peers) peer.#error = undefined;
    try {
      field.#accept(field.#draft!);
      for (const it of [field, ...this.peers]) it.reset();
    } catch (error) {
      // Text that is no number stays wrong whatever the other fields get.
      if (!mayWait || error instanceof SyntaxError) field.#error = messageOf(error);
      this.#host.requestUpdate();
    }
  }

  /** Drops the draft, and shows the value again. */
  reset(): void {
    this.#draft = this.#error = undefined;
    this.#host.requestUpdate();
  }
}

/** Whether `target` holds text that has not been handed over, which the browser's own undo applies to. */
export function isBeingTyped(target: Element): boolean {
  const { value, dataset } = target as HTMLInputElement;
  return target.matches(':read-write') && (value === undefined || value !== dataset.value);
}

/**
 * A press on `element` first hands over the text of the field that has the focus. Left to the browser,
 * that would come after the press had begun a drag, and end it.
 */
export function submitBeforePress(element: Element): void {
  const blur = () => document.querySelector<HTMLElement>('[data-field]:focus')?.blur();
  element.addEventListener('pointerdown', blur, { capture: true });
}

/** Takes a typographic minus too. A comma is refused, since "1,000" could mean one or a thousand. */
export function readNumber(field: string, text: string): number {
  const plain = text.trim().replaceAll('−', '-');
  if (DECIMAL.test(plain)) return Number(plain);
  const found = plain ? `“${text}”` : 'empty';
  const advice = plain.includes(',') ? '; write it with no comma, as in 1000.5' : '';
  throw new SyntaxError(`${field} must be a number, but is ${found}${advice}`);
}

export function readWholeNumber(field: string, text: string, least: number, most: number): number {
  const number = readNumber(field, text);
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw new Error(`${field} must be a whole number from ${least} to ${most}, but is ${text}`);
}

/** A probability such as "0.95" or "95%". */
export function readConfidence(text: string): number {
  const percent = /^(.*)%\s*$/.exec(text)?.[1];
  const number = readNumber('The confidence level', percent ?? text);
  // Dividing by 100 would turn 68.3 into 0.6829999999999999.
  const level = percent === undefined ? number : Number((number / 100).toPrecision(15));
  if (level > 0 && level < 1) return level;
  throw new Error(
    `The confidence level must be above 0 and below 1, as in 0.95 or 95%, but is “${text}”`,
  );
}
