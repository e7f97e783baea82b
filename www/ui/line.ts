// A curve's line, and a sample of it for a table.

import { html } from 'lit';

/** `dash` holds the lengths of stroke and gap in turn, in pixels. */
export type Line = { title: string; color: string; width: number; dash: number[] };

export function sample({ color, width, dash }: Line) {
  return html`<svg class="line-sample" viewBox="0 0 28 8" aria-hidden="true">
    <path d="M2 4h24" stroke=${color} stroke-width=${width} stroke-dasharray=${dash.join(' ')} />
  </svg>`;
}
