// The last commit, built by pip from nothing.

import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '../../../www/test/support/consumer.js';
import { output, root } from '../../scripts/shell.js';
import { assertInstalls } from './environment.js';

test('pip installs the package from a git URL', (t) => {
  const commit = output('git', ['rev-parse', 'HEAD']);
  const url = `git+${pathToFileURL(root).href}@${commit}#subdirectory=crates/vesica-python`;
  assertInstalls(temporaryFolder(t), url, { ...process.env, VESICA_SCRIPT: '' });
});
