// The scene and its results as files.

import { sceneToCSV } from '../../lib/export.js';
import type { Scene } from '../../lib/scene.js';
import { type Results, resultsOf, resultsToCSV, resultsToJSON } from '../../lib/results.js';
import { figureTools, store } from '../figure.js';
import { download } from '../common/download.js';

/** Without it, Excel reads UTF-8 as a Windows code page. */
const BYTE_ORDER_MARK = '\ufeff';

const scene = () => JSON.parse(store.scene()) as Scene;

export function saveScene(): void {
  download('vesica-scene.json', figureTools.shownScene(), 'application/json');
}

export function saveEllipses(): void {
  saveTable('vesica-ellipses.csv', sceneToCSV(scene()));
}

export function saveResults(): void {
  download('vesica-results.json', resultsToJSON(results()), 'application/json');
}

export function saveResultsTable(): void {
  saveTable('vesica-results.csv', resultsToCSV(results()));
}

/** With the bound on show, which in the lesson is the step's. */
function results(): Results {
  const solved = resultsOf({ ...scene(), method: store.snapshot.shownMethod });
  const shown = store.result()!;
  // The figure's witnesses are cuts, where those of the results are half-planes.
  return shown.status === 'empty' ? solved : { ...solved, bound: shown };
}

/** Only a table that needs the mark gets it, since it trips simple readers. */
function saveTable(name: string, text: string): void {
  download(name, /\P{ASCII}/u.test(text) ? BYTE_ORDER_MARK + text : text, 'text/csv');
}
