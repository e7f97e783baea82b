// The Learn tab, and the ways into it from the rest of the page.

import { nextFrame } from '../../element/frame.js';
import { store } from '../figure.js';
import { openTab, showTab } from '../tabs.js';
import './learn.css';
import '../common/presenting.css';
import { Learn } from './learn.js';
import { lessonNavigation } from './navigation.js';

/** Makes the tab's content, once, after the opening scene is in the figure. */
export function createLearn(): HTMLElement {
  store.dispatch({ setGuidance: 'text' });
  lessonNavigation.restore();
  // A link, a file or an undo may bring a scene that stands at a step.
  const follow = () => store.snapshot.step !== null && showTab('Learn');
  store.subscribe(() => openTab !== 'Learn' && nextFrame(follow));
  follow();
  return new Learn();
}
