// What the lesson's text knows of the figure.

import { figureTools } from '../figure.js';

export type {
  ArcFacts,
  AttemptFacts,
  CrossingFacts,
  LessonFacts,
  MathSymbol,
  Substep,
  Term,
} from '../../element/page-store.js';

/** A sentence has no room for more of a label than this. */
const MAX_LETTERS = 32;

/** An object's label, or "E₁" and so on. */
export function nameOf(row: number): string {
  const letters = [...figureTools.rows(row, 1)[0].name];
  return letters.slice(0, MAX_LETTERS).join('') + (letters.length > MAX_LETTERS ? '…' : '');
}
