// The table of methods, which Rust supplies.

import { type MethodFacts, methodTable } from './generated/vesica.js';
import type { ComparedMethod } from './scene.js';
import type { Method } from './types.js';

/** In the order of Rust's `Method::ALL`. Arguments are checked against it before the wasm has started. */
export const METHODS: readonly Method[] = [
  'optimal',
  'tangent-polygon',
  's-procedure',
  'expanded',
  'ywcc16',
];

export type ByMethod<Value> = Record<Method, Value>;

let table: MethodFacts[] | undefined;

export function usesM(method: ComparedMethod): boolean {
  return methodFacts(method).usesM;
}

/** A method's title, and whether it uses m. The wasm must have started. */
export function methodFacts(method: ComparedMethod): MethodFacts {
  return (table ??= methodTable()).find(({ name }) => name === method)!;
}
