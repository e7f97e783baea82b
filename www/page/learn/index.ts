// The Learn tab.

/**
 * Makes the tab's content, once, after the opening scene is in the figure. It is in the document
 * only while the tab is open. `openTab` opens it, and may be called at any time.
 */
export function createLearn(_openTab: () => void): HTMLElement {
  return document.createElement('div');
}
