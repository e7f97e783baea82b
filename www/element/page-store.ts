// What the page needs of a figure beyond its store. The one-file script has none of this in its wasm.

import * as wasm from '../lib/generated/vesica.js';
import type { Store } from './store.js';

export type {
  ArcFacts,
  AttemptFacts,
  CrossingFacts,
  LessonFacts,
  Row,
  Substep,
  Symbol as MathSymbol,
  Term,
  DisplayItem,
  DisplayList,
  DisplayText,
  ExportOptions,
  ExportedPicture,
} from '../lib/generated/vesica.js';

export function pageFunctions(store: Store) {
  let shownConfidence: number | undefined;
  return {
    /** Sets the level of the covariances on screen, if there are any, for the shown scene to include. */
    setShownConfidence: (level: number | undefined) => void (shownConfidence = level),
    /** Up to `count` objects, from the row `start`: ask only for those on screen. */
    rows: (start: number, count: number) => wasm.figureRows(store.figure, start, count),
    /** cx, cy, rx, ry and angle of each ellipse in turn. Quick at any length, unlike `rows`. */
    ellipseNumbers: () => wasm.ellipseNumbers(store.figure),
    /** The link to the scene on screen. It takes no detour through JSON. */
    link: () => wasm.figureLink(store.figure),
    /** The link to the scene with this id, if the figure still has it. */
    linkToSave: (sceneId: number) => wasm.linkToSave(store.figure, sceneId),
    /** It changes with every edit of that scene, and not with its view or its step. */
    editRevision: (sceneId: number) => wasm.editRevision(store.figure, sceneId),
    /** The scene to pass on to others, with any comparison on screen: in JSON, as a link, and as attributes. */
    shownScene: () => wasm.shownScene(store.figure, shownConfidence),
    shownLink: () => wasm.shownLink(store.figure, shownConfidence),
    shownAttributes: () => wasm.shownAttributes(store.figure),
    lessonFacts: () => wasm.lessonFacts(store.figure),
    lessonPlace: () => wasm.lessonPlace(store.figure),
    /** Every overlay's line, for charts to match. They change with `themeId`. */
    overlayLines: () => wasm.overlayLines(store.figure),
    /** The caller must `free` it. */
    exportPicture: (options: wasm.ExportOptions) =>
      wasm.ExportedPicture.ofFigure(store.figure, options),
    workerRequest: () => wasm.workerRequest(store.figure),
    applyWorkerResult: (result: Uint8Array) =>
      store.publish(wasm.applyWorkerResult(store.figure, result)),
  };
}
