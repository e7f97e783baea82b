// `npm run format`: rewrites all code in the project's style.

import { installDependencies } from './dependencies.js';
import { developmentPython, NO_PYTHON } from './python.js';
import { main, run, tool } from './shell.js';

await main(() => {
  installDependencies();
  run('cargo', ['fmt', '--all']);
  run(...tool('prettier', 'prettier', ['--write', '--log-level=warn', '.']));
  const python = developmentPython();
  if (python) run(python, ['-m', 'ruff', 'format', '--quiet']);
  else console.warn(`The Python code was skipped. ${NO_PYTHON}`);
});
