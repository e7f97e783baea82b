// What the text of each attribute means. A reader throws if the text is bad.

import { decodeLink, normalizeScene } from '../lib/generated/vesica.js';
import type { ComparedMethod } from '../lib/scene.js';
import type { Method } from '../lib/types.js';
import type { Command } from './store.js';

export const THEMES = ['auto', 'light', 'dark'] as const;
export type ThemeName = (typeof THEMES)[number];

export const DEFAULT_METHOD: Method = 'tangent-polygon';
/** As for `bound`. */
export const DEFAULT_M = 16;
/** The most letters of a bad value that a message repeats. */
const MAX_QUOTED = 80;
/** A link with any other protocol could run a script. */
const SAFE_PROTOCOLS = ['https:', 'http:', 'file:'];

/** The command for each setting of a scene. The view comes last, as it may depend on the rest. */
export const SETTINGS = {
  method: (text) => ({ setMethod: (text ?? DEFAULT_METHOD) as Method }),
  m: (text) => ({ setM: text === null ? DEFAULT_M : numbers(text, 1, 'm must be a number')[0] }),
  outliers: (text) => ({
    setOutliers: text === null ? 0 : numbers(text, 1, 'outliers must be a number')[0],
  }),
  layers: (text) => ({ setLayers: text }),
  compare: (text) => ({ setCompare: words(text ?? '') as ComparedMethod[] }),
  step: (text) => ({
    setStep: text === null ? null : numbers(text, 1, 'step must be a number')[0],
  }),
  view: (text) => {
    if (text === null || text === 'all') return 'fitAll';
    if (text === 'region') return 'fitRegion';
    const rule = 'view must be "all", "region" or three numbers: cx cy extent';
    return { setView: numbers(text, 3, rule) as [number, number, number] };
  },
} satisfies Record<string, (text: string | null) => Command>;

export type Setting = keyof typeof SETTINGS;

/** An element, or a figure with the attributes of its current step. */
export type Attributes = Pick<Element, 'getAttribute'>;

/** An attribute's text, or `null` if it is absent or blank, which is what templates write for a missing value. */
export function textOf(element: Attributes, name: string): string | null {
  const text = element.getAttribute(name)?.trim() ?? null;
  const canBeEmpty = ['ellipses', 'cuts', 'guides', 'names', 'layers', 'compare'].includes(name);
  return text === '' && !canBeEmpty ? null : text;
}

/** Whether a boolean attribute is on. Svelte and many templates write a false one as "false". */
export function isOn(text: string | null): boolean {
  return text !== null && text.trim().toLowerCase() !== 'false';
}

/** One of `choices`, of which the first is the default. */
export function readChoice<Choice extends string>(
  name: string,
  choices: readonly Choice[],
  text: string | null,
): Choice {
  const choice = findChoice(choices, text ?? choices[0]);
  if (choice) return choice;
  const list = `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
  throw new Error(`${name} must be ${list}, but is ${quote(text!)}`);
}

/** Any number of `choices`, with spaces or commas between. */
export function readNames<Choice extends string>(
  name: string,
  choices: readonly Choice[],
  text: string | null,
): Choice[] {
  return words(text ?? '').map((word) => readChoice(`each name in ${name}`, choices, word));
}

export function findChoice<Choice extends string>(
  choices: readonly Choice[],
  text: string | null,
): Choice | undefined {
  return choices.find((choice) => choice === text?.toLowerCase());
}

/** The JSON of a scene that is given as JSON, as a link, or as the part of one after `scene=`. */
export function readScene(text: string): string {
  if (isJson(text)) return normalizeScene(text);
  const json = decodeLink(/^\d+\./.test(text) && !text.includes('#') ? `scene=${text}` : text);
  if (json) return json;
  throw new Error(`scene must be JSON or a link to a scene, but is ${quote(text)}`);
}

export function readPage(text: string, base: string): URL {
  try {
    const url = new URL(text, base);
    if (SAFE_PROTOCOLS.includes(url.protocol)) return url;
  } catch {
    // The rule below says more than "Invalid URL" does.
  }
  throw new Error(`page must be an http, https or file address, but is ${quote(text)}`);
}

export function isJson(text: string): boolean {
  return /^\s*[[{]/.test(text);
}

export function quote(text: string): string {
  const cut = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  return `"${cut.replace(/\s+/g, ' ')}"`;
}

function words(text: string): string[] {
  return text.match(/[^\s,]+/g) ?? [];
}

function numbers(text: string, count: number, rule: string): number[] {
  const values = words(text).map(Number);
  if (values.length === count && !values.some(Number.isNaN)) return values;
  throw new Error(`${rule}, but is ${quote(text)}`);
}
