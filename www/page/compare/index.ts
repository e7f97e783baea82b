// The Compare tab. This module loads when the tab is first opened.

/** Makes the tab's content, once. It is in the document only while the tab is open. */
export function createCompare(): HTMLElement {
  return document.createElement('div');
}
