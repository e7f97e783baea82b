// Puts what was read into the figure as one undo step, and reports how it was read.

import { html, nothing } from 'lit';
import { type ParseOptions, parse } from '../../lib/parse.js';
import { type Layer, sceneToJSON } from '../../lib/scene.js';
import { showDemo } from '../apply/follow.js';
import { store } from '../figure.js';
import { persistence } from '../storage/persistence.js';
import { countOf, countOfCuts } from '../ui/form.js';
import { toast } from '../ui/notice.js';

/** `reread` replaces a scene that was just imported, with no further undo step. */
export type Mode = 'replace' | 'add' | 'reread';

let dismissReport: (() => void) | undefined;

/** Throws, and changes nothing, if the input cannot be read. */
export function applyImport(
  input: string | Uint8Array,
  name: string,
  mode: Mode,
  options?: ParseOptions,
): void {
  const {
    warnings,
    hasSettings,
    looksLikeRadians,
    layout: _layout,
    ...scene
  } = parse(input, options);
  if (scene.demo && mode === 'replace') {
    closeDialogs();
    return showDemo(scene.demo);
  }
  const { method, m, layers, step } = store.snapshot;
  // Measurements are read against the numbered axes, so an import turns the grid on.
  const settings = hasSettings
    ? {}
    : { method, m, layers: [...new Set<Layer>([...layers, 'grid'])], step: step ?? undefined };
  const json = sceneToJSON({ ...scene, ...settings });

  if (mode === 'add') store.dispatch({ addEllipses: json });
  else if (mode === 'reread') store.dispatch({ reopen: json });
  closeDialogs();
  // Saving may bring a warning, which would go into a dialog that is still open, and close with it.
  if (mode === 'replace') persistence.openAsOwn(json);

  const unit = mode === 'reread' ? ', with angles in radians' : '';
  const cuts = scene.cuts ? ` and ${countOfCuts(scene.cuts.length)}` : '';
  const news = `${mode === 'add' ? 'Added' : 'Imported'} ${countOf(scene.ellipses.length)}${cuts} from ${name}${unit}.`;
  const list = html`<ul class="import-warnings" tabindex="0" aria-label="Warnings">
    ${warnings.map((warning) => html`<li>${warning}</li>`)}
  </ul>`;
  const run = () => applyImport(input, name, 'reread', { angles: 'radians' });
  const dismiss = report(html`${news} ${warnings.length > 0 ? list : nothing}`, {
    tone: warnings.length > 0 ? 'warning' : 'info',
    action:
      looksLikeRadians && mode === 'replace' && !options
        ? { label: 'Read as radians', run }
        : undefined,
  });
  whenEllipsesChange(dismiss);
}

/** Shows a message in place of the last one about an import. */
export function report(...message: Parameters<typeof toast>): () => void {
  dismissReport?.();
  return (dismissReport = toast(...message));
}

function closeDialogs(): void {
  for (const dialog of document.querySelectorAll('dialog')) dialog.close();
}

function whenEllipsesChange(action: () => void): void {
  const { revision } = store.snapshot;
  const stop = store.subscribe(({ edited }) => {
    if (!edited || store.snapshot.revision === revision) return;
    stop();
    action();
  });
}
