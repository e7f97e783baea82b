// Each line of the gallery, held to the package's numbers.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bound, enclose, fewestOutliers, init, intersect } from 'vesica';
import { GALLERY, inputsOf } from './gallery.scenes.js';

await init();

const near = (a, b, slack = 1e-8) => assert(Math.abs(a - b) <= slack, `${a} is not ${b}`);
const areaOf = ({ rx, ry }) => Math.PI * rx * ry;
/** The bound that the figure shows. */
const shown = ({ method = 'tangent-polygon', m = 16, outliers, ...scene }) =>
  scene.enclose ? enclose(scene.points) : bound(inputsOf(scene), { method, m, outliers });
const loopSigns = ({ ellipses, outliers }) =>
  intersect(ellipses, { outliers })
    .loops.map(({ area }) => Math.sign(area))
    .toSorted();
const ratio = (scene) => shown(scene).area / bound(inputsOf(scene)).area;
const sweeps = ({ ellipses }) => intersect(ellipses).arcs.map(({ sweep }) => sweep);

/** 1 on the outline, and less inside. */
function gauge({ cx, cy, rx, ry, angle }, [x, y]) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
  return Math.hypot(((x - cx) * cos + (y - cy) * sin) / rx, ((y - cy) * cos - (x - cx) * sin) / ry);
}

/** Two corners and a vertex an arc make four. A point on one arc makes five. */
function assertOnePointAdded(scene) {
  assert.equal(scene.m, 0);
  assert.equal(sweeps(scene).length, 2);
  assert.equal(shown(scene).polygon.length, 5);
}

function assertInRegion(scene, name) {
  const { x, y } = scene.points.find(({ label }) => label === name);
  const speck = { cx: x, cy: y, rx: 0.01, ry: 0.01 };
  near(intersect([...inputsOf(scene), speck]).area, areaOf(speck));
}

