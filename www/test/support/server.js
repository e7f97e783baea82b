// A plain static server. Like many in the wild, it knows no MIME type for wasm.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { fromRoot } from '../../../tools/scripts/shell.js';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/**
 * Serves `folder` on a free localhost port until test `t` ends, and returns its origin.
 * `files` maps more paths to their content; `headers` go with every response. `prelude` is HTML
 * that goes after the doctype of every page. `types` maps more extensions to MIME types.
 */
export async function serve(t, options = {}) {
  const { folder = fromRoot('dist'), files = {}, headers = {}, types = {}, prelude } = options;
  async function read(name) {
    // Browsers ask for an icon unbidden, and would log its absence as an error.
    const fallback = name === '/favicon.ico' ? '' : undefined;
    return files[name] ?? readFile(path.join(folder, name)).catch(() => fallback);
  }

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const name = path.posix.normalize(decodeURI(pathname)).replace(/\/$/, '/index.html');
    const body = await read(name);
    const type = { ...TYPES, ...types }[path.extname(name)] ?? 'application/octet-stream';
    response.writeHead(body === undefined ? 404 : 200, { 'Content-Type': type, ...headers });
    const hasPrelude = prelude && body && name.endsWith('.html');
    response.end(hasPrelude ? String(body).replace(/<!doctype html>/i, `$&${prelude}`) : body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
