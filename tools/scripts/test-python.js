// `npm run test:python [-- pytest's arguments]`: the Python tests alone, against dist/ as it stands.

import { existsSync } from 'node:fs';
import { NO_PYTHON, testPython } from './python.js';
import { Failure, fromRoot, main } from './shell.js';

await main(() => {
  if (
    !['dist/vesica.js', 'dist/vesica-demos.js', 'dist/modules'].every((part) =>
      existsSync(fromRoot(part)),
    )
  ) {
    throw new Failure('The tests need a build: run "npm run build -- --dev modules script demos".');
  }
  if (!testPython(process.argv.slice(2))) throw new Failure(NO_PYTHON);
});
