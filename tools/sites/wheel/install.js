// The wheel, outside the checkout.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { temporaryFolder } from '../../../www/test/support/consumer.js';
import { assertInstalls, findWheel } from './environment.js';

test('the wheel installs and computes with neither Node nor Rust', (t) => {
  const folder = temporaryFolder(t);
  assert.match(findWheel(), /-cp310-abi3-/);
  assertInstalls(folder, findWheel(), { ...process.env, PATH: folder });
});
