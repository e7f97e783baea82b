// The dialog of prepared scenes, and of random ones.

import { html } from 'lit';
import { openDialog } from '../common/dialog.js';
import { thumbnail } from '../common/thumbnail.js';
import { lessonNavigation } from './navigation.js';
import { RandomSceneForm } from './random-scene.js';
import { type Example, GALLERY, GALLERY_LAYERS } from './scenes.js';

const THUMBNAIL = { width: 300, height: 190, weight: 0.8 };
const LAYERS = GALLERY_LAYERS.filter((layer) => layer !== 'labels');
/** Only this step's picture shows the tangents that failed. */
const REPAIR_STEP = 7;

export function openGallery(): void {
  const choose = (example: Example) => {
    dialog.close();
    lessonNavigation.show(example);
  };
  const content = html`
    <ul class="learn-gallery">
      ${GALLERY.map((example) => card(example, () => choose(example)))}
    </ul>
    ${new RandomSceneForm(choose)}
  `;
  const dialog = openDialog('Gallery', content, { wide: true });
}

function card({ title, claim, scene, step }: Example, choose: () => void) {
  const picture = thumbnail(
    {
      ...scene,
      points: scene.points?.map(({ x, y }) => ({ x, y })),
      layers: LAYERS,
      ...(step === REPAIR_STEP && { step }),
    },
    THUMBNAIL,
  );
  return html`<li>
    <button type="button" @click=${choose}>
      <img alt="" width=${THUMBNAIL.width} height=${THUMBNAIL.height} src=${picture} />
      <strong>${title}</strong>
      <span class="muted">${claim}</span>
    </button>
  </li>`;
}
