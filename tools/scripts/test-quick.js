// `npm run test:quick`: sets up, makes a `--dev` build, and runs the tests that cover the most for
// their time. Only `npm test` is complete.

import { readdirSync } from 'node:fs';
import { howToInstall, installBrowser } from './browsers.js';
import { installDependencies } from './dependencies.js';
import { buildDist } from './dist.js';
import { Failure, fromRoot, main, run } from './shell.js';

/** It checks the size and contents of a release build. */
const RELEASE_ONLY = 'package.test.js';
/** These reach both elements, the demonstrations, links, storage and the import of a table. */
const BROWSER_FILES = ['browser/element-api.test.js', 'browser/released.test.js'];

/**
 * @param {string[]} files In www/test.
 * @param {string[]} flags
 */
function testInNode(files, flags = []) {
  const paths = files.map((file) => `www/test/${file}`);
  run(process.execPath, ['--test', '--test-reporter=spec', ...flags, ...paths]);
}

await main(async () => {
  installDependencies();
  if (!installBrowser('chromium')) throw new Failure(howToInstall('chromium'));

  // `--tests` leaves out the examples in doc comments, which are compiled again on every run.
  run('cargo', ['test', '--quiet', '--tests', '--workspace', '--exclude', 'vesica-bindgen']);

  await buildDist({ dev: true });
  const nodeFiles = readdirSync(fromRoot('www/test')).filter(
    (file) => file.endsWith('.test.js') && file !== RELEASE_ONLY,
  );
  testInNode([...nodeFiles, ...BROWSER_FILES]);
  testInNode(['browser/engines.test.js'], ['--test-name-pattern=in chromium']);

  console.log('\nThe quick tests passed. "npm test" runs the rest, on a release build.');
});
