import { type SceneInput, toSVG } from '../../lib/index.js';
import { shownTheme } from '../figure.js';

/** A picture of a scene in the page's theme, as the address of an image. */
export function thumbnail(
  scene: SceneInput,
  size: { width: number; height: number; weight: number },
): string {
  const theme = shownTheme();
  return `data:image/svg+xml,${encodeURIComponent(toSVG(scene, { ...size, theme }))}`;
}
