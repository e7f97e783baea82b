// A web server for pages that embed a script. It sends everything gzipped, as most hosts do.

import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { gzipSync } from 'node:zlib';

/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };

/**
 * Serves `files` on localhost until the browser closes, and returns the origin.
 * @param {import('./chromium.js').Browser} browser
 * @param {Record<string, string | Buffer>} files By their names.
 */
export async function host(browser, files) {
  const bodies = new Map(Object.entries(files).map(([name, it]) => [`/${name}`, gzipSync(it)]));
  const server = createServer(({ url = '' }, response) => {
    if (!bodies.has(url)) return void response.writeHead(404).end();
    const headers = { 'Content-Type': TYPES[path.extname(url)], 'Content-Encoding': 'gzip' };
    response.writeHead(200, headers).end(bodies.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser.once('disconnected', () => server.close());
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return `http://127.0.0.1:${port}`;
}
