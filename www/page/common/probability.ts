// What the bound means as a probability. It goes wherever the bound is given as a covariance.

import { html, nothing } from 'lit';
import type { Snapshot } from '../figure.js';
import { formatCount } from './numbers.js';

/** For a scene in which each ellipse holds the truth with probability `confidence`. */
export function probabilityNote(
  { count, cutCount, outliers, enclose }: Snapshot,
  confidence: number,
) {
  if (enclose) return nothing;
  const percent = (share: number) => `${Number((100 * share).toPrecision(outliers > 0 ? 4 : 10))}%`;
  // Markov's inequality for the number of misses, which needs no assumption on how they depend on each other.
  const least = 1 - (count * (1 - confidence)) / (outliers + 1);
  const each = count === 1 ? 'the ellipse' : `each of the ${formatCount(count)} ellipses`;
  const cuts = cutCount > 0 ? ', and the half-planes are certain' : '';
  const claim =
    least > 1e-9
      ? `If ${each} holds the truth with probability ${percent(confidence)}${cuts}, the bound does with at least ${percent(least)}.`
      : `At ${percent(confidence)} for ${each}, no probability is guaranteed for the bound.`;
  return html`<p class="muted">
    ${claim} It is a set, not the covariance of an estimate: it shrinks as the sensors disagree.
  </p>`;
}
