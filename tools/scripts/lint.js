// `npm run lint`: every formatter's check, every linter and the type checker.

import { compile } from './compile.js';
import { installDependencies } from './dependencies.js';
import { Failure, main, succeeds, tool } from './shell.js';

/** @type {(...what: string[]) => [string, string[]]} */
const clippy = (...what) => ['cargo', ['clippy', '--quiet', ...what, '--', '-D', 'warnings']];

await main(async () => {
  installDependencies();
  // The type checker reads the generated bindings.
  await compile({ release: false });

  /** @type {Record<string, [string, string[]]>} */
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
  };
  const failed = Object.keys(checks).filter((name) => {
    console.log(`Running ${name}`);
    return !succeeds(...checks[name], { stdio: 'inherit' });
  });
  if (failed.length) throw new Failure(`Failed: ${failed.join(', ')}`);
});
