// Messages: a notice stands in place, and a toast floats over the picture or the open dialog.

import { html, nothing, render } from 'lit';
import { iconButton } from '../../ui/button.js';
import { icon } from '../../ui/icons.js';

export type Tone = 'info' | 'warning' | 'error';

type ToastOptions = { tone?: Tone; action?: { label: string; run: () => void } };

/** How long a toast stays if it asks nothing of its reader. */
const TOAST_MS = 5000;

export function notice(tone: Tone, content: unknown) {
  return html`<div class="notice ${tone}">
    ${icon(tone)}
    <div>${content}</div>
  </div>`;
}

/**
 * Shows a message, which a screen reader also says. Plain news goes by itself; a warning, an error
 * or an offer stays until it is dismissed or repeated. Returns a function that dismisses it.
 */
export function toast(content: unknown, { tone = 'info', action }: ToastOptions = {}): () => void {
  const element = document.createElement('div');
  const dismiss = () => element.remove();
  const accept = () => {
    dismiss();
    action?.run();
  };
  element.className = 'toast';
  render(
    [
      notice(tone, content),
      action ? html`<button class="button" @click=${accept}>${action.label}</button>` : nothing,
      iconButton('close', 'Dismiss', dismiss),
    ],
    element,
  );
  // Dialogs come last in the document, and make all that is under them inert.
  const container = [...document.querySelectorAll('#stage .toasts, dialog[open] .toasts')].at(-1)!;
  [...container.children].find((old) => old.textContent === element.textContent)?.remove();
  container.append(element);
  if (tone === 'info' && !action) setTimeout(dismiss, TOAST_MS);
  return dismiss;
}
