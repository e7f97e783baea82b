// A scene as a picture, with no DOM.

import { ExportedPicture } from './generated/vesica.js';
import { type SVGOptions, resolvePicture } from './picture-options.js';
import { type SceneInput, sceneToJSON } from './scene.js';

export type { SVGOptions };

/**
 * The picture that `<vesica-figure>` shows of a scene, as an SVG document that may also stand inside
 * HTML. A bare list of ellipses is a scene with the default settings.
 *
 * @throws An `Error` that names the bad field or option.
 */
export function toSVG(scene: SceneInput | SceneInput['ellipses'], options?: SVGOptions): string {
  if (typeof scene !== 'object' || scene === null) {
    throw new Error('the scene must be an object or a list of ellipses; to read text, use parse');
  }
  const json = sceneToJSON(Array.isArray(scene) ? { ellipses: scene } : (scene as SceneInput));
  const { caption } = scene as SceneInput;
  // A caption that is not text is refused with the rest of the scene.
  const resolved = resolvePicture(options ?? {}, String(caption ?? ''));
  const picture = ExportedPicture.ofScene(json, resolved);
  try {
    return picture.svg();
  } finally {
    picture.free();
  }
}
