// The gallery's scenes, which are TypeScript, for the tests of their claims.

import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const source = fileURLToPath(new URL('../page/learn/scenes.ts', import.meta.url));
const { module } = await runnerImport(source, { configFile: false, logLevel: 'silent' });

export const { GALLERY } = module;
export const sceneOf = (id) => GALLERY.find((exhibit) => exhibit.id === id).scene;

/** The ellipses of a scene and the half-planes of its cuts, as `intersect` and `bound` take them. */
export const inputsOf = ({ ellipses, cuts = [] }) => [...ellipses, ...cuts.flatMap(halfPlanesOf)];

function halfPlanesOf({ kind, x, y, angle, width = 0, opening = 0 }) {
  return (kind === 'wall' ? [-1] : [-1, 1]).map((side) => {
    const outward = ((angle + side * (90 + opening / 2)) * Math.PI) / 180;
    const normal = [Math.cos(outward), Math.sin(outward)];
    return { normal, offset: normal[0] * x + normal[1] * y + width / 2 };
  });
}
