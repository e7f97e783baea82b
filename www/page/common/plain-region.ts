// What the lesson and the comparison show in place of themselves if the scene has no plain region.

import { html } from 'lit';
import { button } from '../../ui/button.js';
import { type Snapshot, store } from '../figure.js';
import { notice } from './notice.js';
import { formatCount } from './numbers.js';

/** Whether the region is what all the inputs share. */
export const isPlain = ({ outliers, enclose }: Snapshot) => outliers === 0 && !enclose;

/** Says that `subject` needs such a region, with a button that leads there. */
export function plainRegionOffer(subject: string) {
  const { outliers, enclose } = store.snapshot;
  const fact = enclose
    ? 'this scene encloses its points instead'
    : `this scene allows ${formatCount(outliers)} of them to be wrong`;
  const accept = enclose
    ? button('Intersect the ellipses', () => store.dispatch({ setEnclose: false }))
    : button('Allow no outliers', () => store.dispatch({ chooseOutliers: 0 }));
  return html`${notice('info', `${subject} needs the region that all the ellipses share, but ${fact}.`)}
    <div class="row">${accept}</div>`;
}
