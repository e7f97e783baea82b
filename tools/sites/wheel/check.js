// `npm run test:wheel`: builds the Python package's wheel, and runs the checks named, or all, on it.

import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { howToInstall, installBrowser } from '../../scripts/browsers.js';
import { installDependencies } from '../../scripts/dependencies.js';
import { PACKAGE, PIP } from '../../scripts/python.js';
import { Failure, main, run } from '../../scripts/shell.js';
import { findWheel, toolsPython, WHEELS } from './environment.js';

const CHECKS = ['install', 'git', 'jupyterlab', 'converters', 'sphinx'];

await main(() => {
  const { positionals } = parseArgs({ allowPositionals: true });
  const unknown = positionals.find((name) => !CHECKS.includes(name));
  if (unknown) throw new Failure(`There is no check "${unknown}". There are ${CHECKS.join(', ')}.`);

  installDependencies();
  if (!installBrowser('chromium')) throw new Failure(howToInstall('chromium'));
  const python = toolsPython();
  console.log('Building the wheel');
  rmSync(WHEELS, { recursive: true, force: true });
  run(python, [...PIP, 'wheel', '--no-deps', '--wheel-dir', WHEELS, PACKAGE]);
  run(python, [...PIP, 'install', '--force-reinstall', findWheel()]);

  const files = (positionals.length ? positionals : CHECKS).map((name) => `${name}.js`);
  const options = ['--test', '--test-reporter=spec', '--test-concurrency=1'];
  run(process.execPath, [...options, ...files.map((file) => `tools/sites/wheel/${file}`)]);
});
