// The buttons over the picture's corner: zoom, fit, reset, and the link to the full page.

import { linkFromJSON } from '../lib/scene.js';
import { button, icon, ICONS } from './buttons.js';
import type { Control } from './control-names.js';
import { create } from './dom.js';
import type { ErrorReporter } from './errors.js';
import type { Store } from './store.js';

const ZOOM_STEP = 1.5;
/** One of these comes before a link is followed, copied or dragged. */
const BEFORE_USE = ['pointerenter', 'pointerdown', 'focus', 'click'];
/** Browsers refuse an address past one or two megabytes. */
const MAX_FRAGMENT = 1_000_000;

/** Undefined if it would be empty. */
export function createToolbar(
  wanted: readonly Control[],
  store: Store,
  reset: () => void,
  link?: Element,
): HTMLElement | undefined {
  const zoom = (factor: number) => () => store.dispatch({ zoom: factor });
  const { say } = store;
  const all: [Control, Element][] = [
    [
      'zoom',
      button(ICONS.zoomIn, say('toolbar.zoom-in'), zoom(ZOOM_STEP), say('toolbar.zoom-in-hint')),
    ],
    [
      'zoom',
      button(
        ICONS.zoomOut,
        say('toolbar.zoom-out'),
        zoom(1 / ZOOM_STEP),
        say('toolbar.zoom-out-hint'),
      ),
    ],
    ['fit', button(ICONS.fitAll, say('toolbar.fit-all'), () => store.dispatch('fitAll'))],
    ['reset', button(ICONS.reset, say('toolbar.reset'), reset)],
  ];
  const buttons = all.filter(([name]) => wanted.includes(name)).map(([, element]) => element);
  if (link) buttons.push(link);
  if (!buttons.length) return undefined;
  return create(
    'div',
    { part: 'toolbar', role: 'group', 'aria-label': say('toolbar.name') },
    buttons,
  );
}

/** The scene is encoded only just before use, since a large one is too slow to encode at every change. */
export function createLink(page: URL, store: Store, errors: ErrorReporter): HTMLElement {
  const name = store.say('toolbar.open');
  const link = create('a', { part: 'button link', 'aria-label': name, title: name }, [
    icon(ICONS.open),
  ]);
  Object.assign(link, { href: page.href, target: '_blank', rel: 'noopener' });

  function updateAddress(event: Event): void {
    const fragment = linkFromJSON(store.scene());
    const fits = fragment.length <= MAX_FRAGMENT;
    link.hash = fits ? fragment : '';
    if (fits) errors.clear('link');
    else if (event.type === 'click') {
      event.preventDefault();
      const error = new Error(store.say('error.link'));
      errors.report('link', error.message, error);
    }
  }
  for (const type of BEFORE_USE) link.addEventListener(type, updateAddress);
  return link;
}
