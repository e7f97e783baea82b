// The Explore tab.

import { html, render } from 'lit';
import { Annotations } from './annotations.js';
import { Areas } from './areas.js';
import { BoundNumbers } from './bound.js';
import './explore.css';
import { createIntro } from './intro.js';
import { Legend } from './legend.js';
import { ObjectList } from './list.js';
import { MethodChoice } from './method.js';
import { Outliers } from './outliers.js';

export function createExplore(): HTMLElement {
  const tab = document.createElement('div');
  const open = [createIntro(), new Areas(), new ObjectList(), new Outliers(), new BoundNumbers()];
  for (const section of open) section.classList.add('section');
  const layers = folded('Layers, guides and names', new Legend(), new Annotations());
  render([open, folded('Method', new MethodChoice()), layers], tab);
  return tab;
}

/** A section that starts collapsed. */
function folded(title: string, ...contents: HTMLElement[]) {
  const reveal = ({ target }: Event) =>
    (target as HTMLDetailsElement).open && contents[0].scrollIntoView({ block: 'nearest' });
  return html`<details class="folded" @toggle=${reveal}>
    <summary class="heading">${title}</summary>
    ${contents}
  </details>`;
}
