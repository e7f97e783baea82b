// `node tools/scripts/methods.js claims|precision|cuts|csv`: prints a table of docs/methods.md, or the
// CSV of the Compare tab's experiment.

import { compile } from './compile.js';
import { installDependencies } from './dependencies.js';
import { Failure, fromRoot, main } from './shell.js';

await main(async () => {
  const name = process.argv[2];
  if (!['claims', 'precision', 'cuts', 'csv'].includes(name)) {
    throw new Failure('Say what to print: claims, precision, cuts or csv.');
  }
  installDependencies();
  await compile({ release: true });

  // Vite runs the page's own TypeScript here in Node.
  const { runnerImport } = await import('vite');
  /** @type {{ module: { default: Record<string, () => string> } }} */
  const { module } = await runnerImport(fromRoot('tools/scripts/methods/index.ts'));
  process.stdout.write(module.default[name]());
});
