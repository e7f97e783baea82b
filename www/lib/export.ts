// Writes ellipses as text for other programs.

import { flattenOne } from './arguments.js';
import type { Form } from './forms.js';
import { ellipseCode, sceneCode, sceneCsv } from './generated/vesica.js';
import { type SceneInput, serialize } from './scene.js';
import type { Ellipse } from './types.js';
import { wasm } from './wasm.js';

export type Language = 'numpy' | 'matlab' | 'latex';

/** The ellipses as a table that `parse` reads back exactly. */
export function sceneToCSV(scene: SceneInput): string {
  wasm();
  return sceneCsv(serialize(scene));
}

/** An ellipse in a matrix form, with every digit. Only `'covariance'` uses the confidence. */
export function ellipseToCode(
  ellipse: Ellipse,
  form: Form,
  language: Language,
  confidence: number,
): string {
  wasm();
  return ellipseCode(flattenOne(ellipse), form, language, confidence);
}

/** As `ellipseToCode`, for all the ellipses of a scene and the half-planes of its cuts. */
export function sceneToCode(
  scene: SceneInput,
  form: Form,
  language: Language,
  confidence: number,
): string {
  wasm();
  return sceneCode(serialize(scene), form, language, confidence);
}
