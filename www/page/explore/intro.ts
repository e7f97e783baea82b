// What this is, and the way into the lesson.

import { html, render } from 'lit';
import { showTab } from '../tabs.js';
import { icon } from '../../ui/icons.js';

export function createIntro(): HTMLElement {
  const section = Object.assign(document.createElement('div'), { className: 'intro' });
  render(
    html`
      <p>
        Each ellipse says where something must be, and the <span class="accent">red one</span> sums
        up where they all agree.
      </p>
      <button type="button" class="button primary" @click=${() => showTab('Learn')}>
        See how it is found ${icon('next')}
      </button>
    `,
    section,
  );
  return section;
}
