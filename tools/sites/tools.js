// Installs the site generators under target/sites/, at the versions listed beside this file.

import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { installPackage } from '../scripts/python.js';
import { Failure, fromRoot, npm, run, succeeds } from '../scripts/shell.js';

export const workshop = fromRoot('target/sites');

const python = path.join(workshop, 'python');

/** The environment in which the generators' commands are found. */
export const env = {
  ...process.env,
  PATH: [path.join(python, 'bin'), path.join(workshop, 'node_modules/.bin'), process.env.PATH].join(
    path.delimiter,
  ),
};

export const installers = {
  node: () =>
    install('packages.json', (list) => {
      copyFileSync(list, path.join(workshop, 'package.json'));
      run(...npm(['install', '--no-audit', '--no-fund']), { cwd: workshop });
    }),
  python: () =>
    install('requirements.txt', (list) => {
      if (!succeeds('python3', ['-m', 'venv', python])) {
        throw new Failure('MkDocs and Sphinx need python3 with venv (Debian: python3-venv).');
      }
      run(path.join(python, 'bin/python'), ['-m', 'pip', 'install', '--quiet', '-r', list]);
    }),
};

/** Sphinx's recipe needs the Python package, and that needs a build of dist/vesica.js. */
export const installDirective = () => installPackage(path.join(python, 'bin/python'), []);

/** Runs `installer` on a list of versions, unless that was done for the list as it now is. */
function install(name, installer) {
  const list = fromRoot('tools/sites', name);
  const [wanted, receipt] = [readFileSync(list, 'utf8'), path.join(workshop, `${name}.installed`)];
  if (existsSync(receipt) && readFileSync(receipt, 'utf8') === wanted) return;
  mkdirSync(workshop, { recursive: true });
  installer(list);
  writeFileSync(receipt, wanted);
}
