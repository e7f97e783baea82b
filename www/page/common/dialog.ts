import { html, render } from 'lit';
import { iconButton } from '../../ui/button.js';

/**
 * Opens a modal dialog around `content`, an element or a Lit template. It leaves the document when
 * it closes, by Escape, its button, a press outside it, or `close()`.
 */
export function openDialog(title: string, content: unknown, { wide = false } = {}) {
  const dialog = document.createElement('dialog');
  dialog.classList.toggle('wide', wide);
  dialog.setAttribute('aria-label', title);
  render(
    html`
      <div class="dialog-head">
        <h2>${title}</h2>
        ${iconButton('close', 'Close', () => dialog.close())}
      </div>
      <div class="dialog-body" tabindex="0">${content}</div>
      <div class="toasts" role="status"></div>
    `,
    dialog,
  );
  dialog.addEventListener('close', () => dialog.remove());
  // The children cover the dialog, so only its backdrop is ever the target.
  dialog.addEventListener('mousedown', (event) => {
    if (event.target !== dialog) return;
    event.preventDefault();
    dialog.close();
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
