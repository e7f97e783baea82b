// The controls that dialogs share.

import { html } from 'lit';
import { Component } from './component.js';
import { field, radioGroup } from '../../ui/controls.js';
import { icon } from '../../ui/icons.js';
import { toast } from './notice.js';
import { formatCount } from './numbers.js';

/** How long a button says that it has copied. */
const COPIED_MS = 2000;

export function countOfCuts(cuts: number): string {
  return `${formatCount(cuts)} ${cuts === 1 ? 'wall, strip or wedge' : 'walls, strips or wedges'}`;
}

export function countOf(ellipses: number): string {
  return `${formatCount(ellipses)} ${ellipses === 1 ? 'ellipse' : 'ellipses'}`;
}

/** The content of a dialog, which renders again when one of its choices changes. */
export abstract class Form<Choices extends Record<string, string>> extends Component {
  /** It is changed in place, so the next dialog that has the same object starts where this one ends. */
  protected abstract readonly chosen: Choices;

  /** A row of radio buttons. `options` pairs each value with its name. */
  protected choice<Key extends keyof Choices & string>(
    key: Key,
    label: string,
    options: [Choices[Key], unknown][],
  ) {
    const choose = (value: Choices[Key]) => {
      this.chosen[key] = value;
      this.requestUpdate();
    };
    return field(label, radioGroup(label, options, this.chosen[key], choose));
  }
}

/** Text to read and copy. */
export function codeBox(label: string, text: string, rows: number) {
  return html`<textarea
    class="code-box"
    readonly
    spellcheck="false"
    aria-label=${label}
    rows=${rows}
    .value=${text}
  ></textarea>`;
}

/** Where the clipboard is blocked, it selects the text of the code box in its own `.stack`. */
export function copyButton(label: string, text: () => string, { primary = false } = {}) {
  const onClick = async (event: Event) => {
    const button = event.currentTarget as HTMLElement;
    if (!(await copy(text(), button))) return;
    const status = button.nextElementSibling!;
    status.textContent = 'Copied';
    setTimeout(() => (status.textContent = ''), COPIED_MS);
  };
  return html`<button type="button" class="button ${primary ? 'primary' : ''}" @click=${onClick}>
      ${icon('copy')}${label}</button
    ><span class="muted" role="status"></span>`;
}

export function saveButton(
  label: string,
  save: () => unknown,
  { primary = false, disabled = false } = {},
) {
  return html`<button
    type="button"
    class="button ${primary ? 'primary' : ''}"
    ?disabled=${disabled}
    @click=${save}
  >
    ${icon('export')}${label}
  </button>`;
}

let dismissAdvice: (() => void) | undefined;

async function copy(text: string, button: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // There is no `clipboard` over plain HTTP, and a frame or a setting may forbid it.
    if (copyByCommand(text)) return true;
  }
  const box = button.closest('.stack')?.querySelector('textarea');
  box?.focus();
  box?.select();
  const advice = box ? 'The text is selected: press Ctrl+C or ⌘C.' : 'Download the file instead.';
  dismissAdvice?.();
  dismissAdvice = toast(`The browser blocked the clipboard. ${advice}`, { tone: 'warning' });
  return false;
}

function copyByCommand(text: string): boolean {
  let copied = false;
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    copied = true;
  };
  document.addEventListener('copy', fill);
  document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied;
}
