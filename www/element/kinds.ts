// The kinds of object, which Rust supplies. The wasm must have started.

import { type KindFacts, objectKinds } from '../lib/generated/vesica.js';

export type { KindFacts };

let kinds: KindFacts[] | undefined;

export function kindNamed(name: string): KindFacts {
  return (kinds ??= objectKinds()).find((kind) => kind.name === name)!;
}

/** The kinds that a person can add, starting with the ellipse. */
export function addableKinds(): (KindFacts & { key: string })[] {
  return (kinds ??= objectKinds()).filter((kind): kind is KindFacts & { key: string } =>
    Boolean(kind.key),
  );
}
