// `npm test`: sets up, builds dist/, and runs the Rust, Python, Node and browser tests.

import { readdirSync } from 'node:fs';
import path from 'node:path';
import { howToInstall, installBrowser } from './browsers.js';
import { installDependencies } from './dependencies.js';
import { buildDist } from './dist.js';
import { NO_PYTHON, testPython } from './python.js';
import { Failure, fromRoot, main, run } from './shell.js';

await main(async () => {
  installDependencies();
  if (!installBrowser('chromium')) throw new Failure(howToInstall('chromium'));
  const hasFirefox = installBrowser('firefox');
  const hasWebKit = installBrowser('webkit');

  await buildDist();
  run('cargo', ['test', '--workspace', '--exclude', 'vesica-bindgen']);
  const hasPython = testPython();

  // Node 20 takes no patterns, and no shell expands them on Windows.
  const files = readdirSync(fromRoot('www/test'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => path.join('www/test', file));
  run(process.execPath, ['--test', '--test-reporter=spec', ...files.toSorted()]);

  if (!hasPython) console.warn(`\nThe Python tests were skipped. ${NO_PYTHON}`);
  if (!hasFirefox) console.warn(`\nThe Firefox tests were skipped. ${howToInstall('firefox')}`);
  if (!hasWebKit) console.warn(`\nThe WebKit tests were skipped. ${howToInstall('webkit')}`);
});
