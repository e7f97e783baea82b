// Logs of ranges through the package. The crates' own tests cover layouts and guarantees.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bound, calibrate, init, locate, parseRanges } from 'vesica';

await init();

const ANCHORS = 'anchor,x,y,z\nA,0,0,4\nB,8,0,4\nC,4,7,';
const LOG = 'time,A,B,C,true_x,true_y\n1,5,6,5,3,2\n2,5,,1,,\n3,,,,,';
const disc = (cx, cy, radius) => ({ cx, cy, rx: radius, ry: radius });

test('a log becomes plain epochs, from text or bytes', () => {
  const [a, b, c] = [
    { anchor: 'A', x: 0, y: 0, z: 4 },
    { anchor: 'B', x: 8, y: 0, z: 4 },
    { anchor: 'C', x: 4, y: 7 },
  ];
  const at = (anchor, range) => ({ ...anchor, range });
  const expected = {
    epochs: [
      { time: 1, ranges: [at(a, 5), at(b, 6), at(c, 5)], truth: [3, 2] },
      { time: 2, ranges: [at(a, 5), at(c, 1)] },
      { time: 3, ranges: [] },
    ],
    warnings: [
      'Skipped 4 missing ranges (blank, NaN, 0 or negative): 1 to "A", 2 to "B", 1 to "C".',
    ],
  };
  assert.deepEqual(parseRanges(LOG, { anchors: ANCHORS }), expected);
  const [log, anchors] = [LOG, ANCHORS].map((text) => Buffer.from(text, 'utf16le'));
  assert.deepEqual(parseRanges(log, { anchors }), expected);
});

test('each epoch gets the bound of its discs, or the reason why it has none', () => {
  const { epochs } = parseRanges(LOG, { anchors: ANCHORS });
  const [first, ...rest] = locate(epochs, { margin: 0.5, height: 1 });
  const radius = (range) => Math.sqrt((range + 0.5) ** 2 - 3 ** 2);
  const { area } = bound([disc(0, 0, radius(5)), disc(8, 0, radius(6)), disc(4, 7, 5.5)]);
  assert(Math.abs(first.area / area - 1) < 1e-9);
  assert(Math.abs((Math.PI * first.ellipse.rx * first.ellipse.ry) / area - 1) < 1e-9);
  assert.deepEqual(rest, [
    { time: 2, status: 'empty', outliers: 0, suspects: ['A', 'C'], restarted: false },
    { time: 3, status: 'unbounded', outliers: 0, suspects: [], restarted: false },
  ]);
  const relaxed = locate(epochs, { margin: 0.5, height: 1, outliers: 'fewest' });
  assert.deepEqual(
    relaxed.map(({ status, outliers }) => `${status} ${outliers}`),
    ['bounded 0', 'bounded 1', 'unbounded 0'],
  );
  const touching = parseRanges('t,x,y,range\n0,0,0,1\n0,3,0,2').epochs;
  const [x, y] = locate(touching, { margin: 0 })[0].point;
  assert(Math.hypot(x - 1, y) < 1e-12);
});

test('a margin is calibrated from the epochs that have a truth', () => {
  const { epochs } = parseRanges(LOG, { anchors: ANCHORS });
  const margin = calibrate(epochs, { confidence: 0.5, height: 1 });
  assert(Math.abs(margin - (Math.hypot(5, 2, 3) - 6)) < 1e-12);
  assert.throws(() => calibrate(epochs, { confidence: 0.9 }), /at least 9 epochs.*there are 1/);
});

test('bad arguments are named', () => {
  const { epochs } = parseRanges(LOG, { anchors: ANCHORS });
  const withRange = (range) => [{ time: 0, ranges: [{ ...epochs[0].ranges[0], ...range }] }];
  const tooLong = [{ time: 0, ranges: Array.from({ length: 1_000_001 }) }];
  for (const [call, message] of [
    [() => locate(epochs), /margin must be the most by which a range may be too short/],
    [() => locate(epochs, { margin: 1, outliers: -1 }), /outliers must be a whole number/],
    [() => locate(epochs, { margin: 1, speed: '2' }), /speed must be a number/],
    [() => locate({ epochs }, { margin: 1 }), /such as the `epochs` of parseRanges/],
    [() => locate(withRange({ x: '1' }), { margin: 1 }), /epochs\[0\]: x must be a number/],
    [() => locate(withRange({ y: NaN }), { margin: 1 }), /epochs\[0\]: an anchor's x, y and z/],
    [() => locate(tooLong, { margin: 1 }), /the limit is 1,000,000 ranges/],
    [() => calibrate(epochs, { confidence: 95 }), /confidence must be above 0 and below 1/],
    [() => parseRanges(LOG, { anchors: [] }), /anchors must be a string or a Uint8Array/],
    [() => parseRanges(LOG, { columns: 'time' }), /columns must be an array of strings/],
    [() => parseRanges(new Uint8Array(100_000_001)), /the limit is 100 MB/],
  ]) {
    assert.throws(call, message);
  }
});
