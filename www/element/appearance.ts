// Reads the figure's colours, fonts and weight from CSS, and notices when they change.
//
// Each is a property of an invisible probe with a transition too short to see. Whatever changes it
// (a class on <html>, a media query, a new style sheet) ends in a `transitionend`, so nothing polls
// and nothing needs to know how the host site switches its theme. A font also changes the size of
// its probe, as it does when a web font arrives.

import type { Appearance, Typeface } from '../lib/generated/vesica.js';
import type { ThemeName } from './attributes.js';

type Rgba = [number, number, number, number];

/** Each is read from `--vesica-<name>`. */
const NAMES = [
  'paper',
  'ink',
  'accent',
  'region',
  ...[1, 2, 3, 4, 5, 6].map((n) => `ellipse-${n}`),
];

/** What a probe has where its property is not set. No author would choose these. */
const UNSET_COLOR = 'rgba(1, 2, 3, 0.016)';
const UNSET_HEX = '#01020304';
const UNSET_FONT = 'vesica-unset';

/** The luma, of 255, above which a colour counts as light. */
const LIGHT = 140;

export class Probes {
  readonly root = document.createElement('div');
  /** Inherits the colour of the host's text. */
  readonly #text = this.#probe('color: inherit');
  readonly #colors = NAMES.map((name) =>
    this.#probe(`color: var(--vesica-${name}, ${UNSET_COLOR})`),
  );
  readonly #fonts = [
    this.#probe(`font: 100px var(--vesica-font, ${UNSET_FONT})`),
    this.#probe(`font: italic 100px var(--vesica-label-font, ${UNSET_FONT})`),
  ];
  readonly #weight = this.#probe('flex-grow: var(--vesica-weight)');
  /** Null until CSS first gives a weight, since the page sets it by a command instead. */
  #defaultWeight: number | null = null;

  constructor() {
    this.root.className = 'probes';
    this.root.setAttribute('aria-hidden', 'true');
  }

  /**
   * With "auto", the figure is dark if the paper it is given is dark. If it is given none, or one
   * that mostly shows what is behind, it is dark if the text around it is light. Browsers print
   * light text as dark on white, so then that does not count.
   */
  read(theme: ThemeName, printing: boolean): Appearance {
    const colors = this.#colors.map(colorOf);
    const [paper] = colors;
    const darkHost = paper[3] >= 0.5 ? !isLight(paper) : !printing && isLight(colorOf(this.#text));
    const weight = Number(getComputedStyle(this.#weight).flexGrow) || this.#defaultWeight;
    if (weight) this.#defaultWeight = 1;
    return {
      dark: theme === 'auto' ? darkHost : theme === 'dark',
      colors: colors.map(hex).map((color) => (color === UNSET_HEX ? null : color)),
      typefaces: [typefaceOf(this.#fonts[0]), typefaceOf(this.#fonts[1])],
      weight: weight && Math.min(Math.max(weight, 0.25), 8),
    };
  }

  watch(listener: () => void, signal: AbortSignal): void {
    const onTransition = (event: Event) => {
      event.stopPropagation();
      listener();
    };
    this.root.addEventListener('transitionend', onTransition, { signal });
    document.fonts.addEventListener('loadingdone', listener, { signal });
    // Nothing has transitions while it is hidden, so look again when it is shown.
    const shown = new ResizeObserver(listener);
    shown.observe(this.root);
    // The first call only reports the sizes. Later ones wait for a task of their own, since to
    // resize an outer element from this observer is an error.
    let calls = 0;
    const fonts = new ResizeObserver(() => calls++ && setTimeout(listener));
    for (const probe of this.#fonts) fonts.observe(probe);
    signal.addEventListener('abort', () => {
      shown.disconnect();
      fonts.disconnect();
    });
  }

  #probe(style: string): HTMLElement {
    const probe = this.root.appendChild(document.createElement('i'));
    probe.style.cssText = style;
    return probe;
  }
}

/** The probe's fonts, with the widths of the printable ASCII characters. */
function typefaceOf(probe: Element): Typeface {
  const { fontFamily: family, fontStyle } = getComputedStyle(probe);
  if (!family || family.includes(UNSET_FONT)) return { family: '', widths: [] };
  const context = document.createElement('canvas').getContext('2d')!;
  context.font = `${fontStyle} 100px ${family}`;
  const width = (code: number) => context.measureText(String.fromCharCode(code)).width / 100;
  return { family, widths: Array.from({ length: 95 }, (_, index) => width(32 + index)) };
}

function colorOf(probe: Element): Rgba {
  // A probe that is in no rendered tree has no colour.
  const color = getComputedStyle(probe).color || UNSET_COLOR;
  if (color.startsWith('rgb')) {
    const [red, green, blue, alpha = 1] = color.match(/[\d.]+/g)!.map(Number);
    return [red, green, blue, alpha];
  }
  // Colours such as oklch() stay in their own space until they are painted.
  const context = document.createElement('canvas').getContext('2d')!;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
}

function isLight([red, green, blue]: Rgba): boolean {
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > LIGHT;
}

function hex([red, green, blue, alpha]: Rgba): string {
  const digits = (value: number) => Math.round(value).toString(16).padStart(2, '0');
  return `#${[red, green, blue, alpha * 255].map(digits).join('')}`;
}

/**
 * Gives an element's frame what its style sheet needs of the picture's look. `--background` is the
 * paper as it was given. `--paper` is for what must be opaque, and keeps its default if that is not.
 */
export function styleFrame({ style }: HTMLElement, paper: string, ink: string): void {
  style.setProperty('--background', paper);
  style.setProperty('--paper', paper.length > '#rrggbb'.length ? '' : paper);
  style.setProperty('--ink', ink);
}
