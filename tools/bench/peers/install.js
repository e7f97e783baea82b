// Installs each peer under target/bench/, apart from the package's own dependencies.

import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { isDebian } from '../../scripts/debian.js';
import { installPackage } from '../../scripts/python.js';
import { Failure, fromRoot, npm, output, run, succeeds } from '../../scripts/shell.js';
import { QUIET } from '../product.js';

const JSXGRAPH = '1.13.3';

const folder = fromRoot('target/bench');
const isWindows = process.platform === 'win32';

/** A Python that has CVXPY, Clarabel, Codac and ellipsoidal-toolbox. */
export function installPythonPeers() {
  const venv = path.join(folder, 'venv');
  const python = path.join(venv, isWindows ? 'Scripts/python.exe' : 'bin/python');
  if (!succeeds(python, ['-m', 'pip', '--version'])) {
    rmSync(venv, { recursive: true, force: true });
    const create = () => succeeds(isWindows ? 'python' : 'python3', ['-m', 'venv', venv]);
    if (!create() && !(aptInstall('python3-venv') && create())) {
      throw new Failure(
        'Clarabel needs Python 3.11 or later. On Debian, run "sudo apt-get install python3-venv"; ' +
          'elsewhere, get it from https://www.python.org.',
      );
    }
  }
  const requirements = fromRoot('tools/bench/peers/requirements.txt');
  const pip = ['-m', 'pip', 'install', '--quiet', '--no-compile', '--disable-pip-version-check'];
  run(python, [...pip, '--requirement', requirements], QUIET);
  const pins = readFileSync(requirements, 'utf8').trim().replaceAll('==', ' ').split(/\r?\n/);
  return { python, versions: [...pins, output(python, ['--version'])] };
}

/**
 * Runs a script of this folder in that Python, with Vesica installed too. JSON goes in and comes out.
 * @param {string} script
 * @param {unknown} task
 */
export function runBesidePeers(script, task) {
  const { python, versions } = installPythonPeers();
  installPackage(python, [], QUIET);
  const text = output(python, [fromRoot(`tools/bench/peers/${script}`)], {
    input: JSON.stringify(task),
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, OPENBLAS_NUM_THREADS: '1' },
  });
  return { results: JSON.parse(text), versions };
}

/** The compiled cgal.cpp. */
export function installCgal() {
  const compiler = process.env.CXX || 'c++';
  const program = path.join(folder, isWindows ? 'cgal.exe' : 'cgal');
  const readVersion = () => {
    const input = '#include <CGAL/version_macros.h>\nCGAL_VERSION';
    const args = ['-E', '-P', '-x', 'c++', '-'];
    if (!succeeds(compiler, args, { input, stdio: 'pipe' })) return undefined;
    return output(compiler, args, { input, stdio: 'pipe' }).split('\n').at(-1);
  };
  const version = readVersion() ?? (aptInstall('g++', 'libcgal-dev') && readVersion());
  if (!version) {
    throw new Failure(
      'CGAL needs its headers and a C++ compiler. On Debian, run "sudo apt-get install g++ ' +
        'libcgal-dev"; on macOS, "brew install cgal" and set CPATH to "$(brew --prefix)/include".',
    );
  }
  mkdirSync(folder, { recursive: true });
  const source = fromRoot('tools/bench/peers/cgal.cpp');
  run(compiler, ['-std=c++17', '-O3', '-DNDEBUG', source, '-o', program], QUIET);
  return { program, versions: [`CGAL ${version}`, output(compiler, ['--version']).split('\n')[0]] };
}

/** JSXGraph's script. */
export function installJsxgraph() {
  const prefix = path.join(folder, `jsxgraph-${JSXGRAPH}`);
  const script = path.join(prefix, 'node_modules/jsxgraph/distrib/jsxgraphcore.js');
  if (!existsSync(script)) {
    const flags = ['--ignore-scripts', '--omit=optional', '--no-audit', '--no-fund'];
    run(...npm(['install', '--prefix', prefix, ...flags, `jsxgraph@${JSXGRAPH}`]), QUIET);
  }
  return { script, versions: [`JSXGraph ${JSXGRAPH}`] };
}

/**
 * Installs Debian packages if it has the rights, and returns whether it did.
 * @param {string[]} packages
 */
function aptInstall(...packages) {
  if (!isDebian || process.getuid?.() !== 0) return false;
  const options = { ...QUIET, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  succeeds('apt-get', ['update'], options);
  return succeeds('apt-get', ['install', '--yes', '--no-install-recommends', ...packages], options);
}
