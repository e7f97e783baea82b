// The buttons beside the picture, which serve every tab.

import { html } from 'lit';
import type { Command } from '../element/store.js';
import { FigureView, type Snapshot, attempt, store } from './figure.js';
import { iconButton } from '../ui/button.js';
import type { IconName } from '../ui/icons.js';

const ZOOM_STEP = 1.5;

export class Toolbar extends FigureView {
  protected override watch({ canUndo, canRedo, canDelete, kind, illustrated }: Snapshot) {
    return [canUndo, canRedo, canDelete, kind, illustrated];
  }

  protected override render() {
    const { canUndo, canRedo, canDelete, kind, illustrated } = store.snapshot;
    return html`
      <div class="toolbar" role="group" aria-label="Tools" ?inert=${illustrated}>
        ${tool('add', 'Add', { add: 'ellipse' })} ${tool('delete', 'Delete', 'delete', canDelete)}
        <hr />
        ${tool('undo', 'Undo', 'undo', canUndo)} ${tool('redo', 'Redo', 'redo', canRedo)}
        <hr />
        ${tool('zoomIn', 'Zoom in', { zoom: ZOOM_STEP })}
        ${tool('zoomOut', 'Zoom out', { zoom: 1 / ZOOM_STEP })}
        ${tool('fitAll', 'Fit all', 'fitAll')}
        ${tool('fitRegion', 'Fit the region', 'fitRegion', kind === 'region')}
      </div>
    `;
  }
}

function tool(icon: IconName, label: string, command: Command, enabled = true) {
  return iconButton(icon, label, () => attempt(command), !enabled);
}

customElements.define('page-toolbar', Toolbar);
