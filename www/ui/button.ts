import { html } from 'lit';
import { type IconName, icon } from './icons.js';

/**
 * A button that shows only its icon. When `disabled` it stays focusable, so that the focus is not
 * lost when a press uses up the last undo, say.
 */
export function iconButton(name: IconName, label: string, action: () => void, disabled = false) {
  return html`<button
    type="button"
    class="button quiet square"
    aria-label=${label}
    title=${label}
    aria-disabled=${disabled}
    @click=${() => disabled || action()}
  >
    ${icon(name)}
  </button>`;
}

/** A button for the header. On a narrow screen it shows only its icon. */
export function headerButton(name: IconName, label: string, action: () => void) {
  return html`<button type="button" class="button quiet" @click=${action}>
    ${icon(name)}<span class="wide-only">${label}</span>
  </button>`;
}

export function button(label: string, action: () => unknown) {
  return html`<button type="button" class="button" @click=${action}>${label}</button>`;
}
