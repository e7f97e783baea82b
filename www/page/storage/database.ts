// The saved scenes that are too large for `localStorage`, in IndexedDB.

import { type UseStore, createStore, delMany, get, getMany, keys, setMany } from 'idb-keyval';

const NAME = 'vesica';

/** Each scene has two records, so that listing the times reads none of the texts. */
type Key = [part: 'time' | 'text', id: string];

let store: UseStore | undefined;
/** Requests run one after another, so that a removal cannot overtake the write that it undoes. */
let queue: Promise<unknown> = Promise.resolve();

/** When each scene was saved, by its id. */
export async function times(): Promise<[id: string, time: number][]> {
  const found = await ifPresent(async () => {
    const timeKeys = (await keys<Key>(store)).filter(([part]) => part === 'time');
    const values = await getMany<number>(timeKeys, store);
    return timeKeys.map(([, id], index): [string, number] => [id, values[index] ?? 0]);
  });
  return found ?? [];
}

export function read(id: string): Promise<string | undefined> {
  return ifPresent(() => get<string>(['text', id], store));
}

/** Returns whether it was written. */
export async function write(id: string, time: number, text: string): Promise<boolean> {
  const written = await enqueue(async () => {
    const records: [Key, unknown][] = [
      [['time', id], time],
      [['text', id], text],
    ];
    await setMany(records, (store ??= createStore(NAME, 'scenes')));
    return true;
  });
  return written ?? false;
}

export function remove(id: string): Promise<void> {
  const both: Key[] = [
    ['time', id],
    ['text', id],
  ];
  return ifPresent(() => delMany(both, store));
}

/** Skips the request if there is no database, which opening it would create. */
function ifPresent<Result>(request: () => Promise<Result>): Promise<Result | undefined> {
  return enqueue(async () => {
    // Firefox before version 126 cannot list its databases.
    const all = store ? undefined : await indexedDB.databases?.();
    if (all && !all.some(({ name }) => name === NAME)) return undefined;
    store ??= createStore(NAME, 'scenes');
    return request();
  });
}

/** Resolves to `undefined` if the browser refuses. */
function enqueue<Result>(request: () => Promise<Result>): Promise<Result | undefined> {
  const result = queue.then(request).catch(() => undefined);
  queue = result;
  return result;
}
