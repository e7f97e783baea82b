// `npm run test:sites`: sets up, builds the package, and runs visits.js on the sites named, or on all.

import { parseArgs } from 'node:util';
import { howToInstall, installBrowser } from '../scripts/browsers.js';
import { installDependencies } from '../scripts/dependencies.js';
import { buildDist } from '../scripts/dist.js';
import { Failure, main, run } from '../scripts/shell.js';
import { sites } from './sites.js';
import { installDirective, installers } from './tools.js';

await main(async () => {
  const { positionals } = parseArgs({ allowPositionals: true });
  const known = Object.keys(sites);
  const names = positionals.length ? positionals : known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Failure(`There is no site "${unknown}". There are ${known.join(', ')}.`);

  installDependencies();
  if (!installBrowser('chromium')) throw new Failure(howToInstall('chromium'));
  for (const name of names) installers[sites[name].tools]();
  await buildDist({ only: ['modules', 'types', 'script'] });
  if (names.includes('sphinx')) installDirective();
  run(process.execPath, ['--test-reporter=spec', 'tools/sites/visits.js', ...names]);
});
