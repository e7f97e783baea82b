// The Explore tab.

export function createExplore(): HTMLElement {
  return document.createElement('div');
}
