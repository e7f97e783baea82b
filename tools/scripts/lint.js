// `npm run lint`: every formatter's check, every linter and the type checker.

import { compile } from './compile.js';
import { installDependencies } from './dependencies.js';
import { developmentPython, NO_PYTHON, PACKAGE } from './python.js';
import { Failure, main, succeeds, tool } from './shell.js';

/** @type {(...what: string[]) => [string, string[]]} */
const clippy = (...what) => ['cargo', ['clippy', '--quiet', ...what, '--', '-D', 'warnings']];

await main(async () => {
  installDependencies();
  // The type checker reads the generated bindings.
  await compile({ release: false });

  const python = developmentPython();
  /** @type {Record<string, [string, string[], import('./shell.js').Options?]>} */
  const checks = {
    rustfmt: ['cargo', ['fmt', '--all', '--check']],
    clippy: clippy('--workspace', '--all-targets'),
    'clippy (element only)': clippy(
      '--package',
      'vesica-wasm',
      '--no-default-features',
      '--features=element',
    ),
    'clippy (demos only)': clippy(
      '--package',
      'vesica-wasm',
      '--no-default-features',
      '--features=demos',
    ),
    prettier: tool('prettier', 'prettier', ['--check', '--log-level=warn', '.']),
    oxlint: tool('oxlint', 'oxlint', ['--deny-warnings']),
    'tsc (source)': tool('typescript', 'tsc', ['--project', '.']),
    'tsc (scripts)': tool('typescript', 'tsc', ['--project', 'tools/scripts']),
    'tsc (bench)': tool('typescript', 'tsc', ['--project', 'tools/bench']),
    ...(python && {
      'clippy (Python extension)': [
        ...clippy('--package', 'vesica-python', '--features', 'extension'),
        { env: { ...process.env, PYO3_PYTHON: python } },
      ],
      'ruff format': [python, ['-m', 'ruff', 'format', '--check', '--quiet']],
      'ruff check': [python, ['-m', 'ruff', 'check', '--quiet']],
      mypy: [python, ['-m', 'mypy', '--strict'], { cwd: PACKAGE }],
    }),
  };
  const failed = Object.keys(checks).filter((name) => {
    console.log(`Running ${name}`);
    const [program, args, options] = checks[name];
    return !succeeds(program, args, { stdio: 'inherit', ...options });
  });
  if (!python) console.warn(`\nThe Python package was skipped. ${NO_PYTHON}`);
  if (failed.length) throw new Failure(`Failed: ${failed.join(', ')}`);
});
