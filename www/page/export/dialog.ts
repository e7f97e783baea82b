// The Export dialog.

import { html } from 'lit';
import { figureTools, store } from '../figure.js';
import { endTransition } from '../learn/transition.js';
import { openDialog } from '../common/dialog.js';
import { CodeForm } from './code.js';
import { saveButton } from '../common/form.js';
import { saveEllipses, saveResults, saveResultsTable, saveScene } from './files.js';
import { PictureForm } from './picture.js';

export function openExport(): void {
  endTransition();
  const { count, cutCount } = store.snapshot;
  const disabled = !store.result();
  const picture = new PictureForm({
    exportPicture: figureTools.exportPicture,
    subscribe: (listener) => store.subscribe(listener),
    caption: {
      get: () => store.snapshot.caption,
      set: (text) => store.dispatch({ setCaption: text }),
    },
  });
  const content = html`<div class="dialog-parts">
    ${picture}
    <div class="dialog-columns export-numbers">
      ${new CodeForm()}
      <section class="stack">
        <h3 class="heading">Data</h3>
        <div class="export-files">
          ${saveButton('Scene JSON', saveScene)}
          ${saveButton('Ellipses CSV', saveEllipses, { disabled: count + cutCount === 0 })}
          ${saveButton('Results JSON', saveResults, { disabled })}
          ${saveButton('Results CSV', saveResultsTable, { disabled })}
        </div>
        <p class="muted">
          A scene opens again just as it is. Results hold the corners, arcs, polygon and bound, with
          every digit.
        </p>
      </section>
    </div>
  </div>`;
  openDialog('Export', content, { wide: true });
}