/** By scene: the words that make the claim, and its check. */
const CLAIMS = {
  'faulty-beacon': [
    /Beacon D.* share no point.* one outlier.* holds the sensor/,
    (scene) => {
      assert.deepEqual(fewestOutliers(scene.ellipses), { count: scene.outliers, suspects: [3] });
      assert.equal(scene.ellipses[3].label, 'Range D');
      assertInRegion({ ...scene, ellipses: scene.ellipses.toSpliced(3, 1) }, 'Sensor');
      assert(gauge(shown(scene).ellipse, [scene.points[0].x, scene.points[0].y]) < 1);
    },
  ],
  'two-places': [
    /nothing says which.* two pieces/,
    (scene) => {
      assert.deepEqual(fewestOutliers(scene.ellipses), { count: scene.outliers, suspects: [1, 2] });
      assert.deepEqual(loopSigns(scene), [1, 1]);
    },
  ],
  union: [
    /all but one.* has a hole/,
    (scene) => {
      assert.deepEqual(loopSigns(scene), [-1, 1]);
      near(shown(scene).area, enclose(scene.ellipses).area);
    },
  ],
  cloud: [
    /14 points, only the 4 that touch/,
    (scene) => {
      const { contacts, area } = shown(scene);
      assert.deepEqual([scene.points.length, contacts.length], [14, 4]);
      near(enclose(contacts).area, area);
    },
  ],
  'corners-only': [
    /m = 0 .* over twice the least area/,
    (scene) => {
      assert.equal(scene.m, 0);
      assert.equal(shown(scene).polygon.length, 2 * sweeps(scene).length);
      assert(ratio(scene) > 2, String(ratio(scene)));
    },
  ],
  three: [
    /16 points .* within 2%/,
    (scene) => {
      assert.equal(scene.m, 16);
      assert(ratio(scene) < 1.02, String(ratio(scene)));
    },
  ],
  'two-arcs': [
    /same two corners/,
    ({ ellipses }) => {
      const { corners, arcs } = intersect(ellipses);
      assert.equal(corners.length, 2);
      assert.deepEqual(arcs.map(({ ellipse }) => ellipse).toSorted(), [0, 1]);
    },
  ],
  parallel: [
    /exactly half a turn.* one point/,
    (scene) => {
      near(Math.max(...sweeps(scene)), 180);
      assertOnePointAdded(scene);
    },
  ],
  'wrong-side': [
    /more than half a turn.* one point/,
    (scene) => {
      assert(Math.max(...sweeps(scene)) > 190);
      assertOnePointAdded(scene);
    },
  ],
  lens: [
    /both tips and the middle of both arcs/,
    (scene) => {
      const points = [...intersect(scene.ellipses).corners, [0.5, 0], [-0.5, 0]];
      for (const point of points) near(gauge(shown(scene).ellipse, point), 1, 1e-6);
    },
  ],
  reuleaux: [
    /a circle.* three corners/,
    (scene) => {
      const [{ ellipse }, { corners }] = [shown(scene), intersect(scene.ellipses)];
      near(ellipse.rx, ellipse.ry, 1e-6);
      assert.equal(corners.length, 3);
      for (const corner of corners) near(gauge(ellipse, corner), 1, 1e-6);
    },
  ],
  nested: [
    /No outlines cross.* its own bound/,
    (scene) => {
      for (const pair of pairsOf(scene.ellipses)) {
        assert.deepEqual(intersect(pair).corners, []);
      }
      near(intersect(scene.ellipses).area, areaOf(scene.ellipses[2]));
      assert.deepEqual(shown(scene).ellipse, scene.ellipses[2]);
    },
  ],
  touching: [
    /one point.* a region, or nothing/,
    ({ ellipses: [a, b] }) => {
      const kinds = [-1e-6, 0, 1e-6].map((push) => intersect([a, { ...b, cx: b.cx + push }]).kind);
      assert.deepEqual(kinds, ['region', 'point', 'empty']);
    },
  ],
  pairs: [
    /Every two .* no point lies in all three/,
    ({ ellipses }) => {
      for (const pair of pairsOf(ellipses)) assert.equal(intersect(pair).kind, 'region');
      assert.equal(intersect(ellipses).kind, 'empty');
    },
  ],
  's-far': [
    /over 6 times the least area/,
    (scene) => {
      assert.equal(scene.method, 's-procedure');
      assert(ratio(scene) > 6, String(ratio(scene)));
    },
  ],
  's-exact': [
    /one centre.* the smallest bound/,
    (scene) => {
      assert.equal(scene.method, 's-procedure');
      near(ratio(scene), 1);
    },
  ],
  ywcc16: [
    /8 points on each ellipse, too few.* Points on the arcs do/,
    (scene) => {
      assert.deepEqual([scene.method, scene.m], ['ywcc16', 8]);
      assert.equal(shown(scene).status, 'unbounded');
      assert.equal(shown({ ...scene, method: 'tangent-polygon' }).status, 'bounded');
    },
  ],
  sensor: [
    /too long, never too short.* sensor is inside the bound/,
    (scene) => {
      const { x, y } = scene.points.find(({ label }) => label === 'Sensor');
      for (const [index, { cx, cy, rx }] of scene.ellipses.entries()) {
        assert.deepEqual([scene.points[index].x, scene.points[index].y], [cx, cy]);
        assert(Math.hypot(x - cx, y - cy) < rx);
      }
      assert(gauge(shown(scene).ellipse, [x, y]) < 1);
      // Large enough in its view to be seen from the back of a room.
      assert(Math.sqrt(shown(scene).area / Math.PI) > scene.view.extent / 3);
    },
  ],
  bearing: [
    /a disc.* a wedge.* under a fifth of the disc’s area/,
    (scene) => {
      const [[disc], [wedge]] = [scene.ellipses, scene.cuts];
      near(intersect(inputsOf(scene)).area, (areaOf(disc) * wedge.opening) / 360);
      assert(shown(scene).area < areaOf(disc) / 5);
      assertInRegion(scene, 'Target');
    },
  ],
  corridor: [
    /cannot be beyond a wall.* more than halves the area/,
    (scene) => {
      assert(shown(scene).area < areaOf(scene.ellipses[0]) / 2);
      assert.equal(intersect(inputsOf(scene)).edges.length, 3);
      assertInRegion(scene, 'Robot');
    },
  ],
  triangle: [
    /inside a region, doubled.* For a triangle, that is the smallest bound/,
    (scene) => {
      const { arcs, corners, area } = intersect(inputsOf(scene));
      assert.deepEqual([scene.method, arcs.length, corners.length], ['expanded', 0, 3]);
      // The inner ellipse's shape is found to about six digits.
      near(ratio(scene), 1, 1e-5);
      // Half of the bound is Steiner's inellipse, which touches the middle of each edge.
      near(shown(scene).area / 4 / area, Math.PI / Math.sqrt(27), 1e-5);
      for (const [a, b] of pairsOf(corners)) {
        near(gauge(shown(scene).ellipse, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]), 0.5, 1e-5);
      }
    },
  ],
  fusion: [
    /under half the area of either/,
    (scene) => {
      for (const input of scene.ellipses) assert(shown(scene).area < areaOf(input) / 2);
    },
  ],
};

function pairsOf(list) {
  return list.flatMap((a, index) => list.slice(index + 1).map((b) => [a, b]));
}

for (const { id, title, claim, scene } of GALLERY) {
  test(`${title}: ${claim}`, () => {
    const [words, check] = CLAIMS[id] ?? assert.fail('no test holds this scene to its claim');
    assert.match(claim, words);
    check(scene);
  });
}

test('each scene’s own view has room for its bound', () => {
  for (const { title, scene } of GALLERY.filter((exhibit) => exhibit.scene.view)) {
    const { cx, cy, rx, ry, angle } = shown(scene).ellipse;
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
    const reach = Math.max(
      Math.abs(cx - scene.view.cx) + Math.hypot(rx * cos, ry * sin),
      Math.abs(cy - scene.view.cy) + Math.hypot(rx * sin, ry * cos),
    );
    assert(reach < 0.9 * scene.view.extent, title);
  }
});
