// Each attribute as the command that applies it. An absent attribute is `null`.

import { ellipsesFromAttribute, sceneToJSON } from '../formats.js';
import type { Method } from '../types.js';
import type { GivenEllipses } from './element.js';
import type { Command } from './store.js';

/** Three ellipses that show every layer. */
const FIRST_ELLIPSES = '-0.9 -0.25 2.7 1.3 24; 0.85 0 2.7 1.7 -36; 0.25 0.75 2.4 1.45 8';
export const DEFAULT_METHOD: Method = 'tangent-polygon';
/** As for `bound`. */
export const DEFAULT_M = 16;
/** The most letters of a bad value that a message repeats. */
const MAX_QUOTED = 80;

export const ATTRIBUTES = {
  ellipses: (text) => setEllipses(text ?? FIRST_ELLIPSES),
  method: (text) => ({ setMethod: (text ?? DEFAULT_METHOD) as Method }),
  m: (text) => ({ setM: text === null ? DEFAULT_M : numbers(text, 1, 'm must be a number')[0] }),
  layers: (text) => ({ setLayers: text }),
  step: (text) => ({
    setStep: text === null ? null : numbers(text, 1, 'step must be a number')[0],
  }),
  view: (text) => {
    if (text === null || text === 'all') return 'fitAll';
    if (text === 'region') return 'fitRegion';
    const [cx, cy, extent] = numbers(
      text,
      3,
      'view must be "all", "region" or three numbers: cx cy extent',
    );
    return { setView: [cx, cy, extent] };
  },
  readonly: (text) => ({ setReadOnly: text !== null }),
} satisfies Record<string, (text: string | null) => Command>;

export type Attribute = keyof typeof ATTRIBUTES;

export function setEllipses(given: GivenEllipses): Command {
  const ellipses = typeof given === 'string' ? ellipsesFromAttribute(given) : given;
  return { setEllipses: sceneToJSON({ ellipses }) };
}

function numbers(text: string, count: number, rule: string): number[] {
  const values = text.match(/[^\s,]+/g)?.map(Number) ?? [];
  if (values.length === count && !values.some(Number.isNaN)) return values;
  throw new Error(`${rule}, but is "${text.slice(0, MAX_QUOTED)}"`);
}
