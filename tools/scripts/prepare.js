// npm's `prepare` step: builds the package when it is packed, or installed from git or a folder.

import { realpathSync } from 'node:fs';
import { buildDist } from './dist.js';
import { main, root } from './shell.js';

const {
  npm_command: command = '',
  npm_config_ignore_scripts: ignoreScripts,
  npm_config_local_prefix: project,
} = process.env;

// npm also comes here after installing the checkout's own dependencies, when no build is wanted.
const inCheckout = project !== undefined && realpathSync(project) === realpathSync(root);
const wanted = !inCheckout || ['pack', 'publish'].includes(command);

// npm 10 comes here in spite of --ignore-scripts.
if (wanted && ignoreScripts !== 'true') {
  await main(() => buildDist({ only: ['modules', 'types', 'script', 'demos'] }));
}
