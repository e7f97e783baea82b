// What has been chosen in the Compare tab. Unlike the tab, this loads with the page.

import { momentChanged } from '../moment/changes.js';
import type { CompareMoment } from '../moment/moment.js';

export let compareChoices: CompareMoment = {};

export function choose(change: CompareMoment): void {
  restoreChoices({ ...compareChoices, ...change });
}

export function restoreChoices({ overlays, chart, table, experiment }: CompareMoment): void {
  compareChoices = { overlays, chart, table, experiment };
  momentChanged();
}
