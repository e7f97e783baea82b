import { html } from 'lit';
import { ICONS } from '../element/buttons.js';

const RING = 'M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15z';

/** Strokes on a grid of 20 by 20. */
const PATHS = {
  ...ICONS,
  close: 'M5 5l10 10M15 5 5 15',
  copy: 'M7.5 7.5h9v9h-9zM12.5 5V3.5h-9v9H5',
  embed: 'M6.5 6l-4 4 4 4M13.5 6l4 4-4 4M11.2 4.5l-2.4 11',
  error: `${RING}M7.5 7.5l5 5M12.5 7.5l-5 5`,
  export: 'M10 3v9.5M6.5 9l3.5 3.5L13.5 9M3.5 13v4h13v-4',
  fitRegion: `${ICONS.fitAll}M10 6c3.2 2.2 3.2 5.8 0 8-3.2-2.2-3.2-5.8 0-8z`,
  gallery: 'M3.5 3.5h5v5h-5zM11.5 3.5h5v5h-5zM3.5 11.5h5v5h-5zM11.5 11.5h5v5h-5z',
  help: `${RING}M7.8 8a2.2 2.2 0 1 1 3.3 1.9c-.7.4-1.1.8-1.1 1.5M10 14v.1`,
  import: 'M10 12.5V3M6.5 6.5 10 3l3.5 3.5M3.5 13v4h13v-4',
  info: `${RING}M10 9.5V14M10 6.5v.1`,
  moon: 'M16.5 12A7 7 0 0 1 8 3.5a7 7 0 1 0 8.5 8.5z',
  pause: 'M7 4.5v11M13 4.5v11',
  play: 'M6.5 4l9 6-9 6z',
  present: 'M2.5 3.5h15v10h-15zM10 13.5V17M7 17h6',
  qrCode:
    'M3.5 3.5h5v5h-5zM11.5 3.5h5v5h-5zM3.5 11.5h5v5h-5zM6 6v.1M14 6v.1M6 14v.1M11.5 11.5v2.5H14v2.5h2.5M14.5 11.5h2v2M11.5 16.4v.1',
  restart: 'M5 4.5v11M15.5 4.5 8 10l7.5 5.5z',
  share:
    'M8.5 11.5a3.2 3.2 0 0 0 4.6 0l2.9-2.9A3.2 3.2 0 0 0 11.4 4l-.9.9M11.5 8.5a3.2 3.2 0 0 0-4.6 0L4 11.4A3.2 3.2 0 0 0 8.6 16l.9-.9',
  sun: 'M10 6.8a3.2 3.2 0 1 0 0 6.4 3.2 3.2 0 0 0 0-6.4zM10 2v1.5M10 16.5V18M2 10h1.5M16.5 10H18M4.3 4.3l1.1 1.1M14.6 14.6l1.1 1.1M4.3 15.7l1.1-1.1M14.6 5.4l1.1-1.1',
  warning: 'M10 3l8 13.5H2zM10 8v4M10 14.2v.1',
};

export type IconName = keyof typeof PATHS;

/** A decoration: whatever holds it needs a name of its own. */
export function icon(name: IconName) {
  return pathIcon(PATHS[name]);
}

export function pathIcon(strokes: string) {
  return html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
    <path d=${strokes} />
  </svg>`;
}
