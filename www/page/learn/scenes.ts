// The prepared scenes. A test holds each one to its claim.

import parallel from '../../../crates/vesica-figure/src/lesson/illustration/parallel.json';
import wrongSide from '../../../crates/vesica-figure/src/lesson/illustration/wrong-side.json';
import type { Layer, Method, SceneEllipse, SceneInput } from '../../lib/index.js';

export type Example = {
  /** Links hold it, so it must not change. */
  id: string;
  title: string;
  /** What to notice. */
  claim: string;
  scene: SceneInput;
  /** Another method to draw beside the scene's own, and a sentence that says so. */
  overlay?: { method: Method; note: string };
  /** The step of the lesson that explains it. */
  step?: number;
};

/** The layers of a scene that names none. */
export const GALLERY_LAYERS: Layer[] = [
  'ellipses',
  'region',
  'corners',
  'arcs',
  'arc-points',
  'polygon',
  'bound',
  'labels',
];

const ellipse = (cx: number, cy: number, rx: number, ry = rx, angle = 0): SceneEllipse => ({
  cx,
  cy,
  rx,
  ry,
  angle,
});

/** Three discs on the corners of a triangle whose sides are 1. */
function triangleOfDiscs(radius: number): SceneEllipse[] {
  return [ellipse(-0.5, 0, radius), ellipse(0.5, 0, radius), ellipse(0, Math.sqrt(0.75), radius)];
}

const OPTIMUM = {
  method: 'optimal',
  note: 'The dotted ellipse is the smallest possible.',
} as const;
const LENS = [ellipse(-0.5, 0, 1), ellipse(0.5, 0, 1)];
const TRIO = [
  ellipse(-0.75, 0.1, 2.3, 1.25, 28),
  ellipse(0.7, 0.25, 2.2, 1.2, -38),
  ellipse(0.1, -0.45, 2, 1.3, 84),
];

// prettier-ignore
const CLOUD = [
  [-2.6, -0.9], [-1.7, 0.1], [-1.4, -0.8], [-0.9, 1.3], [-0.6, -0.2], [-0.2, 0.6], [0.1, -0.7],
  [0.5, 0.1], [0.8, -1.3], [0.9, 0.9], [1.4, -0.3], [1.7, 0.5], [2.5, 1.2], [-0.5, -1],
];

export const THREE: Example = {
  id: 'three',
  title: 'Points on the arcs',
  claim: 'With 16 points to a turn, the bound is within 2% of the smallest possible.',
  scene: { ellipses: TRIO, m: 16, view: { cx: 0.1, cy: 0.3, extent: 1.9 } },
};

const PARALLEL: Example = {
  id: 'parallel',
  title: 'Parallel tangents',
  claim:
    'One arc is exactly half a turn, so the tangents at its ends never meet. It gets one point.',
  scene: { ...parallel, view: { cx: 0, cy: 0, extent: 3.5 } },
  step: 7,
};

const WRONG_SIDE: Example = {
  id: 'wrong-side',
  title: 'The wrong side',
  claim:
    'One arc is more than half a turn, so its tangents meet behind the region. It gets one point.',
  scene: { ...wrongSide, view: { cx: 0.6, cy: 0, extent: 3 } },
  step: 7,
};

