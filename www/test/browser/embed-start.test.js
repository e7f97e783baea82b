// How figures start: many in one page, and from the script whose wasm is a file of its own.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { fromRoot } from '../../../tools/scripts/shell.js';
import { openPage } from '../support/browser.js';
import { temporaryFolder } from '../support/consumer.js';
import { assertDrags, LIGHT, openFigure, SCRIPT, tag } from '../support/figure.js';

const STREAMING = '<script src="vesica-streaming.js"></script>';
/** Each reading of this clock is a second later, so that no two figures start in one task. */
const SLOW_CLOCK = '<script>let now = 0; performance.now = () => (now += 1000)</script>';

/** Opens 30 figures, and runs the function `onFirst` in the page as soon as the first is ready. */
async function openCrowd(t, onFirst) {
  const page = await openPage(t, { html: `${SLOW_CLOCK}${SCRIPT}<main></main>` });
  return page.evaluate(`{
    const main = document.querySelector('main');
    main.innerHTML = ${JSON.stringify(tag().repeat(30))};
    main.firstChild.ready.then(() => (${onFirst})([...main.children]));
  }`);
}

test('many figures start over several tasks, and one that a script uses starts at once', async (t) => {
  const seen = await openCrowd(t, async (figures) => {
    const shown = () => figures.filter((one) => !one.shadowRoot.querySelector('.waiting')).length;
    const [far, last] = figures.slice(-2);
    const counts = [shown()];
    const { status } = far.result;
    last.ellipses = [{ cx: 0, cy: 0, rx: 2, ry: 1 }];
    const area = last.result.area.toFixed(3);
    counts.push(shown());
    await Promise.all(figures.map((one) => one.ready));
    return { counts: [...counts, shown()], status, area };
  });
  assert.deepEqual(seen, { counts: [1, 3, 30], status: 'bounded', area: '6.283' });
});

test('printing starts and paints the figures that still wait', async (t) => {
  const corners = await openCrowd(t, (figures) => {
    dispatchEvent(new Event('beforeprint'));
    return figures.map(({ shadowRoot }) =>
      shadowRoot.querySelector('canvas').getContext('2d').getImageData(2, 2, 1, 1).data.join(),
    );
  });
  assert.deepEqual(corners, Array(30).fill(`${LIGHT},255`));
});

test('the streaming script finds its wasm beside itself, and uses a preload', async (t) => {
  const [requests, warnings] = [[], []];
  const html = `<!doctype html>
    <link rel="preload" href="/vesica.wasm" as="fetch" crossorigin>
    <script src="/vesica-streaming.js"></script>${tag()}`;
  const page = await openFigure(t, undefined, {
    url: '/docs/',
    files: { '/docs/index.html': html },
    types: { '.wasm': 'application/wasm' },
    beforeLoad(it) {
      it.on('request', (request) => requests.push(new URL(request.url()).pathname));
      it.on('console', (message) => warnings.push(message.text()));
    },
  });
  assert.deepEqual(requests.toSorted(), ['/docs/', '/vesica-streaming.js', '/vesica.wasm']);
  assert.deepEqual(warnings, []);
  await assertDrags(page);
});

test('with the wrong MIME type, it warns and still works', async (t) => {
  const warnings = [];
  const beforeLoad = (page) => page.on('console', (message) => warnings.push(message.text()));
  await assertDrags(await openFigure(t, STREAMING + tag(), { beforeLoad }));
  assert.match(warnings.join(), /does not serve Wasm with `application\/wasm`/);
});

test('without its wasm, or from file://, it says why it cannot start', async (t) => {
  const failure = (page) => page.getByRole('alert').textContent();
  const script = fromRoot('dist/vesica-streaming.js');
  const alone = await openPage(t, {
    html: `<script src="alone/script.js"></script>${tag()}`,
    files: { '/alone/script.js': readFileSync(script) },
    allowErrors: [/404/],
  });
  assert.match(await failure(alone), /404.*alone\/vesica\.wasm/);

  const html = `<!doctype html><script src="${pathToFileURL(script)}"></script>${tag()}`;
  const url = pathToFileURL(`${temporaryFolder(t, { 'index.html': html })}/index.html`).href;
  assert.match(await failure(await openPage(t, { url })), /from file:\/\/, use vesica\.js/);
});
