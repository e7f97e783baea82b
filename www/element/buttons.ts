// Buttons that show an icon.

import { create } from './dom.js';

const SVG = 'http://www.w3.org/2000/svg';
const LENS = 'M9 3.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11zM13 13l4 4M6.7 9h4.6';

/** Strokes on a grid of 20 by 20. */
export const ICONS = {
  add: 'M10 4v12M4 10h12',
  back: 'M12.5 4.5 7 10l5.5 5.5',
  delete: 'M3.5 5.5h13M8 5.5V3h4v2.5M5.5 5.5 6.2 17h7.6l.7-11.5M8.7 9v5M11.3 9v5',
  fitAll: 'M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4',
  next: 'M7.5 4.5 13 10l-5.5 5.5',
  open: 'M11.5 3.5h5v5M16.5 3.5 9.5 10.5M14.5 12v4.5h-11v-11H8',
  redo: 'M13 4l3.5 3.5L13 11M16.5 7.5H8a4.25 4.25 0 0 0 0 8.5h3',
  reset: 'M3.5 3.5v4h4M3.9 7.5a6.6 6.6 0 1 1-.3 4',
  undo: 'M7 4 3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H9',
  zoomIn: `${LENS}M9 6.7v4.6`,
  zoomOut: LENS,
};

export function icon(strokes: string): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 20 20');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', strokes);
  return svg;
}

export function button(strokes: string, name: string, action: () => void, hint = name): Element {
  const attributes = { type: 'button', part: 'button', 'aria-label': name, title: hint };
  const element = create('button', attributes, [icon(strokes)]);
  element.addEventListener('click', () => {
    if (element.getAttribute('aria-disabled') !== 'true') action();
  });
  return element;
}

/** Unlike `disabled`, this leaves the focus on a button that its own click has disabled. */
export function enable(element: Element, enabled: boolean): void {
  element.setAttribute('aria-disabled', String(!enabled));
}
