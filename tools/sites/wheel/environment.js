// Where the checks of the wheel find it and their tools, and what they have in common.

import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { createEnvironment, environment, PIP } from '../../scripts/python.js';
import { fromRoot, output, run } from '../../scripts/shell.js';

export const WHEELS = fromRoot('target/python/wheels');

export const findWheel = () => path.join(WHEELS, readdirSync(WHEELS)[0]);

export const screenshotPath = (name) => fromRoot('target/python', `${name}.png`);

/** The Python that has JupyterLab and Sphinx. */
export const toolsPython = () =>
  environment('wheel-tools', fromRoot('tools/sites/wheel/requirements.txt'));

const DESCRIBE = `
import importlib.metadata, json, vesica
from vesica._element import SCRIPT
print(json.dumps({
    "area": vesica.bound([[-0.5, 0, 1, 1, 0], [0.5, 0, 1, 1, 0]]).area,
    "packages": sorted(it.name for it in importlib.metadata.distributions()),
    "scriptLines": len(SCRIPT.read_text().splitlines()),
}))`;

/** Installs `requirement` in a new environment in `folder`, and computes with it there. */
export function assertInstalls(folder, requirement, env = process.env) {
  const python = createEnvironment(path.join(folder, 'venv'));
  run(python, [...PIP, 'install', requirement], { cwd: folder, env });
  const found = JSON.parse(output(python, ['-c', DESCRIBE], { cwd: folder, env }));
  assert(Math.abs(found.area - (Math.PI * Math.sqrt(3)) / 4) < 1e-8, `the area is ${found.area}`);
  const added = found.packages.filter((name) => !['pip', 'setuptools'].includes(name));
  assert.deepEqual(added, ['numpy', 'vesica']);
  assert(found.scriptLines > 0 && found.scriptLines < 100, 'the script is a minified build');
}

/** A notebook in JSON, from the code of each cell by its id. */
export function notebookOf(cells) {
  return JSON.stringify({
    nbformat: 4,
    nbformat_minor: 5,
    metadata: { kernelspec: { name: 'python3', display_name: 'Python 3' } },
    cells: Object.entries(cells).map(([id, source]) => {
      return { id, source, cell_type: 'code', metadata: {}, outputs: [], execution_count: null };
    }),
  });
}

/** Lists in `requests`, and refuses, all that a page asks of any host but `origin`. */
export function refuseOtherHosts(page, origin, requests) {
  return page.route(
    (url) => url.origin !== origin,
    (route) => {
      requests.push(route.request().url());
      return route.abort();
    },
  );
}
