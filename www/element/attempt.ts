// The exercise of the lesson's last step, as the host page sees it.

import { flattenOne } from '../lib/arguments.js';
import type { Ellipse, EllipseInput } from '../lib/types.js';
import type { Snapshot, Store } from './store.js';

/** The reader's own ellipse around the region, and how good it is. */
export type Attempt = {
  ellipse: Ellipse;
  area: number;
  /** Whether it contains the whole region. */
  contains: boolean;
  /** The share of the region's area that it misses, from 0 to 1. */
  outside: number;
  /** Its area over that of the smallest ellipse around the region. At least 1 if it `contains`. */
  ratio: number;
  /** Whether the smallest ellipse is on show. */
  revealed: boolean;
};

/** "Try it yourself", in which the optimum is hidden at first. */
export const EXERCISE_STEP = 10;

/** @internal */
export function attemptOf(store: Store): Attempt | undefined {
  const facts = store.figure.attempt();
  if (!facts) return undefined;
  const { numbers, area, contains, outside } = facts;
  const [cx, cy, rx, ry, angle] = numbers;
  const { optimumArea, substep } = store.snapshot;
  const [ratio, revealed] = [area / optimumArea!, substep > 0];
  return { ellipse: { cx, cy, rx, ry, angle }, area, contains, outside, ratio, revealed };
}

/**
 * Replaces the reader's ellipse, or starts it over. A bad one throws.
 * @internal
 */
export function setAttempt(store: Store, given?: EllipseInput | Attempt | null): void {
  const ellipse = (given as Attempt | undefined)?.ellipse ?? given;
  const numbers = ellipse ? [...flattenOne(ellipse)] : null;
  store.dispatch({ setAttempt: numbers as Snapshot['attempt'] }, { quiet: true });
}
