// Reads the figure's colours from CSS, and notices when they change.
//
// Each colour is the `color` of an invisible probe with a transition too short to see. Whatever
// changes it (a class on <html>, a media query, a new style sheet) ends in a `transitionend`, so
// nothing polls and nothing needs to know how the host site switches its theme.

import type { Appearance } from '../generated/vesica.js';

type Rgba = [number, number, number, number];

/** Each is read from `--vesica-<name>`. */
const NAMES = [
  'paper',
  'ink',
  'accent',
  'region',
  ...[1, 2, 3, 4, 5, 6].map((n) => `ellipse-${n}`),
];

export class Probes {
  readonly root = document.createElement('div');
  /** Inherits the colour of the host's text. */
  readonly #text = this.#probe('inherit');
  readonly #colors = NAMES.map((name) => this.#probe(`var(--vesica-${name}, transparent)`));

  constructor() {
    this.root.className = 'probes';
  }

  /** With no `theme`, the figure is dark where the text around it is light. */
  read(theme: string | null): Appearance {
    const [red, green, blue] = colorOf(this.#text);
    const lightText = 0.2126 * red + 0.7152 * green + 0.0722 * blue > 140;
    const dark = theme === 'dark' || (theme !== 'light' && lightText);
    const [paper, ink, accent, region, ...ellipses] = this.#colors.map((probe) =>
      hex(colorOf(probe)),
    );
    return { dark, paper, ink, accent, region, ellipses };
  }

  watch(listener: () => void, signal: AbortSignal): void {
    this.root.addEventListener('transitionend', listener, { signal });
    // Nothing has transitions while it is hidden, so look again when it is shown.
    const shown = new ResizeObserver(listener);
    shown.observe(this.root);
    signal.addEventListener('abort', () => shown.disconnect());
  }

  #probe(color: string): HTMLElement {
    const probe = this.root.appendChild(document.createElement('i'));
    probe.style.color = color;
    return probe;
  }
}

function colorOf(probe: Element): Rgba {
  const { color } = getComputedStyle(probe);
  if (color.startsWith('rgb')) {
    const [red, green, blue, alpha = 1] = color.match(/[\d.]+/g)!.map(Number);
    return [red, green, blue, alpha];
  }
  // Colours such as oklch() stay in their own space until they are painted.
  const context = document.createElement('canvas').getContext('2d')!;
  context.fillStyle = color || 'transparent';
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
}

function hex([red, green, blue, alpha]: Rgba): string | null {
  const digits = [red, green, blue].map((value) => Math.round(value).toString(16).padStart(2, '0'));
  return alpha === 0 ? null : `#${digits.join('')}`;
}
