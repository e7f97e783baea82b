// From the request for a page to its live embed, on a slow line and a slow processor, beside
// JSXGraph's empty board. And the size of the scripts.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { fromRoot } from '../../scripts/shell.js';
import { VIEWPORT, withChromium } from '../browser/chromium.js';
import { host } from '../browser/host.js';
import { installJsxgraph } from '../peers/install.js';
import { peerRow, size, times } from '../report.js';
import { median } from '../timing.js';

const VISITS = 9;
const NETWORK = { offline: false, latency: 20, downloadThroughput: 10e6 / 8, uploadThroughput: -1 };
const CPU_SLOWDOWN = 4;
/** A new profile starts processes of its own, which would compete with the visit. */
const SETTLE_MS = 1500;
const LIMIT_BYTES = 290_000;

const BOX = 'style="width: 800px; height: 500px"';
const FIGURE = `<vesica-figure id="figure" ${BOX}></vesica-figure>`;
const PRELOAD = '<link rel="preload" href="vesica.wasm" as="fetch" crossorigin>';

/**
 * A page whose `live` resolves to the time of the first frame after `ready`.
 * @param {string} content
 * @param {string} ready An expression, which may give a promise.
 */
const pageOf = (content, ready) => `<!doctype html><link rel="icon" href="data:,">
  <h1>Ellipses</h1>${content}<script>
    window.live = Promise.resolve(${ready})
      .then(() => new Promise(requestAnimationFrame))
      .then(() => new Promise((resolve) => setTimeout(resolve)))
      .then(() => performance.now());
  </script>`;

const PAGES = {
  'inline.html': pageOf(`<script src="vesica.js"></script>${FIGURE}`, 'figure.ready'),
  'streaming.html': pageOf(
    `${PRELOAD}<script src="vesica-streaming.js"></script>${FIGURE}`,
    'figure.ready',
  ),
  'peer.html': pageOf(
    `<script src="jsxgraph.js"></script><div id="board" ${BOX}></div>`,
    "void JXG.JSXGraph.initBoard('board', {})",
  ),
};

export function measure() {
  const { script, versions } = installJsxgraph();
  /** @type {Record<string, Buffer>} */
  const files = { 'jsxgraph.js': readFileSync(script) };
  for (const name of ['vesica.js', 'vesica-streaming.js', 'vesica.wasm']) {
    files[name] = readFileSync(fromRoot('dist', name));
  }
  return withChromium(async (browser) => {
    const origin = await host(browser, { ...files, ...PAGES });
    const pages = Object.keys(PAGES).map((name) => ({
      url: `${origin}/${name}`,
      samples: /** @type {number[]} */ ([]),
    }));
    for (let round = 0; round <= VISITS; round++) {
      for (const { url, samples } of pages) samples.push(await visit(browser, url));
    }
    // The first round warms the browser up.
    const [inline, streaming, theirs] = pages.map(({ samples }) => median(samples.slice(1)));

    /** @type {(form: string, ours: number) => import('../report.js').Row} */
    const row = (form, ours) =>
      peerRow(`From request to a live embed, ${form}`, { ours, peer: 'JSXGraph', theirs }, 1.5);
    return {
      rows: [
        row('`vesica.js`', inline),
        row('`vesica-streaming.js`', streaming),
        sizeRow(files['vesica.js'], files['jsxgraph.js']),
      ],
      versions,
    };
  });
}

/**
 * Milliseconds until the page is live, with nothing cached.
 * @param {import('../browser/chromium.js').Browser} browser
 * @param {string} url
 * @returns {Promise<number>}
 */
async function visit(browser, url) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.waitForTimeout(SETTLE_MS);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.goto(url);
  // Not `page.evaluate`, which first runs script of its own in the page.
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
    expression: 'live',
    awaitPromise: true,
  });
  await page.close();
  if (exceptionDetails) throw new Error(`${url} failed: ${result.description}`);
  return result.value;
}

/** @type {(script: Buffer, peer: Buffer) => import('../report.js').Row} */
function sizeRow(script, peer) {
  const [ours, theirs] = [script, peer].map((bytes) => gzipSync(bytes).length);
  return {
    work: '`vesica.js`, gzipped',
    ours: size(ours),
    beside: `JSXGraph ${size(theirs)}`,
    ratio: times(ours / theirs),
    target: `at most ${size(LIMIT_BYTES)}`,
    met: ours <= LIMIT_BYTES,
  };
}
