// The paper's experiment on seeded scenes. It touches no DOM: tools/scripts/methods.js runs it too.

import { bound, intersect } from '../../lib/compute.js';
import { randomEllipses } from '../../lib/random.js';
import type { Method } from '../../lib/types.js';
import { METHODS, usesM } from '../../lib/methods.js';
import { type Trial, COUNTS, M_VALUES, SCENES } from './trials.js';
import { type Clock, time } from './timing.js';

/** The first scenes of `count` ellipses, from seed 1, whose region has corners. */
export function scenesOf(count: number): Float64Array[] {
  const scenes = [];
  for (let seed = 1; scenes.length < SCENES; seed++) {
    const scene = randomEllipses(count, seed);
    if (intersect(scene).corners.length > 0) scenes.push(scene);
  }
  return scenes;
}

/** The area of each scene's bound, or infinity where there is none. */
export function areasOf(scenes: Float64Array[], method: Method, m?: number): number[] {
  return scenes.map((scene) => {
    const result = bound(scene, { method, m });
    return result.status === 'bounded' ? result.area : Infinity;
  });
}

/** Yields each trial as it ends. In between it yields `undefined`, to let the worker pause. */
export function* experiment(clock?: Clock): Generator<Trial | undefined> {
  for (const count of COUNTS) {
    const scenes = scenesOf(count);
    const optima = areasOf(scenes, 'optimal');
    for (const method of METHODS) {
      for (const m of usesM(method) ? M_VALUES : [undefined]) {
        const areas = areasOf(scenes, method, m);
        const ratios = areas.map((area, index) => area / optima[index]);
        const milliseconds = yield* time(() => areasOf(scenes, method, m), clock);
        yield {
          count,
          method,
          m,
          unbounded: areas.filter((area) => area === Infinity).length,
          area: median(areas),
          ratio: median(ratios),
          worstRatio: Math.max(...ratios),
          milliseconds: milliseconds / SCENES,
        };
      }
    }
  }
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
