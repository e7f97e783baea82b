import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { gzipSync, inflateSync } from 'node:zlib';
import { fromRoot, root } from '../../tools/scripts/shell.js';
import { openPage } from './support/browser.js';
import { consumer, evaluate, lens, pack, printLensArea } from './support/consumer.js';

const script = readFileSync(fromRoot('dist/vesica.js'), 'utf8');
const wasmIn = (text) => inflateSync(Buffer.from(text.match(/[\w+/]{10000,}=*/)[0], 'base64'));
const exportsOf = (bytes) =>
  WebAssembly.Module.exports(new WebAssembly.Module(bytes)).map(({ name }) => name);
/** The streaming form's copy of the wasm that is inside the script. */
const wasm = readFileSync(fromRoot('dist/vesica.wasm'));

test('the one-file script is within 290 kB gzipped', (t) => {
  const size = gzipSync(script).length;
  t.diagnostic(`${size} bytes`);
  assert(size <= 290_000, `it is ${size} bytes`);
});

test('the one-file script is ASCII, so a page in any encoding can load it', () => {
  assert.equal(script.match(/.{0,30}\P{ASCII}/u)?.[0], undefined);
});

test("the one-file script's wasm has the figure and the compute functions, and nothing that only the page uses", () => {
  const names = exportsOf(wasm);
  for (const name of ['figure_new', 'intersect', 'bound', 'sum'])
    assert(names.includes(name), name);
  for (const name of ['imported_fromText', 'sceneCsv', 'sceneCode', 'sceneSvg']) {
    assert(!names.includes(name), name);
  }
});

test('the demonstrations and the figure pay nothing for each other', () => {
  const has = (file, name) =>
    exportsOf(wasmIn(readFileSync(fromRoot(file), 'utf8'))).includes(name);
  assert(has('dist/vesica-demos.js', 'demoplayer_new'));
  assert(!has('dist/vesica-demos.js', 'figure_new'));
  assert(!exportsOf(wasm).includes('demoplayer_new'));
  assert(!has('dist/modules/shared.js', 'demoplayer_new'));
});

test('the site carries the same scripts', () => {
  assert(readFileSync(fromRoot('dist/site/vesica.js'), 'utf8') === script);
  const [demos, copy] = ['dist', 'dist/site'].map((it) =>
    readFileSync(fromRoot(it, 'vesica-demos.js')),
  );
  assert(demos.equals(copy));
});

test('the script and its wasm name no folder of the machine that built them', () => {
  assert(WebAssembly.validate(wasm));
  for (const folder of [root, homedir()]) {
    const prefix = folder + path.sep;
    assert(!wasm.includes(prefix) && !script.includes(prefix), prefix);
  }
});

test('the lock file names no registry', () => {
  assert.doesNotMatch(readFileSync(fromRoot('package-lock.json'), 'utf8'), /"resolved"/);
});

test('the packed package, outside the checkout', async (t) => {
  const cwd = consumer(t, pack(t));

  await t.test('brings no other package', () => {
    const installed = readdirSync(path.join(cwd, 'node_modules')).filter((name) => name[0] !== '.');
    assert.deepEqual(installed, ['vesica']);
  });

  await t.test('computes in Node', () => {
    assert(lens.hasArea(evaluate(cwd, printLensArea)));
  });

  await t.test('asks for init(), which shares its work and recovers from a failure', () => {
    const { early, failure, instances } = evaluate(
      cwd,
      `import { init, intersect } from 'vesica';
      const early = await (async () => intersect(${lens.ellipses}))().catch((e) => e.message);
      const { instantiate } = WebAssembly;
      let [blocked, instances] = [true, 0];
      WebAssembly.instantiate = (bytes, imports) => {
        // Node has modules of its own.
        if (!imports['./vesica_bg.js']) return instantiate(bytes, imports);
        if (blocked) throw new Error('blocked here');
        instances++;
        return instantiate(bytes, imports);
      };
      const failure = await init().catch((e) => e.message);
      blocked = false;
      await Promise.all([init(), init()]);
      await init();
      console.log(JSON.stringify({ early, failure, instances }));`,
    );
    assert.match(early, /call init\(\) first/);
    assert.match(failure, /could not start WebAssembly: blocked here/);
    assert.equal(instances, 1);
  });

  await t.test('is imported on a server, twice, without adding a global', () => {
    const added = evaluate(
      cwd,
      `const before = new Set(Object.getOwnPropertyNames(globalThis));
      for (const name of ['vesica', 'vesica/element']) {
        await import(name);
        await import(import.meta.resolve(name) + '?again');
      }
      const after = Object.getOwnPropertyNames(globalThis);
      console.log(JSON.stringify(after.filter((name) => !before.has(name))));`,
    );
    assert.deepEqual(added, []);
  });

  await t.test('runs unbundled in a page, on one wasm instance, and in a worker', async (t) => {
    const modules = '/node_modules/vesica/dist/modules';
    const page = await openPage(t, {
      folder: cwd,
      html: '<vesica-figure ellipses="-0.5 0 1 1 0; 0.5 0 1 1 0"></vesica-figure>',
      files: {
        '/worker.js': `
          import { init, intersect } from '${modules}/index.js';
          init().then(() => postMessage(intersect(${lens.ellipses}).area));`,
      },
    });
    const { instances, areas } = await page.evaluate(async (modules) => {
      const { instantiate } = WebAssembly;
      let instances = 0;
      WebAssembly.instantiate = (...args) => (instances++, instantiate(...args));
      await import(`${modules}/element.js`);
      await import(`${modules}/element.js?again`);
      const { init, intersect } = await import(`${modules}/index.js`);
      const figure = document.querySelector('vesica-figure');
      await Promise.all([init(), figure.ready]);
      const { data } = await new Promise((onmessage, onerror) => {
        Object.assign(new Worker('/worker.js', { type: 'module' }), { onmessage, onerror });
      });
      return { instances, areas: [intersect(figure.ellipses).area, data] };
    }, modules);
    assert.equal(instances, 1);
    assert(areas.every(lens.hasArea), String(areas));
  });
});
