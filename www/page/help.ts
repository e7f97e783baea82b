// The help dialog, and the keys that work anywhere on the page.

import { html } from 'lit';
import { addableKinds } from '../element/kinds.js';
import { keyOf } from '../element/input.js';
import { store } from './figure.js';
import { openTab } from './tabs.js';
import { citation } from './common/citation.js';
import { isBeingTyped } from './common/text-field.js';
import { openDialog } from './common/dialog.js';

const COMMAND_KEY = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

const GESTURES = [
  ['Drag an ellipse, a line or a point', 'Move it'],
  ['Drag a handle', 'Stretch or turn it. Shift keeps its shape, and snaps turns.'],
  ['Drag the paper', 'Pan'],
  ['Scroll or pinch', 'Zoom'],
  ['Click the inset', 'Zoom in on a region that is too small to read'],
];

/** Spaces divide the keys. */
const figureKeys = () => [
  ['N P', 'Select the next or previous one'],
  ['← ↑ → ↓', 'Move it, or pan. Shift goes farther.'],
  ['X Y', 'Lengthen a radius, or widen a pair of lines. Shift goes back.'],
  ['R', 'Turn it. Shift turns it back.'],
  [
    addableKinds()
      .map(({ key }) => key.toUpperCase())
      .join(' '),
    `Add ${addableKinds()
      .map(({ withArticle }) => withArticle)
      .join(', ')}`,
  ],
  ['D Delete', 'Duplicate, delete'],
  ['+ − 0 F', 'Zoom in, zoom out, fit all, fit the region'],
  ['Enter', 'Zoom in on the inset'],
  ['Esc', 'Cancel a drag, or select nothing'],
  [`${COMMAND_KEY}+Z`, 'Undo. With Shift, redo.'],
];

const DEMO_KEYS = [
  ['Space', 'Play or pause'],
  ['← →', 'Step back or on. So do Page Up and Page Down.'],
  ['N P', 'Select the next or previous thing that can be dragged'],
  ['← ↑ → ↓', 'Move it. Shift goes farther.'],
  ['Esc', 'Select nothing'],
];

export function openHelp(): void {
  const keys = (names: string) => names.split(' ').map((name) => html`<kbd>${name}</kbd>`);
  const line = (input: unknown, effect: string) =>
    html`<dt>${input}</dt>
      <dd>${effect}</dd>`;
  openDialog(
    'Help',
    html`<div class="help stack">
      <h3 class="heading">Mouse, pen or finger</h3>
      <dl>${GESTURES.map(([gesture, effect]) => line(gesture, effect))}</dl>
      <h3 class="heading">Keys, while the picture has the focus</h3>
      <dl>${figureKeys().map(([names, effect]) => line(keys(names), effect))}</dl>
      <h3 class="heading">Keys in the Apply tab</h3>
      <dl>${DEMO_KEYS.map(([names, effect]) => line(keys(names), effect))}</dl>
      <h3 class="heading">Figures in your own pages</h3>
      <p>
        These <a href="notes.html" target="_blank">lecture notes on Löwner–John ellipses</a> have
        five, each a few lines of HTML.
      </p>
      <footer class="muted">The tangent polygon method is from ${citation()}.</footer>
    </div>`,
  );
}

/** Undo and redo, from anywhere but a dialog, a field that is being typed in, or a demonstration. */
export function onShortcut(event: KeyboardEvent): void {
  const target = event.target as Element;
  if (
    openTab === 'Apply' ||
    event.defaultPrevented ||
    target.closest('dialog') ||
    isBeingTyped(target)
  )
    return;
  if (!event.altKey && store.dispatch({ historyKey: keyOf(event) }).handled) event.preventDefault();
}
