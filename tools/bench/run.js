// `npm run bench [-- --no-build] [row ...]`: measures every row, or those named, and prints the
// report. Progress goes to stderr.

import { parseArgs } from 'node:util';
import { Failure, main } from '../scripts/shell.js';
import { buildPackage } from './product.js';
import { toMarkdown } from './report.js';

/** Each is a file in rows/. They are imported late, as some need what the build installs. */
const ROWS = [
  'clarabel',
  'python',
  'codac',
  'cgal',
  'drag',
  'growth',
  'outliers',
  'baseline',
  'frame',
  'stall',
  'load',
  'scroll',
  'memory',
  'demos',
  'ranges',
];

/**
 * A row that cannot run, as when its peer cannot be installed, says why and lets the others go on.
 * @param {string} name
 * @returns {Promise<import('./report.js').Results>}
 */
async function measure(name) {
  console.error(`Measuring ${name}`);
  try {
    return await (await import(`./rows/${name}.js`)).measure();
  } catch (error) {
    console.error(error instanceof Failure ? error.message : error);
    process.exitCode = 1;
    return { rows: [{ work: `\`${name}\``, ours: '', target: '' }] };
  }
}

await main(async () => {
  const { values, positionals } = parseArgs({
    options: { 'no-build': { type: 'boolean' } },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !ROWS.includes(name));
  if (unknown) throw new Failure(`There is no row "${unknown}". There are ${ROWS.join(', ')}.`);
  if (!values['no-build']) buildPackage();

  const results = [];
  for (const name of positionals.length ? positionals : ROWS) results.push(await measure(name));
  console.log(toMarkdown(results));
});
