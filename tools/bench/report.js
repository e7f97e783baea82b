// The results, as Markdown.

import os from 'node:os';
import { output } from '../scripts/shell.js';

/**
 * @typedef {object} Row
 * @property {string} work
 * @property {string} ours
 * @property {string} [beside]
 * @property {string} [ratio]
 * @property {string} target
 * @property {boolean} [met] Left out if nothing was measured.
 *
 * @typedef {{ text: string, passed: boolean }} Check
 * @typedef {{ rows: Row[], checks?: Check[], versions?: string[] }} Results
 */

const FRAME_MS = 1000 / 60;

/** @param {number} value */
const round = (value) => count(Number(value.toPrecision(3)));

/** @param {number} value */
export const count = (value) => value.toLocaleString('en', { maximumFractionDigits: 6 });

/** @param {number} ms */
export const time = (ms) => (ms < 1 ? `${round(ms * 1000)} µs` : `${round(ms)} ms`);

/** @param {number} bytes */
export const size = (bytes) =>
  bytes < 1e6 ? `${round(bytes / 1e3)} kB` : `${round(bytes / 1e6)} MB`;

/** @param {number} ratio */
export const times = (ratio) => `${round(ratio)}×`;

/**
 * A row that sets our time beside a peer's.
 * @param {string} work
 * @param {{ ours: number, peer: string, theirs: number }} timings In milliseconds.
 * @param {number} goal How many times faster ours should be. Below 1, it may be slower.
 * @returns {Row}
 */
export function peerRow(work, { ours, peer, theirs }, goal) {
  const speedup = theirs / ours;
  return {
    work,
    ours: time(ours),
    beside: `${peer} ${time(theirs)}`,
    ratio: speedup >= 1 ? `${times(speedup)} faster` : `${times(1 / speedup)} slower`,
    target: goal >= 1 ? `${times(goal)} faster` : `within ${times(1 / goal)}`,
    met: speedup >= goal,
  };
}

/**
 * A row that sets a time beside one frame at 60 Hz.
 * @param {string} work
 * @param {number} ms
 * @returns {Row}
 */
export function frameRow(work, ms) {
  const ratio = `${round(ms / FRAME_MS)} frames`;
  return {
    work,
    ours: time(ms),
    beside: time(FRAME_MS),
    ratio,
    target: '1 frame',
    met: ms <= FRAME_MS,
  };
}

/**
 * A row that sets a time beside its limit, both in milliseconds.
 * @type {(work: string, ms: number, limit: number) => Row}
 */
export const limitRow = (work, ms, limit) => ({
  work,
  ours: time(ms),
  beside: time(limit),
  ratio: times(ms / limit),
  target: `at most ${time(limit)}`,
  met: ms <= limit,
});

/**
 * Checks that a peer's areas match ours. A missing or NaN area counts as a mismatch.
 * @param {string} subject
 * @param {{ ours: number, theirs: number | null }[]} areas
 * @param {number} tolerance Relative.
 * @returns {Check}
 */
export function agreement(subject, areas, tolerance) {
  const gaps = areas.map(({ ours, theirs }) => (theirs ?? NaN) / ours - 1);
  const apart = gaps.filter((gap) => !(Math.abs(gap) <= tolerance));
  const widest = Math.max(0, ...gaps.filter(Number.isFinite).map(Math.abs));
  const larger = apart.filter((gap) => gap > 0).length;
  const smaller = apart.filter((gap) => gap < 0).length;
  const rest = ` Of the rest, ${larger} are larger, ${smaller} smaller and ${apart.length - larger - smaller} missing.`;
  return {
    text:
      `${subject}: ${count(gaps.length - apart.length)} of ${count(gaps.length)} areas are within ` +
      `${tolerance.toExponential()} of ours; the widest gap is ${widest.toExponential(1)}.` +
      (apart.length ? rest : ''),
    passed: gaps.length > 0 && apart.length === 0,
  };
}

/** @param {Results[]} results */
export function toMarkdown(results) {
  const rows = results.flatMap((found) => found.rows);
  const checks = results.flatMap((found) => found.checks ?? []);
  const versions = new Set(results.flatMap((found) => found.versions ?? []));
  const table = [
    '| Work | Vesica | Beside | Ratio |',
    '|---|--:|--:|--:|',
    ...rows.map(
      ({ work, ours, beside = '', ratio = '' }) =>
        `| ${[work, ours || 'not measured', beside, ratio].join(' | ')} |`,
    ),
  ];
  const misses = rows
    .filter(({ met }) => met === false)
    .map(({ work, target }) => `- **Short of its target**, ${target}: ${work}`);
  const list = checks.map(({ text, passed }) => `- ${passed ? '' : '**Disagrees.** '}${text}`);
  const parts = [table.join('\n'), [...list, ...misses].join('\n'), machine([...versions])];
  return parts.filter(Boolean).join('\n\n');
}

/** @param {string[]} versions */
function machine(versions) {
  const rust = output('rustc', ['--version']).split(' ', 2).join(' ');
  return (
    `${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ` +
    `${Math.round(os.totalmem() / 2 ** 30)} GiB, ${os.type()} ${os.arch()}, ` +
    `load average ${os.loadavg()[1].toFixed(1)}.\n` +
    `${[`Node ${process.versions.node}`, rust, ...versions].join(', ')}.`
  );
}
