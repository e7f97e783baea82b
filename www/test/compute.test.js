import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';

import { bound, init, intersect } from 'vesica';

await Promise.all([init(), init()]);

const disc = (cx, cy = 0, r = 1) => ({ cx, cy, rx: r, ry: r });
const lens = [disc(-0.5), disc(0.5)];
const tilted = [
  { cx: -0.6, cy: 0.1, rx: 2, ry: 1.1, angle: 20 },
  { cx: 0.5, cy: -0.2, rx: 1, ry: 2.2, angle: 35 },
  { cx: 0.1, cy: 0.6, rx: 1.7, ry: 1.2, angle: -70 },
];

function near(got, want, tolerance = 1e-12) {
  assert.ok(Math.abs(got - want) <= tolerance, `got ${got}, want ${want}`);
}

function gauge({ cx, cy, rx, ry, angle }, [x, y]) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
  return Math.hypot((cos * (x - cx) + sin * (y - cy)) / rx, (cos * (y - cy) - sin * (x - cx)) / ry);
}

test('a region has its area, corners and arcs in degrees', () => {
  const { kind, area, corners, arcs } = intersect(lens);
  assert.equal(kind, 'region');
  near(area, (2 * Math.PI) / 3 - Math.sqrt(3) / 2);
  const rounded = (numbers) => numbers.map((number) => Math.round(number * 1e6) / 1e6 + 0);
  assert.deepEqual(corners.map(rounded), [
    [0, 0.866025],
    [0, -0.866025],
  ]);
  assert.deepEqual(
    arcs.map(({ ellipse, start, sweep }) => rounded([ellipse, start, sweep])),
    [
      [1, 120, 120],
      [0, 300, 120],
    ],
  );
});

test('an empty intersection and a touch are results', () => {
  const apart = [disc(0, 0, 9), disc(0), disc(3)];
  assert.deepEqual(intersect(apart), {
    kind: 'empty',
    area: 0,
    corners: [],
    arcs: [],
    witnesses: [1, 2],
  });
  assert.deepEqual(bound(apart), { status: 'empty', witnesses: [1, 2] });
  near(intersect([disc(0), disc(2)]).point[0], 1);
  assert.deepEqual(bound([disc(0), disc(2)]), {
    status: 'point',
    point: intersect([disc(0), disc(2)]).point,
  });
  assert.deepEqual(bound(lens, { method: 'ywcc16', m: 4 }), { status: 'unbounded' });
});

test('one ellipse comes back as it was given', () => {
  assert.deepEqual(bound([tilted[1]]).ellipse, tilted[1]);
  assert.deepEqual(intersect([tilted[1]]).arcs, [{ ellipse: 0, start: 0, sweep: 360 }]);
});

test('an input that is its own bound keeps its angle, to the last digit and past 180°', () => {
  for (const angle of [102.02956720255315, 30.000000000000004, 273.1, -180, 720]) {
    const given = { cx: 0.1, cy: 0, rx: 100, ry: 1e-4, angle };
    const wall = { normal: /** @type {[number, number]} */ ([1, 0]), offset: 200 };
    for (const method of /** @type {const} */ (['optimal', 'tangent-polygon', 's-procedure'])) {
      assert.deepEqual(bound([wall, given], { method }).ellipse, given);
    }
    assert.deepEqual(bound([given], { method: 'expanded' }).inscribed, given);
  }
});

test('the contacts and weights alone prove the lower bound', () => {
  const { contacts, weights, lowerBound, area, converged } = bound(tilted);
  assert.ok(
    contacts.every((point) => tilted.every((ellipse) => gauge(ellipse, point) <= 1 + 1e-13)),
  );
  assert.ok(weights.every((weight) => weight > 0));
  const mean = (of) => contacts.reduce((sum, [x, y], k) => sum + weights[k] * of(x, y), 0);
  near(
    mean(() => 1),
    1,
  );
  const [mx, my] = [mean((x) => x), mean((_, y) => y)];
  const determinant =
    mean((x) => (x - mx) ** 2) * mean((_, y) => (y - my) ** 2) -
    mean((x, y) => (x - mx) * (y - my)) ** 2;
  near(2 * Math.PI * Math.sqrt(determinant), lowerBound);
  assert.ok(converged && lowerBound <= area && area <= lowerBound * (1 + 1e-9));
});

