// Half-planes, maps and sums, as JavaScript sees them. The geometry is tested in crates/vesica.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as vesica from 'vesica';

const { bound, covarianceIntersection, intersect, polygon, strip, sum, transform, wedge } = vesica;
await vesica.init();

const disc = { cx: 0, cy: 0, rx: 1, ry: 1 };
const left = { normal: [2, 0], offset: 0 };
const pairs = (...numbers) => numbers.flatMap((x, k) => (k % 2 ? [] : [[x, numbers[k + 1]]]));

/** Equal once every number is rounded to nine decimals. */
function assertClose(got, want) {
  const round = (_, value) => (typeof value === 'number' ? Number(value.toFixed(9)) : value);
  assert.equal(JSON.stringify(got, round), JSON.stringify(want, round));
}

test('a half-plane gives an edge, and indices count both kinds of input', () => {
  const { edges, arcs, corners, area } = intersect([left, disc]);
  assertClose([area, corners], [Math.PI / 2, pairs(0, 1, 0, -1)]);
  assertClose(arcs, [{ ellipse: 1, start: 90, sweep: 180 }]);
  assert.deepEqual(edges, [{ halfPlane: 0, corner: 1 }]);
  assertClose(bound([left, disc]).area, (4 * Math.PI) / 27 ** 0.5);
});

test('a result has edges just when the list has a half-plane', () => {
  assert.deepEqual(Object.keys(intersect([disc])), ['kind', 'area', 'corners', 'arcs']);
  assert.deepEqual(intersect([disc, { ...left, offset: 9 }]).edges, []);
  assert.deepEqual(intersect([disc, left, { normal: [-1, 0], offset: -0.5 }]), {
    kind: 'empty',
    area: 0,
    corners: [],
    arcs: [],
    witnesses: [1, 2],
    edges: [],
  });
});

test('other keys change neither a half-plane nor an ellipse', () => {
  const wall = { normal: { x: 2, y: 0 }, offset: 0, label: 'wall' };
  assert.deepEqual(intersect([disc, wall]), intersect([disc, left]));
  for (const ellipse of [disc, { P: [1, 0, 0, 1], x_c: [0, 0] }])
    assert.deepEqual(intersect([{ ...ellipse, ...left }]), intersect([ellipse]));
});

test('strips, wedges and polygons are lists of half-planes', () => {
  assert.deepEqual(strip([5, 1], [0, 3], 4), [
    { normal: [0, 1], offset: 3 },
    { normal: [0, -1], offset: 1 },
  ]);
  assertClose(wedge([1, 2], 45, 90), [
    { normal: [0, -1], offset: -2 },
    { normal: [-1, 0], offset: -1 },
  ]);
  const triangle = intersect([{ ...disc, rx: 1e8 }, ...polygon(pairs(0, 0, 0, 0.5, 4, 0))]);
  assertClose([triangle.area, triangle.arcs.length, triangle.edges.length], [1, 0, 3]);
});

test('a strip of no width has a bound that reaches both ends of its segment', () => {
  const { status, ellipse } = bound([disc, ...strip([0, 0.6], [0, 1], 0)]);
  assert.equal(status, 'bounded');
  assertClose([ellipse.cy, ellipse.ry, ellipse.angle], [0.6, 0, 0]);
  assert(ellipse.rx - Math.abs(ellipse.cx) >= 0.8 && ellipse.rx < 1.2, String(ellipse.rx));
});

test('transform takes rows, and sum adds centres, in any form of ellipse', () => {
  const moved = { P: [2, 0, 0, 1], x_c: [1, 0] };
  assertClose(transform(moved, pairs(0, -1, 3, 0), [5, 0]), {
    cx: 5,
    cy: 3,
    rx: 6,
    ry: 1,
    angle: 90,
  });
  assertClose(transform(disc, [2, 0, 0, 2]), { ...disc, rx: 2, ry: 2, angle: 0 });
  assertClose(sum(moved, moved), { cx: 2, cy: 0, rx: 4, ry: 2, angle: 0 });
});

test('bad input names its place and cause, and the next call works', () => {
  const second = (change) => () => bound([disc, { ...left, ...change }]);
  for (const [call, message] of [
    [second({ normal: [0, 0] }), /^ellipses\[1\]: normal must be finite and not zero/],
    [second({ normal: [NaN, 1] }), /^ellipses\[1\]: normal must be finite.*NaN/],
    [second({ normal: [1, 2, 3] }), /^ellipses\[1\]: normal must be two numbers/],
    [second({ offset: Infinity }), /^ellipses\[1\]: offset must be a finite number/],
    [
      () => bound([disc, { normal: [1, 0] }]),
      /^ellipses\[1\]: offset must be a number, but is missing/,
    ],
    [
      () => bound([disc, { offset: 1 }]),
      /^ellipses\[1\]: normal must be two numbers, but is missing/,
    ],
    [() => bound([left, { ...disc, rx: 0 }]), /^ellipses\[1\]: rx must be a positive/],
    [() => bound([disc, strip([0, 0], [1, 0], 1)]), /^ellipses\[1\] is a list; spread it/],
    [() => intersect([left]), /^half-planes alone may leave an unbounded region; add an ellipse/],
    [() => covarianceIntersection([disc, left]), /^ellipses\[1\] is a half-plane/],
    [() => vesica.toCovariance(left, 0.5), /half-plane is given where only an ellipse/],
    [() => strip([0, 0], [1, 0], -1), /^width must be/],
    [() => wedge([0, 0], 0, 180), /^opening must be .* less than 180 degrees, but is 180/],
    [() => wedge([0, 0], '0', 10), /^direction must be a number/],
    [() => polygon(pairs(0, 0, 4, 0, 1, 1, 0, 4)), /^vertices\[2\] turns the wrong way/],
    [() => polygon([[0, 0], null]), /^vertices\[1\] must be two numbers/],
    [() => polygon('square'), /^vertices must be a list of points/],
    [() => transform(disc, pairs(1, 2, 2, 4)), /^the matrix must be finite and invertible/],
    [() => transform(disc, [1, 2]), /^rows must be a 2 × 2 matrix/],
    [() => transform(disc, [1e60, 0, 0, 1]), /^each radius of the result must be/],
    [() => sum(disc, { ...disc, ry: -1 }), /^b: ry must be a positive/],
    [() => sum(left, disc), /^a: a half-plane is given/],
  ]) {
    assert.throws(call, { name: 'Error', message });
    assert.equal(bound([disc, left]).status, 'bounded');
  }
});
