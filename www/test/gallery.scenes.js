// The gallery's scenes, which are TypeScript, for the tests of their claims.

import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const source = fileURLToPath(new URL('../page/learn/scenes.ts', import.meta.url));
const { module } = await runnerImport(source, { configFile: false, logLevel: 'silent' });

export const { GALLERY } = module;
export const sceneOf = (id) => GALLERY.find((exhibit) => exhibit.id === id).scene;
