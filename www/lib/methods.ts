// The methods, and which of them use m.

import type { Method } from './types.js';

/** In the order of Rust's `Method::ALL`. */
export const METHODS: readonly Method[] = [
  'optimal',
  'tangent-polygon',
  's-procedure',
  'expanded',
  'ywcc16',
];

export type ByMethod<Value> = Record<Method, Value>;

export function dependsOnM(method: Method): boolean {
  return method === 'tangent-polygon' || method === 'ywcc16';
}
