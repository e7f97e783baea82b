// Outliers, unions, and the smallest ellipse around points. The crate's tests cover the geometry.

import assert from 'node:assert/strict';
import { test } from 'node:test';

import { bound, enclose, fewestOutliers, init, intersect } from 'vesica';

await init();

const disc = (cx, cy = 0, r = 1) => ({ cx, cy, rx: r, ry: r });
const lens = [disc(-0.5), disc(0.5)];
const near = (got, want) => assert.ok(Math.abs(got - want) <= 1e-8, `got ${got}, want ${want}`);

test('a wrong ellipse is named, and the bound survives it', () => {
  const scene = [lens[0], disc(9), lens[1]];
  assert.deepEqual(fewestOutliers(scene), { count: 1, suspects: [1] });
  assert.deepEqual(fewestOutliers(lens), { count: 0, suspects: [] });
  assert.deepEqual(fewestOutliers([disc(9), { normal: [1, 0], offset: 0 }]), {
    count: null,
    suspects: [],
  });
  near(bound(scene, { outliers: 1 }).area, bound(lens).area);
  near(intersect(scene, { outliers: 1 }).area, intersect(lens).area);
  assert.deepEqual(bound([...scene, disc(20)], { outliers: 1 }), {
    status: 'empty',
    witnesses: [],
  });
});

test('no outliers gives the plain results, and an index is not taken for options', () => {
  assert.deepEqual(intersect(lens, { outliers: 0 }), intersect(lens));
  assert.deepEqual(
    bound(lens, { outliers: 0, method: 'expanded' }),
    bound(lens, { method: 'expanded' }),
  );
  assert.deepEqual([lens, lens].map(intersect), [intersect(lens), intersect(lens)]);
});

test('the boundary is a loop for each piece and hole, and the isolated points', () => {
  const ring = [disc(1, 1, 1.2), disc(-1, 1, 1.2), disc(-1, -1, 1.2), disc(1, -1, 1.2), disc(9)];
  const union = intersect(ring, { outliers: 4 });
  const shapes = union.loops.map(({ area, corners, arcs }) => [
    Math.sign(area),
    corners.length,
    arcs.length,
  ]);
  assert.deepEqual(shapes.map(String).toSorted(), ['-1,4,4', '1,0,1', '1,4,4']);
  near(
    union.area,
    union.loops.reduce((sum, { area }) => sum + area, 0),
  );
  assert.deepEqual([union.corners.length, union.arcs.length, 'edges' in union], [8, 9, false]);

  const halves = intersect([disc(0), disc(9), { normal: [0, 1], offset: 0 }], { outliers: 1 });
  assert.deepEqual(
    halves.edges.map(({ corner }) => Math.round(halves.corners[corner][0])),
    [1, 10],
  );

  const { points, loops } = intersect([...lens, disc(6, 3), disc(8, 3)], { outliers: 2 });
  assert.deepEqual([loops.length, points.map((point) => point.map(Math.round))], [1, [[7, 3]]]);
});

test('what outliers cannot do is refused with its cause', () => {
  for (const outliers of [-1, 0.5, NaN, '1', null, 2 ** 32]) {
    assert.throws(() => intersect(lens, { outliers }), /outliers must be a whole number from 0/);
  }
  assert.throws(
    () => bound(lens, { outliers: 2 }),
    /less than the number of ellipses, 2, but is 2/,
  );
  assert.throws(() => bound(lens, { outliers: 1, method: 'ywcc16' }), /optimal or tangent-polygon/);
  const many = Array.from({ length: 2001 }, (_, k) => disc(k));
  assert.throws(() => bound(many, { outliers: 1 }), /2001 inputs .* the limit is 2000/);
  assert.throws(() => fewestOutliers(many), /the limit is 2000/);
});

test('enclose takes points and ellipses in every form', () => {
  const { area, lowerBound, contacts } = enclose([
    [1, 0],
    { x: 0, y: 2 },
    Float64Array.of(-1, 0),
    [0, -2],
    disc(0, 0, 0.5),
  ]);
  near(area, 2 * Math.PI);
  near(lowerBound, area);
  assert.equal(contacts.length, 4);
  const turned = { cx: 1, cy: 2, rx: 3, ry: 1, angle: 200 };
  assert.deepEqual(enclose([[1, 2], turned]).ellipse, turned);
  near(enclose([{ P: [2, 0, 0, 1], x_c: [0, 0] }]).area, 2 * Math.PI);
  near(
    enclose(Float64Array.of(-0.5, 0, 1, 1, 0, 0.5, 0, 1, 1, 0)).area,
    bound(lens, { outliers: 1 }).area,
  );
});

test('enclose has an answer for a point and for a line, and names a bad item', () => {
  assert.deepEqual(
    enclose([
      [1, 2],
      [1, 2],
    ]),
    { status: 'point', point: [1, 2] },
  );
  const { ellipse, converged } = enclose([
    [0, 1],
    [4, 1],
    [1, 1],
  ]);
  assert.deepEqual([converged, ellipse.cx, ellipse.cy, ellipse.ry < 1e-8], [false, 2, 1, true]);
  near(ellipse.rx, 2);
  for (const [item, message] of [
    [[1, NaN], /items\[1\]: a coordinate must be a finite number/],
    [[1, 2, 3], /items\[1\]: a point must be two numbers/],
    [{ x: 0, y: 0, r: 1 }, /items\[1\]: cx must be a number/],
    [disc(0, 0, -1), /items\[1\]: rx must be a positive/],
    [{ normal: [0, 1], offset: 0 }, /items\[1\]: no ellipse encloses a half-plane/],
  ]) {
    assert.throws(() => enclose([[0, 0], item]), message);
  }
  assert.throws(() => enclose([]), /must be from 1 to 100000, but is 0/);
  assert.throws(() => enclose(Array.from({ length: 100_001 })), /the limit is 100000/);
});