/** Applications come first. */
export const GALLERY: Example[] = [
  {
    id: 'sensor',
    title: 'Locating a sensor',
    claim: 'Echoes make each range too long, never too short. So the sensor is inside the bound.',
    scene: {
      // A disc's angle only places its label.
      ellipses: [
        { ...ellipse(0.6, 1.2, 5.1, 5.1, 40), label: 'Range A' },
        { ...ellipse(7.4, 1.4, 4.8, 4.8, 95), label: 'Range B' },
        { ...ellipse(3.8, 6.9, 5.2, 5.2, 15), label: 'Range C' },
      ],
      points: [
        { x: 0.6, y: 1.2, label: 'Mast A' },
        { x: 7.4, y: 1.4, label: 'Mast B' },
        { x: 3.8, y: 6.9, label: 'Mast C' },
        { x: 4, y: 3, label: 'Sensor' },
      ],
      view: { cx: 4, cy: 3.6, extent: 4.8 },
      m: 16,
    },
  },
  {
    id: 'fusion',
    title: 'Fusing confidence ellipses',
    claim:
      'Each sensor is sure in one direction only. Their bound has under half the area of either.',
    scene: {
      ellipses: [
        { ...ellipse(0, 0, 3, 0.6, 20), label: 'Radar' },
        { ...ellipse(0.4, 0.2, 2.6, 0.55, 115), label: 'Camera' },
      ],
      m: 16,
    },
  },
  {
    id: 'bearing',
    title: 'A range and a bearing',
    claim:
      'The range gives a disc, and the bearing a wedge. Their bound has under a fifth of the disc’s area.',
    scene: {
      ellipses: [{ ...ellipse(0, 0, 6, 6, 40), label: 'Range' }],
      cuts: [{ kind: 'wedge', x: 0, y: 0, angle: 25, opening: 30, label: 'Bearing' }],
      points: [
        { x: 0, y: 0, label: 'Station' },
        { x: 4, y: 2.1, label: 'Target' },
      ],
      view: { cx: 3.2, cy: 1.6, extent: 4.6 },
    },
  },
  {
    id: 'corridor',
    title: 'A robot in a corridor',
    claim:
      'Its wheels place it in the ellipse, and it cannot be beyond a wall. That more than halves the area.',
    scene: {
      ellipses: [{ ...ellipse(0.4, 0.3, 3.2, 1.9, 35), label: 'Odometry' }],
      cuts: [
        { kind: 'strip', x: 0, y: 0, angle: 0, width: 1.4, label: 'Corridor' },
        { kind: 'wall', x: 1.4, y: 0, angle: 90, label: 'Door' },
      ],
      points: [{ x: -0.3, y: 0.1, label: 'Robot' }],
    },
  },
  {
    id: 'faulty-beacon',
    title: 'One faulty beacon',
    claim:
      'Beacon D’s range is far too short, so the five discs share no point. With one outlier allowed, the bound still holds the sensor.',
    scene: {
      ellipses: [
        { ...ellipse(0, 0, 5.5, 5.5, 60), label: 'Range A' },
        { ...ellipse(8, 0.5, 5.2, 5.2, 80), label: 'Range B' },
        { ...ellipse(7.5, 7, 5.8, 5.8, 130), label: 'Range C' },
        { ...ellipse(-1.2, 4.6, 1.3, 1.3, 60), label: 'Range D' },
        { ...ellipse(2.5, 8, 5.7, 5.7, -20), label: 'Range E' },
      ],
      points: [{ x: 4, y: 3, label: 'Sensor' }],
      outliers: 1,
      view: { cx: 3.2, cy: 3.4, extent: 4.6 },
    },
  },
  {
    id: 'two-places',
    title: 'Two places that both fit',
    claim:
      'One of the three is wrong, but nothing says which. The region has two pieces, and the bound must hold both.',
    scene: {
      ellipses: [
        ellipse(0, 0, 4.6, 0.55, 10),
        ellipse(-2, -0.2, 1.7, 0.6, 105),
        ellipse(1.9, 0.3, 1.6, 0.65, 70),
      ],
      outliers: 1,
    },
  },
  {
    id: 'union',
    title: 'A union',
    claim:
      'If all but one may be wrong, the region is the union. This one has a hole, which its smallest ellipse ignores.',
    scene: {
      ellipses: [
        ellipse(0, -1, 2.4, 0.6, 3),
        ellipse(-0.9, 0.5, 2.2, 0.55, 55),
        ellipse(1.1, 0.4, 2, 0.5, 122),
      ],
      outliers: 2,
      method: 'optimal',
      layers: [...GALLERY_LAYERS, 'contact-points'],
    },
  },
  {
    id: 'cloud',
    title: 'A cloud of points',
    claim:
      'Of these 14 points, only the 4 that touch the smallest ellipse decide it. Drag one outward to make it count.',
    scene: {
      ellipses: [],
      points: CLOUD.map(([x, y]) => ({ x, y })),
      enclose: true,
      method: 'optimal',
      layers: [...GALLERY_LAYERS, 'contact-points'],
      view: { cx: 0, cy: 0, extent: 3.4 },
    },
  },
  {
    id: 'corners-only',
    title: 'Corners alone',
    claim: 'With m = 0 the polygon already closes, but its ellipse has over twice the least area.',
    scene: { ellipses: TRIO, m: 0, view: { cx: 0.1, cy: 1.3, extent: 3.5 } },
  },
  THREE,
  {
    id: 'two-arcs',
    title: 'Two corners, two arcs',
    claim:
      'Both arcs join the same two corners. Only the direction of travel tells their owners apart.',
    scene: { ellipses: [ellipse(-0.9, 0, 2, 1.1, 20), ellipse(1, 0.1, 1.7, 1.1, -50)] },
    step: 4,
  },
  PARALLEL,
  WRONG_SIDE,
  {
    id: 'lens',
    title: 'A lens',
    claim: 'The vesica piscis. Its smallest ellipse touches both tips and the middle of both arcs.',
    scene: { ellipses: LENS, method: 'optimal', layers: [...GALLERY_LAYERS, 'contact-points'] },
  },
  {
    id: 'reuleaux',
    title: 'A Reuleaux triangle',
    claim: 'By symmetry its smallest ellipse is a circle: the one through the three corners.',
    scene: {
      ellipses: triangleOfDiscs(1),
      method: 'optimal',
      view: { cx: 0, cy: 0.3, extent: 0.95 },
    },
  },
  {
    id: 'triangle',
    title: 'Around a triangle',
    claim:
      'By John’s theorem, the largest ellipse inside a region, doubled, contains it. For a triangle, that is the smallest bound.',
    scene: {
      ellipses: [ellipse(0.2, 0.4, 4.2, 3.4)],
      cuts: [
        { kind: 'wall', x: 0, y: -1, angle: 0 },
        { kind: 'wall', x: 2, y: 0, angle: 130 },
        { kind: 'wall', x: -1.5, y: 0, angle: 245 },
      ],
      method: 'expanded',
    },
  },
  {
    id: 'nested',
    title: 'Nested',
    claim: 'No outlines cross. The innermost ellipse is the region, and its own bound.',
    scene: {
      ellipses: [
        ellipse(0, 0, 3, 2, 10),
        ellipse(0.2, 0, 2.2, 1.5, -10),
        ellipse(0.3, 0.1, 1.3, 0.7, 35),
      ],
    },
  },
  {
    id: 'touching',
    title: 'Touching',
    claim: 'They share one point. The least push makes that a region, or nothing.',
    scene: { ellipses: [ellipse(-2, 0, 2, 1.25), ellipse(1, 0, 1, 1.5)] },
  },
  {
    id: 'pairs',
    title: 'Pairs are not enough',
    claim: 'Every two of them overlap, yet no point lies in all three.',
    scene: { ellipses: triangleOfDiscs(0.54) },
  },
  {
    id: 's-far',
    title: 'The S-procedure, far off',
    claim: 'It can only blend the inputs’ equations, and here needs over 6 times the least area.',
    scene: {
      ellipses: triangleOfDiscs(0.64),
      method: 's-procedure',
      view: { cx: 0, cy: 0.3, extent: 0.45 },
    },
    overlay: OPTIMUM,
  },
  {
    id: 's-exact',
    title: 'The S-procedure, exact',
    claim: 'For two ellipses with one centre, a blend of their equations is the smallest bound.',
    scene: {
      ellipses: [ellipse(0, 0, 2.4, 1, 15), ellipse(0, 0, 2, 0.9, 80)],
      method: 's-procedure',
    },
    overlay: OPTIMUM,
  },
  {
    id: 'ywcc16',
    title: 'YWCC16, unbounded',
    claim:
      'Of its 8 points on each ellipse, too few land on the region to close a polygon. Points on the arcs do.',
    scene: { ellipses: [ellipse(-0.85, 0, 1), ellipse(0.85, 0, 1)], method: 'ywcc16', m: 8 },
    overlay: { method: 'tangent-polygon', note: 'The dashed ellipse is the bound that they give.' },
  },
];

/** `numbers` are cx, cy, rx, ry and angle of each ellipse in turn. */
export function randomExample(numbers: Float64Array, seed: number): Example {
  const ellipses = Array.from({ length: numbers.length / 5 }, (_, index) => {
    const [cx, cy, rx, ry, angle] = numbers.subarray(5 * index, 5 * index + 5);
    return ellipse(cx, cy, rx, ry, angle);
  });
  return {
    id: `random-${ellipses.length}-${seed}`,
    title: `${ellipses.length.toLocaleString('en')} at random, seed ${seed}`,
    claim: 'Every one contains the origin, so there is always a region.',
    scene: { ellipses },
  };
}
