// What the tab compares: the five methods, and covariance intersection.

import { METHODS } from '../../lib/methods.js';
import type { ComparedMethod } from '../../lib/scene.js';

export type Overlay = ComparedMethod;
export type ByOverlay<Value> = Record<Overlay, Value>;

export const OVERLAYS: readonly Overlay[] = [...METHODS, 'covariance-intersection'];

export function byOverlay<Value>(valueOf: (overlay: Overlay) => Value): ByOverlay<Value> {
  return Object.fromEntries(OVERLAYS.map((it) => [it, valueOf(it)])) as ByOverlay<Value>;
}
