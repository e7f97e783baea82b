// `node tools/scripts/ranges-table.js FITTED.csv SCORED.csv [HEIGHT]`, after a build: prints rows for
// the table of docs/ranges.md. A margin is fitted on the first log, and scored on the second.

import { readFileSync } from 'node:fs';
import { loadPackage } from '../bench/product.js';
import { median } from '../bench/timing.js';

const { calibrate, locate, parseRanges } = await loadPackage();
const [fitted, scored] = process.argv.slice(2, 4).map((it) => parseRanges(readFileSync(it)).epochs);
const height = process.argv[4] ? Number(process.argv[4]) : undefined;

/** @type {(ellipse: import('../../www/lib/types.js').Ellipse, point: number[]) => boolean} */
function contains({ cx, cy, rx, ry, angle }, [x, y]) {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((angle * Math.PI) / 180));
  const [along, across] = [cos * (x - cx) + sin * (y - cy), cos * (y - cy) - sin * (x - cx)];
  return Math.hypot(along / rx, across / ry) <= 1;
}

/** @type {<Item>(items: Item[], test: (item: Item) => unknown) => string} */
const percent = (items, test) => `${Math.round((100 * items.filter(test).length) / items.length)}%`;

/** @param {import('../../www/lib/index.js').LocateOptions} options */
function row(options) {
  const fixes = locate(scored, { ...options, height }).map((fix, index) => {
    const { truth } = scored[index];
    return { ...fix, holds: fix.ellipse && truth && contains(fix.ellipse, truth) };
  });
  const bounded = fixes.filter((it) => it.area).toSorted((a, b) => Number(a.area) - Number(b.area));
  const smallest = bounded.slice(0, Math.ceil(bounded.length / 10));
  const cells = [
    options.margin.toFixed(2),
    options.outliers ?? 0,
    percent(fixes, (it) => it.status === 'empty'),
    percent(fixes, (it) => it.holds),
    bounded.length ? median(bounded.map((it) => Number(it.area))).toPrecision(3) : '–',
    bounded.length ? percent(smallest, (it) => it.holds) : '–',
  ];
  console.log(`| ${cells.join(' | ')} |`);
}

const margin = calibrate(fitted, { confidence: 0.95, height });
row({ margin: 0 });
row({ margin: 0, outliers: 1 });
row({ margin });
