// Puts what was read into the figure as one undo step, and reports how it was read.

import { html, nothing } from 'lit';
import { messageOf } from '../../lib/message-of.js';
import type { ParseOptions } from '../../lib/parse.js';
import type { Layer } from '../../lib/scene.js';
import { showDemo } from '../apply/follow.js';
import { store } from '../figure.js';
import { persistence } from '../storage/persistence.js';
import { countOf, countOfCuts } from '../common/form.js';
import { toast } from '../common/notice.js';
import { Cancelled, runTask } from './background.js';

/** `reread` replaces a scene that was just imported, with no further undo step. */
type Mode = 'replace' | 'add' | 'reread';

let dismissReport: (() => void) | undefined;

/** Rejects, and changes nothing, if the input cannot be read or the person cancels. */
export async function applyImport(
  input: string | Uint8Array,
  name: string,
  mode: Mode,
  options?: ParseOptions,
): Promise<void> {
  const { method, m, layers, step } = store.snapshot;
  // Measurements are read against the numbered axes, so an import turns the grid on.
  const settings = {
    method,
    m,
    layers: [...new Set<Layer>([...layers, 'grid'])],
    ...(step && { step }),
  };
  const reading = await runTask('read', { input, options, settings }, name);
  const { link, count, cutCount, demo, warnings, looksLikeRadians } = reading;
  if (demo && mode === 'replace') {
    closeDialogs();
    return showDemo(demo);
  }

  if (mode === 'add') store.dispatch({ addEllipses: link });
  else if (mode === 'reread') store.dispatch({ reopen: link });
  closeDialogs();
  // Saving may bring a warning, which would go into a dialog that is still open, and close with it.
  if (mode === 'replace') persistence.openAsOwn(link);

  const unit = mode === 'reread' ? ', with angles in radians' : '';
  const cuts = cutCount > 0 ? ` and ${countOfCuts(cutCount)}` : '';
  const news = `${mode === 'add' ? 'Added' : 'Imported'} ${countOf(count)}${cuts} from ${name}${unit}.`;
  const list = html`<ul class="import-warnings" tabindex="0" aria-label="Warnings">
    ${warnings.map((warning) => html`<li>${warning}</li>`)}
  </ul>`;
  const run = () =>
    applyImport(input, name, 'reread', { angles: 'radians' }).catch((error) =>
      reportFailure(name, error),
    );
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
function report(...message: Parameters<typeof toast>): () => void {
  dismissReport?.();
  return (dismissReport = toast(...message));
}

/** Says why nothing was imported, with `show` or else in a message, unless the person cancelled. */
export function reportFailure(
  name: string,
  error: unknown,
  show?: (message: string) => void,
): void {
  if (error instanceof Cancelled) return;
  const message = `Nothing was imported from ${name}: ${messageOf(error).replace(/\.$/, '')}.`;
  if (show) show(message);
  else report(message, { tone: 'error' });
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
