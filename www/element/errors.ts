// Errors that no script is there to catch, such as a bad attribute. Each shows in the figure until
// its cause is fixed, and fires one `error` event.

import { messageOf } from '../lib/message-of.js';
import type { Say } from './store.js';

const POLICY_ADVICE =
  "The site's Content Security Policy must allow 'wasm-unsafe-eval' in script-src.";

export class ErrorReporter {
  /** Words the sentence around a cause. Until the wasm has started there is no table, and it is English. */
  say?: Say;

  readonly #element: Element;
  readonly #show: (text: string) => void;
  /** By the attribute or other thing at fault. */
  readonly #messages = new Map<string, string>();

  constructor(element: Element, show: (text: string) => void) {
    this.#element = element;
    this.#show = show;
  }

  /** Runs what an attribute asks for, and returns whether that worked. */
  attempt(attribute: string, action: () => unknown): boolean {
    try {
      action();
    } catch (error) {
      this.reportAttribute(attribute, error);
      return false;
    }
    this.clear(attribute);
    return true;
  }

  /** Runs what a person asks for, which a full scene may refuse. The message stays until `clear('edit')`. */
  attemptEdit<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      const cause = messageOf(error);
      this.report('edit', this.say?.('error.edit', { cause }) ?? cause, error);
      return undefined;
    }
  }

  reportAttribute(name: string, error: unknown): void {
    const cause = messageOf(error);
    const message = this.say?.('error.attribute', { name, cause });
    this.report(name, message ?? `Bad ${name} attribute: ${cause}`, error);
  }

  cannotStart(error: Error): void {
    const advice = /CSP|Content Security/i.test(error.message) ? `\n${POLICY_ADVICE}` : '';
    this.report('start', error.message + advice, error);
  }

  report(source: string, message: string, error: unknown): void {
    if (this.#messages.get(source) === message) return;
    this.#messages.set(source, message);
    this.#update();
    // It does not bubble, or `window.onerror` would take it for an uncaught exception. It waits for
    // a task, as the parser may not yet have put the element where anyone could listen.
    setTimeout(() => this.#element.dispatchEvent(new ErrorEvent('error', { message, error })));
  }

  clear(source: string): void {
    if (this.#messages.delete(source)) this.#update();
  }

  #update(): void {
    this.#show([...this.#messages.values()].join('\n'));
  }
}
