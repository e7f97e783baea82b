// Writes dist/: the npm package's modules and types, the one-file scripts, and the site.

import { copyFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { compile, DEMOS, ELEMENT_ONLY, FULL } from './compile.js';
import { emitDeclarations } from './declarations.js';
import { installDependencies } from './dependencies.js';
import { notices } from './notices.js';
import { fromRoot, root } from './shell.js';

const entries = {
  index: fromRoot('www/lib/index.ts'),
  element: fromRoot('www/element/index.ts'),
};

/** Each part of dist/, in the order they are built. */
export const parts = { modules, types, script, demos, site };

/** @typedef {keyof typeof parts} Part */

/** @param {{ dev?: boolean, only?: Part[] }} [options] `dev` trades size and speed for a quick build. */
export async function buildDist({ dev = false, only } = {}) {
  installDependencies();
  const wanted = (/** @type {string} */ name) => !only || only.some((part) => part === name);
  /** @type {import('./compile.js').Variant[]} */
  const variants = [FULL];
  if (wanted('script')) variants.push(ELEMENT_ONLY);
  if (wanted('demos') || wanted('site')) variants.push(DEMOS);
  await compile({ release: !dev, variants });
  for (const [name, build] of Object.entries(parts)) {
    if (wanted(name)) await build(dev);
  }
  if (!dev) writeNotices();
}

/**
 * One build for both entries, so that they share one chunk and with it one wasm instance.
 * @param {boolean} dev
 */
async function modules(dev) {
  await vite(dev, {
    build: {
      outDir: 'dist/modules',
      minify: false,
      lib: { entry: entries, formats: ['es'] },
      rolldownOptions: { output: { chunkFileNames: 'shared.js' } },
    },
  });
}

function types() {
  rmSync(fromRoot('dist/types'), { recursive: true, force: true });
  emitDeclarations(fromRoot('dist/types'));
  // The path that `exports` names in package.json.
  writeFileSync(fromRoot('dist/types/index.d.ts'), "export * from './lib/index.js';\n");
}

/**
 * Redirects imports of the generated bindings to the element's smaller ones. The build then fails if
 * any module that the element reaches imports something that they lack.
 * @type {import('vite').Plugin}
 */
const elementOnlyBindings = {
  name: 'element-only-bindings',
  enforce: 'pre',
  resolveId(source, importer = '') {
    const { dir, base } = path.parse(path.resolve(path.dirname(importer), source));
    return dir === FULL.folder ? path.join(ELEMENT_ONLY.folder, base) : null;
  },
};

/**
 * Takes the wasm from this module of www/lib, in place of wasm-inline.ts.
 * @type {(module: string) => import('vite').Plugin}
 */
const wasmFrom = (module) => ({
  name: 'wasm-source',
  enforce: 'pre',
  resolveId: (source) => (source === './wasm-inline.js' ? fromRoot('www/lib', module) : null),
});

/**
 * The element in two forms: with its wasm inside, and with its wasm beside it.
 * @param {boolean} dev
 */
async function script(dev) {
  const plugins = dev ? [] : [elementOnlyBindings];
  const entry = fromRoot('www/element/script.ts');
  await classicScript(dev, entry, 'vesica.js', dev ? [] : [...plugins, wasmFrom('wasm-lzma.ts')]);
  await classicScript(dev, entry, 'vesica-streaming.js', [...plugins, wasmFrom('wasm-fetched.ts')]);
  const { folder } = dev ? FULL : ELEMENT_ONLY;
  copyFileSync(path.join(folder, 'vesica_bg.wasm'), fromRoot('dist/vesica.wasm'));
}

/** @param {boolean} dev */
function demos(dev) {
  return classicScript(dev, fromRoot('www/demo/index.ts'), 'vesica-demos.js');
}

/**
 * @param {boolean} dev
 * @param {string} input
 * @param {string} name
 * @param {import('vite').Plugin[]} plugins
 */
async function classicScript(dev, input, name, plugins = []) {
  await vite(dev, {
    plugins,
    build: {
      outDir: 'dist',
      emptyOutDir: false,
      // Not a library build, which would put the entry's exports in a global.
      modulePreload: false,
      rolldownOptions: {
        input,
        checks: { bundlerTimings: false },
        output: {
          format: 'iife',
          entryFileNames: name,
          // A classic script is read in its page's encoding, whatever that is.
          minify: {
            compress: !dev,
            mangle: !dev,
            codegen: { removeWhitespace: !dev, asciiOnly: true },
          },
        },
      },
    },
  });
}

/** @param {boolean} dev */
async function site(dev) {
  const input = ['index.html', 'embed.html'].map((page) => fromRoot(page));
  await vite(dev, { build: { outDir: 'dist/site', rolldownOptions: { input } } });
  // Not bundled, so that its source in the browser is what an author would write.
  copyFileSync(fromRoot('notes.html'), fromRoot('dist/site/notes.html'));
  for (const name of ['vesica.js', 'vesica-demos.js']) {
    // A build of some parts only may lack one.
    if (existsSync(fromRoot('dist', name)))
      copyFileSync(fromRoot('dist', name), fromRoot('dist/site', name));
  }
}

function writeNotices() {
  const text = notices();
  for (const folder of ['dist', 'dist/site'].filter((name) => existsSync(fromRoot(name)))) {
    writeFileSync(fromRoot(folder, 'NOTICES.txt'), text);
  }
}

/**
 * @param {boolean} dev
 * @param {import('vite').InlineConfig} config What differs from vite.config.js.
 */
async function vite(dev, config) {
  // Imported late: on a fresh clone, Vite is not there until `installDependencies` has run.
  const { build } = await import('vite');
  await build({ root, logLevel: 'warn', ...config, build: { minify: !dev, ...config.build } });
}
