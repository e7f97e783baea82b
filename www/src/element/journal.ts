// A figure's scene and history as a list of commands, which costs no wasm memory to keep.

import type { Scene, SceneEllipse } from '../formats.js';
import type { Command, Figure } from '../generated/vesica.js';

/**
 * The most letters of JSON to read in each direction of the history, which bounds the time that a
 * removal takes. That is every step of a scene of 25 ellipses, and none of the largest scenes.
 */
const BUDGET = 1_000_000;

/** The commands that bring a new figure to the state of this one, which is spoilt by the reading. */
export function journal(figure: Figure): Command[] {
  const present = figure.scene();
  const future = travel(figure, 'redo', present.length);
  future.forEach(() => figure.dispatch('undo'));
  const past = travel(figure, 'undo', present.length).reverse();
  const undone = steps([present, ...future]);
  return [
    { open: present },
    ...past.slice(0, 1).map((oldest) => ({ setEllipses: oldest })),
    'forgetHistory',
    ...steps([...past, present]),
    ...undone,
    ...undone.map(() => 'undo' as const),
  ];
}

/** The scenes on the way through the history. */
function travel(figure: Figure, direction: 'undo' | 'redo', size: number): string[] {
  const scenes = [];
  for (let spent = size; spent <= BUDGET && figure.dispatch(direction).edited;) {
    const scene = figure.scene();
    scenes.push(scene);
    spent += scene.length;
  }
  return scenes;
}

/** One command for each change of the ellipses from one scene to the next. */
function steps(scenes: string[]): Command[] {
  if (scenes.length < 2) return [];
  const lists = scenes.map((json) => (JSON.parse(json) as Scene).ellipses);
  return lists.slice(1).flatMap((after, k): Command[] => {
    const before = lists[k];
    const whole = [{ setEllipses: scenes[k + 1] }];
    if (before.length !== after.length || after.some((e, i) => !sameLook(e, before[i])))
      return whole;
    const moved = after.flatMap((e, index) =>
      String(numbers(e)) === String(numbers(before[index])) ? [] : { index, numbers: numbers(e) },
    );
    // Undoing a drag leaves the view alone, which undoing a whole list would not.
    return moved.length > 1 ? whole : moved.map((setNumbers) => ({ setNumbers }));
  });
}

function sameLook(a: SceneEllipse, b: SceneEllipse): boolean {
  return a.label === b.label && a.color === b.color;
}

function numbers(e: SceneEllipse): [number, number, number, number, number] {
  return [e.cx, e.cy, e.rx, e.ry, e.angle];
}
