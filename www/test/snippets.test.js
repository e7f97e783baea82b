// Each JavaScript example of these pages runs, and prints what its comments say.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

import { fromRoot, root } from '../../tools/scripts/shell.js';

for (const page of ['README.md', 'docs/api.md', 'docs/ranges.md']) {
  test(`the examples in ${page}`, () => {
    const snippets = [...readFileSync(fromRoot(page), 'utf8').matchAll(/^```js\n(.*?)^```/gms)];
    assert.notEqual(snippets.length, 0);
    for (const [, input] of snippets) {
      const printed = execFileSync(process.execPath, ['--input-type=module'], {
        input,
        cwd: root,
        encoding: 'utf8',
      });
      assert.deepEqual(printed.trim().split('\n'), input.match(/(?<=; \/\/ ).*/g));
    }
  });
}
