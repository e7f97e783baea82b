// The buttons over the picture's corner: zoom, fit, reset, and the link to the full page.

import { encodeLink } from '../generated/vesica.js';
import { button, icon, ICONS } from './buttons.js';
import { create } from './dom.js';
import type { Store } from './store.js';

const ZOOM_STEP = 1.5;
const OPEN = 'Open in the full page';
/** One of these comes before a link is followed, copied or dragged. */
const APPROACHES = ['pointerenter', 'pointerdown', 'focus', 'click'];

export class Toolbar {
  readonly root: HTMLElement;
  readonly #link = create(
    'a',
    { part: 'button link', target: '_blank', rel: 'noopener', 'aria-label': OPEN, title: OPEN },
    [icon(ICONS.open)],
  );

  constructor(store: Store, reset: () => void, page?: URL) {
    const zoom = (factor: number) => () => store.dispatch({ zoom: factor });
    const hint = '(or pinch, or scroll with Ctrl or ⌘)';
    this.root = create('div', { part: 'toolbar', role: 'group', 'aria-label': 'View' }, [
      button(ICONS.zoomIn, 'Zoom in', zoom(ZOOM_STEP), `Zoom in ${hint}`),
      button(ICONS.zoomOut, 'Zoom out', zoom(1 / ZOOM_STEP), `Zoom out ${hint}`),
      button(ICONS.fitAll, 'Fit all', () => store.dispatch('fitAll')),
      button(ICONS.reset, 'Reset', reset),
    ]);
    if (!page) return;
    this.root.appendChild(this.#link).href = page.href;
    // A large scene is too slow to encode at every change.
    for (const type of APPROACHES) {
      this.#link.addEventListener(type, () => (this.#link.hash = encodeLink(store.scene())));
    }
  }
}
