// The virtual environment of the Python package's tests and linters, under target/python/.

import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Failure, fromRoot, run, succeeds } from './shell.js';

/** @typedef {import('./shell.js').Options} Options */

export const PACKAGE = fromRoot('crates/vesica-python');
export const PIP = ['-m', 'pip', '--disable-pip-version-check', '--quiet'];
export const NO_PYTHON =
  'No Python 3.11 or later with venv was found. On Debian, run "sudo apt-get install ' +
  'python3-venv"; elsewhere, get it from https://www.python.org. Or set VESICA_PYTHON to its program.';

/** The package runs on 3.10, but the pinned tools ask for more. */
const IS_SUITABLE = 'import ensurepip, sys, venv; sys.exit(sys.version_info < (3, 11))';

/** The machine's Python, if it has a suitable one. */
export function findPython() {
  const chosen = process.env.VESICA_PYTHON;
  const candidates = chosen ? [chosen] : ['python3', 'python'];
  const found = candidates.find((python) => succeeds(python, ['-c', IS_SUITABLE]));
  if (chosen && !found) {
    throw new Failure(`VESICA_PYTHON is not a Python 3.11 or later with venv: ${chosen}`);
  }
  return found;
}

/**
 * Makes an empty environment, and returns its Python.
 * @param {string} folder
 */
export function createEnvironment(folder) {
  const python = findPython();
  if (!python) throw new Failure(NO_PYTHON);
  rmSync(folder, { recursive: true, force: true });
  run(python, ['-m', 'venv', folder]);
  return pythonOf(folder);
}

/**
 * The Python of an environment that has these requirements. It is made again if they change.
 * @param {string} name
 * @param {string} requirements
 */
export function environment(name, requirements) {
  const folder = fromRoot('target/python', name);
  const [wanted, receipt] = [
    readFileSync(requirements, 'utf8'),
    path.join(folder, 'installed.txt'),
  ];
  const upToDate = existsSync(receipt) && readFileSync(receipt, 'utf8') === wanted;
  if (!upToDate || !succeeds(pythonOf(folder), ['--version'])) {
    console.log(`Installing ${path.relative(fromRoot(), requirements)}`);
    run(createEnvironment(folder), [...PIP, 'install', '--no-compile', '-r', requirements]);
    writeFileSync(receipt, wanted);
  }
  return pythonOf(folder);
}

/** The Python that has pytest, ruff and mypy, or `undefined` on a machine with no Python. */
export function developmentPython() {
  return findPython() && environment('venv', path.join(PACKAGE, 'requirements-dev.txt'));
}

/**
 * Builds the package around the scripts in dist/ as they stand, and installs it.
 * @param {string} python
 * @param {string[]} flags For pip.
 * @param {Options} [options]
 */
export function installPackage(python, flags, options) {
  const PATH = [path.dirname(python), process.env.PATH].join(path.delimiter);
  const env = { ...process.env, PATH, VESICA_SCRIPT: fromRoot('dist/vesica.js') };
  run(python, [...PIP, 'install', ...flags, PACKAGE], { env, ...options });
}

/**
 * Runs the package's tests on an unoptimised build. Returns false on a machine with no Python.
 * @param {string[]} args For pytest.
 */
export function testPython(args = []) {
  const python = developmentPython();
  if (!python) return false;
  console.log('Building the Python package');
  installPackage(python, ['--no-build-isolation', '--config-settings=build-args=--profile=dev']);
  run(python, ['-m', 'pytest', '--quiet', ...args], { cwd: PACKAGE });
  return true;
}

/** @param {string} folder */
function pythonOf(folder) {
  return path.join(folder, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
}
