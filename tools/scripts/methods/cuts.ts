// What is lost by applying cuts one at a time, as the ellipsoid method does, instead of all at once.

import { bound, transform } from '../../../www/lib/index.js';
import type { Ellipse, Point } from '../../../www/lib/types.js';
import { type Column, table } from './table.js';

type Cut = { normal: Point; offset: number };

const COUNTS = [1, 2, 3, 5, 10, 20];
const SCENES = 1000;
/** The tolerance of the optimum itself. */
const TIE = 1e-9;
const DISC: Ellipse = { cx: 0, cy: 0, rx: 1, ry: 1, angle: 0 };

export function cuts(): string {
  return table('Cuts', COUNTS, figures);
}

function figures(count: number): Column {
  const random = generator(count);
  const scenes = Array.from({ length: SCENES }, () => scene(count, random));
  const optima = scenes.map(optimum);
  const excesses = (passes: number) =>
    scenes.map((it, index) => area(inTurn(it, passes)) / optima[index] - 1).sort((a, b) => a - b);
  const [once, repeated] = [excesses(1), excesses(20)];
  const percent = (excess: number) =>
    excess < TIE ? '0%' : `${Number((100 * excess).toPrecision(2))}%`;
  return {
    'One pass: median excess': percent(once[SCENES / 2]),
    'One pass: worst excess': percent(once[SCENES - 1]),
    '20 passes: median excess': percent(repeated[SCENES / 2]),
    '20 passes: worst excess': percent(repeated[SCENES - 1]),
  };
}

/** Lines in any direction, each up to 0.5 from one point of the disc, which they all keep. */
function scene(count: number, random: () => number): Cut[] {
  const direction = (turns: number): Point => [
    Math.cos(2 * Math.PI * turns),
    Math.sin(2 * Math.PI * turns),
  ];
  const [radius, [x, y]] = [0.9 * Math.sqrt(random()), direction(random())];
  return Array.from({ length: count }, () => {
    const normal = direction(random());
    return { normal, offset: radius * (normal[0] * x + normal[1] * y) + 0.5 * random() };
  });
}

function optimum(cuts: Cut[]): number {
  const result = bound([DISC, ...cuts]);
  if (result.status !== 'bounded') throw new Error(`A scene with a region is "${result.status}".`);
  return result.area;
}

/** The least ellipse around what one cut leaves: the deep-cut formula, in the ellipse's unit disc. */
function cut(ellipse: Ellipse, { normal: [x, y], offset }: Cut): Ellipse {
  const { cx, cy, rx, ry, angle } = ellipse;
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const [u, v] = [rx * (cos * x + sin * y), ry * (cos * y - sin * x)];
  const length = Math.hypot(u, v);
  const depth = (x * cx + y * cy - offset) / length;
  if (depth <= -0.5) return ellipse;
  const shift = (1 + 2 * depth) / 3 / length;
  const inDisc = {
    cx: -shift * u,
    cy: -shift * v,
    rx: (2 / 3) * (1 - depth),
    ry: Math.sqrt((4 / 3) * (1 - depth ** 2)),
    angle: (Math.atan2(v, u) * 180) / Math.PI,
  };
  return transform(inDisc, [rx * cos, -ry * sin, rx * sin, ry * cos], [cx, cy]);
}

function inTurn(cuts: Cut[], passes: number): Ellipse {
  let ellipse = DISC;
  for (let pass = 0; pass < passes; pass++) ellipse = cuts.reduce(cut, ellipse);
  return ellipse;
}

function area({ rx, ry }: Ellipse): number {
  return Math.PI * rx * ry;
}

/** Park and Miller's generator of numbers from 0 to 1. */
function generator(seed: number): () => number {
  const MODULUS = 2 ** 31 - 1;
  let state = seed * 1_000_003;
  return () => (state = (state * 48_271) % MODULUS) / MODULUS;
}
