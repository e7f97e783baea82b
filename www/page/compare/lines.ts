// How each overlay is drawn: with the figure's own colours and dashes.

import { methodFacts } from '../../lib/methods.js';
import type { Method } from '../../lib/types.js';
import { figureTools, store } from '../figure.js';
import type { Line } from '../../ui/line.js';
import { type ByOverlay, byOverlay } from './overlays.js';

const WIDTH = 1.8;
const ACCENT_WIDTH = 2.4;

/** Every overlay's line. The method `accented` gets the solid line of the figure's own bound. */
export function overlayLines(accented?: Method): ByOverlay<Line> {
  const lines = figureTools.overlayLines();
  return byOverlay((overlay) => {
    const { color, dash } = lines.find((line) => line.overlay === overlay)!;
    const { title } = methodFacts(overlay);
    return overlay === accented
      ? { title, color: store.snapshot.accent, width: ACCENT_WIDTH, dash: [] }
      : { title, color, width: WIDTH, dash: dash.map((length) => length * WIDTH) };
  });
}
