// What the tests of released behaviour share.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

/** The text of a file that a released build wrote. People have files like it, so never change it. */
export const released = (name) =>
  readFileSync(new URL(`../fixtures/released/${name}`, import.meta.url), 'utf8');

/** Like `deepEqual`, but `actual` may have more keys at its top level. */
export function assertIncludes(actual, expected) {
  const shared = Object.keys(expected).map((key) => [key, actual[key]]);
  assert.deepEqual(Object.fromEntries(shared), expected);
}
