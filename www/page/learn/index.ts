// The Learn tab.

import { store } from '../figure.js';
import './learn.css';
import '../common/presenting.css';
import { Learn } from './learn.js';

/** Makes the tab's content, once. It is in the document only while the tab is open. */
export function createLearn(): HTMLElement {
  store.dispatch({ setGuidance: 'text' });
  return new Learn();
}