test('each method brings its own extras', () => {
  const extras = (method) => Object.keys(bound(tilted, { method })).slice(4);
  assert.deepEqual(extras('optimal'), ['lowerBound', 'contacts', 'weights']);
  assert.deepEqual(extras('tangent-polygon'), ['polygon']);
  assert.deepEqual(extras('s-procedure'), []);
  assert.deepEqual(extras('expanded'), ['inscribed']);
  assert.deepEqual(extras('ywcc16'), ['polygon']);
});

test('m and tolerance reach the method', () => {
  assert.equal(bound(lens, { method: 'tangent-polygon', m: 0 }).polygon.length, 4);
  near(
    bound(lens, { method: 'tangent-polygon', m: 0, tolerance: 1e-7 }).area,
    bound(lens).area,
    1e-7,
  );
  assert.equal(bound(lens, { tolerance: 0 }).converged, false);
});

test('a Float64Array gives what objects give', () => {
  const numbers = Float64Array.from(tilted.flatMap(Object.values));
  assert.deepEqual(intersect(numbers), intersect(tilted));
  assert.deepEqual(bound(numbers), bound(tilted));
});

test('a Float64Array from another realm is taken, and other typed arrays are not', () => {
  const numbers = tilted.flatMap(Object.values);
  const foreign = runInNewContext('new Float64Array(numbers)', { numbers });
  assert(!(foreign instanceof Float64Array));
  assert.deepEqual(intersect(foreign), intersect(tilted));
  assert.deepEqual(bound(foreign), bound(tilted));
  assert.throws(() => intersect(new Float32Array(numbers)), /must be an array or a Float64Array/);
});

test('bad input names the ellipse, field and cause, and the next call works', () => {
  const second = (change) => [disc(0), { ...disc(0), ...change }];
  for (const [ellipses, options, message] of [
    [second({ cx: NaN }), {}, /ellipses\[1\]: cx must be a finite number.*NaN/],
    [second({ angle: Infinity }), {}, /ellipses\[1\]: angle must be a finite number/],
    [second({ ry: 0 }), {}, /ellipses\[1\]: ry must be a positive/],
    [second({ rx: 1e300 }), {}, /ellipses\[1\]: rx .* to 1e50, but is 1e300/],
    [second({ cy: undefined }), {}, /ellipses\[1\]: cy must be a number, but is missing/],
    [second({ rx: '2' }), {}, /ellipses\[1\]: rx must be a number, but is "2"/],
    [[disc(0), null], {}, /ellipses\[1\] must be an object/],
    [undefined, {}, /ellipses must be an array/],
    [[], {}, /empty/],
    [new Float64Array(7), {}, /five numbers each/],
    [Array.from({ length: 100_001 }), {}, /limit is 100000/],
    [lens, { m: 4097 }, /m must be a whole number from 0 to 4096, but is 4097/],
    [lens, { m: 1.5 }, /m must be a whole number/],
    [lens, { method: 'best' }, /method must be one of/],
    [lens, { tolerance: -1 }, /tolerance must be/],
    [lens, 'optimal', /options must be an object/],
  ]) {
    assert.throws(() => bound(ellipses, options), { name: 'Error', message });
    assert.equal(bound(lens).status, 'bounded');
  }
});

test('a turn under another name than angle is refused, and other extra keys are not', () => {
  const upright = { cx: 0, cy: 0, rx: 2, ry: 1 };
  for (const key of ['rotation', 'theta', 'phi', 'Orientation', 'angle_deg', 'rotationRad', 'θ']) {
    const message = new RegExp(`^ellipses\\[1\\]: ${key} is not read; give the turn as angle`);
    assert.throws(() => bound([disc(0), { ...upright, [key]: 30 }]), { message });
    assert.throws(() => intersect([disc(0), { ...upright, [key]: '30' }]), { message });
  }
  for (const extra of [
    { label: 'A', color: '#000000', alpha: 0.5, id: 7 },
    { rotation: 0 },
    { orientation: 'landscape' },
    { angle: 0, theta: 30 },
    { covariance: [1, 0, 0, 1] },
  ]) {
    assert.deepEqual(bound([{ ...upright, ...extra }]), bound([upright]));
  }
  assert.deepEqual(bound([{ ...disc(0), heading: 30 }]), bound([disc(0)]));
});
