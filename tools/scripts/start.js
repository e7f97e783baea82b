// `npm start [-- --dev] [--port 8080]`: builds the page and serves it on localhost.
// With --dev it serves the sources instead, and reloads when they change.

import { parseArgs } from 'node:util';
import { buildDist } from './dist.js';
import { Failure, main, root } from './shell.js';

await main(async () => {
  const { values } = parseArgs({ options: { dev: { type: 'boolean' }, port: { type: 'string' } } });
  const port = Number(values.port ?? 5173);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new Failure(`--port takes a number from 0 to 65535, not "${values.port}".`);
  }
  await buildDist({
    dev: values.dev,
    only: values.dev ? ['script', 'demos'] : ['script', 'demos', 'site'],
  });

  const { createServer, preview } = await import('vite');
  const server = values.dev
    ? await (await createServer({ root, publicDir: 'dist', server: { port } })).listen()
    : await preview({ root, appType: 'mpa', build: { outDir: 'dist/site' }, preview: { port } });
  console.log(`\nVesica is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops it)`);
});
