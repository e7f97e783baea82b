// The Compare tab. This module loads when the tab is first opened.

import '../../ui/chart.css';
import './compare.css';
import { ExperimentSection } from './experiment-section.js';
import { SceneSection } from './scene-section.js';

/** Makes the tab's content, once. It is in the document only while the tab is open. */
export function createCompare(): HTMLElement {
  const tab = document.createElement('div');
  tab.append(new SceneSection(), new ExperimentSection());
  return tab;
}
