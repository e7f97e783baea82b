// Takes what is dropped or pasted anywhere on the page.

import type { Importer } from './importer.js';

const TEXT_FIELD =
  'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [type=color], [type=file])';

export function acceptDropsAndPastes(importer: Importer): void {
  /** Dragging selected text or the logo about the page is no import. */
  let fromWithin = false;
  /** Each element that a drag enters is later left. */
  let depth = 0;

  const isWanted = (event: DragEvent) => {
    const types = event.dataTransfer?.types ?? [];
    const isText = types.includes('text/plain') && !inTextField(event);
    return !fromWithin && (types.includes('Files') || isText);
  };
  const setDepth = (value: number) => {
    depth = Math.max(value, 0);
    document.body.classList.toggle('keep-dropping', depth > 0 && !fromWithin);
  };

  addEventListener('dragstart', () => (fromWithin = true));
  addEventListener('dragend', () => (fromWithin = false));
  addEventListener('dragenter', () => setDepth(depth + 1));
  addEventListener('dragleave', () => setDepth(depth - 1));
  addEventListener('dragover', (event) => isWanted(event) && event.preventDefault());
  addEventListener('drop', (event) => {
    setDepth(0);
    if (!isWanted(event)) return;
    event.preventDefault();
    take(event.dataTransfer!, importer);
  });

  addEventListener('paste', (event) => {
    const inOtherDialog = !importer.complain && document.querySelector('dialog[open]');
    if (!event.clipboardData || inTextField(event) || inOtherDialog) return;
    event.preventDefault();
    take(event.clipboardData, importer);
  });
}

function take(data: DataTransfer, importer: Importer): void {
  const [files, text] = [[...data.files], data.getData('text/plain')];
  // Spreadsheets put a picture of the cells beside their text; file managers, a name beside the file.
  const prefersText = files.every(({ type }) => type === 'image/png');
  if (text.trim() && prefersText) importer.text(text);
  else void importer.files(files);
}

function inTextField(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof Element && target.closest(TEXT_FIELD) !== null;
}
