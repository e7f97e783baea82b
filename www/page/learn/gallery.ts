// The dialog of prepared scenes, and of random ones.

import { html } from 'lit';
import { randomEllipses } from '../../lib/random.js';
import { openDialog } from '../common/dialog.js';
import { thumbnail } from '../common/thumbnail.js';
import { lessonNavigation } from './navigation.js';
import { type Example, GALLERY, GALLERY_LAYERS, randomExample } from './scenes.js';

const THUMBNAIL = { width: 300, height: 190, weight: 0.8 };
const LAYERS = GALLERY_LAYERS.filter((layer) => layer !== 'labels');
/** Only this step's picture shows the tangents that failed. */
const REPAIR_STEP = 7;
const MAX_COUNT = 100_000;
const MAX_SEED = 2 ** 32 - 1;

/** The random scene last asked for. */
let randomOptions = { count: 12, seed: 1 };

export function openGallery(): void {
  const choose = (example: Example) => {
    dialog.close();
    lessonNavigation.show(example);
  };
  const onSubmit = (event: SubmitEvent) => {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    randomOptions = { count: Number(fields.get('count')), seed: Number(fields.get('seed')) };
    choose(
      randomExample(randomEllipses(randomOptions.count, randomOptions.seed), randomOptions.seed),
    );
  };
  const content = html`
    <ul class="learn-gallery">
      ${GALLERY.map((example) => card(example, () => choose(example)))}
    </ul>
    <form class="row learn-random" aria-label="A random scene" @submit=${onSubmit}>
      <div>
        <h3>A random scene</h3>
        <p class="muted">The same seed always gives the same ellipses.</p>
      </div>
      ${wholeNumber('Ellipses', 'count', 1, MAX_COUNT)} ${wholeNumber('Seed', 'seed', 0, MAX_SEED)}
      <button class="button primary">Show</button>
    </form>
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

function wholeNumber(label: string, name: keyof typeof randomOptions, min: number, max: number) {
  return html`<label class="field">
    <span>${label}</span>
    <input type="number" required name=${name} min=${min} max=${max} value=${randomOptions[name]} />
  </label>`;
}
