// The gallery's cards by their ids, which links hold.

import { randomEllipses } from '../../lib/random.js';
import { sceneToJSON } from '../../lib/scene.js';
import { persistence } from '../storage/persistence.js';
import { type Example, GALLERY, GALLERY_LAYERS, randomExample } from './scenes.js';

export const MAX_COUNT = 100_000;
export const MAX_SEED = 2 ** 32 - 1;

export function findCard(id = ''): Example | undefined {
  const [, count, seed] = /^random-(\d+)-(\d+)$/.exec(id)?.map(Number) ?? [];
  return count >= 1 && count <= MAX_COUNT && seed <= MAX_SEED
    ? randomCard(count, seed)
    : GALLERY.find((card) => card.id === id);
}

export function randomCard(count: number, seed: number): Example {
  return randomExample(randomEllipses(count, seed), seed);
}

/** Puts the card's scene in the figure. */
export function openCard({ scene }: Pick<Example, 'scene'>): void {
  persistence.openExample(sceneToJSON({ layers: GALLERY_LAYERS, ...scene }));
}
