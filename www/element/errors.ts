// Errors that no script is there to catch, such as a bad attribute. Each shows in the figure until
// its cause is fixed, and fires one `error` event.

import { messageOf } from '../lib/message-of.js';
import { create } from './dom.js';
import type { Say } from './store.js';

const POLICY_ADVICE =
  "The site's Content Security Policy must allow 'wasm-unsafe-eval' in script-src.";

/** `text` gives the message in the language of the moment. The `cause` within it is always English. */
type Message = { text: () => string; cause?: string };

export class ErrorReporter {
  readonly #element: Element;
  readonly #show: (content: (Node | string)[]) => void;
  /** By the attribute or other thing at fault. */
  readonly #messages = new Map<string, Message>();
  /** A figure has no table of words until its wasm has started, and a demonstration never has one. */
  #say?: Say;

  constructor(element: Element, show: (content: (Node | string)[]) => void) {
    this.#element = element;
    this.#show = show;
  }

  /** Call this whenever the table of words changes. */
  setWords(say: Say): void {
    this.#say = say;
    this.#update();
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
      const text = () => this.#say?.('error.edit', { cause }) ?? cause;
      this.#add('edit', { text, cause }, error);
      return undefined;
    }
  }

  reportAttribute(name: string, error: unknown): void {
    const cause = messageOf(error);
    const text = () =>
      this.#say?.('error.attribute', { name, cause }) ?? `Bad ${name} attribute: ${cause}`;
    this.#add(name, { text, cause }, error);
  }

  cannotStart(error: Error): void {
    const advice = /CSP|Content Security/i.test(error.message) ? `\n${POLICY_ADVICE}` : '';
    const cause = error.message + advice;
    this.#add('start', { text: () => cause, cause }, error);
  }

  report(source: string, message: string, error: unknown): void {
    this.#add(source, { text: () => message }, error);
  }

  clear(source: string): void {
    if (this.#messages.delete(source)) this.#update();
  }

  #add(source: string, added: Message, error: unknown): void {
    const message = added.text();
    if (this.#messages.get(source)?.text() === message) return;
    this.#messages.set(source, added);
    this.#update();
    // It does not bubble, or `window.onerror` would take it for an uncaught exception. It waits for
    // a task, as the parser may not yet have put the element where anyone could listen.
    setTimeout(() => this.#element.dispatchEvent(new ErrorEvent('error', { message, error })));
  }

  #update(): void {
    const lines = [...this.#messages.values()].flatMap((message) => ['\n', ...contentOf(message)]);
    this.#show(lines.slice(1));
  }
}

/** The message, with its cause marked as English for a screen reader. */
function contentOf({ text, cause }: Message): (Node | string)[] {
  const whole = text();
  const start = cause ? whole.lastIndexOf(cause) : -1;
  if (!cause || start < 0) return [whole];
  const english = create('span', { lang: 'en' }, [cause]);
  return [whole.slice(0, start), english, whole.slice(start + cause.length)];
}
