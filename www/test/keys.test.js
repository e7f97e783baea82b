// Where an object means one thing as an argument and another in JSON. Both meanings are released.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bound, init, parse } from 'vesica';

await init();

const matrix = [2, 1, 1, 3];
const COVARIANCE = { mean: [1, 2], cov: matrix, confidence: 0.5 };
const IMAGE = { P: matrix, x_c: [1, 2] };
const NORM = { B: matrix, d: [1, 2] };
const QUADRATIC = { A: matrix, b: [1, 2], c: -4 };
const PLAIN = { cx: 1, cy: 2, rx: 2, ry: 1 };
const TWO_WAYS = /given in two ways at once/;

const asArgument = (object) => bound([object]).ellipse;
const asJSON = (object) => asArgument(parse(JSON.stringify([object])).ellipses[0]);

/** Each outcome is the message of a refusal, or an object that gives the same ellipse. */
function check(object, argumentOutcome, jsonOutcome) {
  for (const [read, outcome] of [
    [asArgument, argumentOutcome],
    [asJSON, jsonOutcome],
  ]) {
    const title = `${read.name} of ${JSON.stringify(object)}`;
    if (outcome instanceof RegExp) assert.throws(() => read(object), outcome, title);
    else assert.deepEqual(read(object), asArgument(outcome), title);
  }
}

test('beside a matrix, both refuse the usual sizes, and only JSON the rarer ones', () => {
  for (const form of [COVARIANCE, IMAGE, NORM, QUADRATIC]) {
    for (const extra of [{ rx: 1 }, { r: 1 }, { width: 1 }, { radii: [1, 2] }, { theta: 1 }])
      check({ ...form, ...extra }, TWO_WAYS, TWO_WAYS);
    for (const extra of [{ w: 1 }, { h: 1 }, { diameter: 1 }, { semiaxes: [1, 2] }, { angle: 0 }])
      check({ ...form, ...extra }, form, TWO_WAYS);
    check({ ...form, heading: 30 }, /keep the matrix or heading/, form);
    check({ ...form, heading: 0 }, form, form);
    check({ ...form, label: {} }, form, /label must be text/);
  }
  check({ ...IMAGE, a: 3 }, IMAGE, TWO_WAYS);
  check({ ...COVARIANCE, covariance: 4 }, /covariance must be a 2 × 2 matrix/, COVARIANCE);
});

test('of two centres, an argument takes the better name and JSON the first', () => {
  check({ ...COVARIANCE, center: [7, 8] }, { ...COVARIANCE, mean: [7, 8] }, COVARIANCE);
  check({ ...COVARIANCE, cx: 5 }, COVARIANCE, /cx is given twice/);
  check({ ...NORM, x: 5, y: 6 }, NORM, TWO_WAYS);
  check({ ...NORM, cx: 5, cy: 6 }, TWO_WAYS, TWO_WAYS);
  check({ P: matrix, x: 1, y: 2 }, IMAGE, IMAGE);
  check({ P: matrix, x0: 1, y0: 2 }, /x_c must be two numbers, but is missing/, IMAGE);
});

test('a P that may be a covariance is refused as an argument, and in JSON only with a confidence', () => {
  const refusal = /is not a covariance/;
  check({ P: matrix, mean: [1, 2] }, refusal, IMAGE);
  assert.match(parse(JSON.stringify({ P: matrix, mu: [1, 2] })).warnings[0], /Read P as the map/);
  check({ ...IMAGE, level: 0.9 }, refusal, IMAGE);
  check({ ...IMAGE, confidence: 0.9 }, refusal, /takes no confidence/);
});

test('only JSON reads numbers in strings, and other names for radii and angles', () => {
  check({ ...COVARIANCE, confidence: '0.5' }, /confidence must be a number/, COVARIANCE);
  check({ ...IMAGE, P: ['2', 1, 1, 3] }, /each entry of P must be a number/, IMAGE);
  check({ x: 1, y: 2, a: 2, b: 1 }, /cx must be a number, but is missing/, PLAIN);
  for (const key of ['rotation', 'Θ', 'angle (°)', 'theta_in_deg'])
    check({ ...PLAIN, [key]: 30 }, /is not read/, { ...PLAIN, angle: 30 });
  for (const key of ['tilt', 'PA', 'position_angle', 'headingAngleRad', 'degrees'])
    check({ ...PLAIN, [key]: 30 }, /is not read/, /looks like the angle/);
  for (const key of ['yaw', 'rad', 'direction'])
    check({ ...PLAIN, [key]: 30 }, PLAIN, /looks like the angle/);
});

test('an argument may inherit its keys, and have others that JSON cannot hold', () => {
  const record = Object.assign(Object.create(COVARIANCE), { id: 1n, update() {}, rx: undefined });
  record.self = record;
  assert.deepEqual(asArgument(record), asArgument(COVARIANCE));
});

test('a list may have more sets of keys than are cached', () => {
  const list = Array.from({ length: 600 }, (_, index) => ({ ...IMAGE, [`key${index}`]: 1 }));
  assert.deepEqual(bound(list).ellipse, bound(list.map(() => IMAGE)).ellipse);
});
