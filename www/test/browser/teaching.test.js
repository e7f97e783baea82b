// Performs the demonstration in docs/teaching.md, line by line.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { GALLERY } from '../gallery.scenes.js';
import { press } from '../support/figure.js';
import { ellipsesOf, goTo, openLearn, stepOf, textOf } from '../support/learn.js';

const guide = readFileSync(new URL('../../../docs/teaching.md', import.meta.url), 'utf8');
const lines = [
  ...guide
    .split('## A ten-minute')[1]
    .split('\n## ')[0]
    .matchAll(/^\| \d.*?\|(.+?)\| (.+?) \| "(.+?)" \|/gm),
];

test('the documented demonstration goes as it is written', async (t) => {
  const page = await openLearn(t, { viewport: { width: 1920, height: 1080 } });
  await press(page, 'Present');
  /** What the scene must be: the last one from the gallery, with the last m that was set. */
  let expected;
  const actions = [
    [
      /^Gallery, "(.+)"$/,
      async (title) => {
        await press(page, 'Gallery');
        await page.getByRole('dialog').getByText(title, { exact: true }).click();
        expected = { m: 16, ...GALLERY.find((it) => it.title === title).scene };
      },
    ],
    [/^"(.+)"$/, (name) => press(page, name)],
    [/^Step (\d+)$/, (step) => goTo(page, Number(step))],
    [
      /^Next(?: (\d+) times)?$/,
      async (times = 1) => {
        for (let done = 0; done < times; done++) await page.keyboard.press('PageDown');
      },
    ],
    [
      /^Slide m to (\d+)$/,
      async (m) => {
        await page.getByRole('slider').fill(m);
        expected.m = Number(m);
      },
    ],
  ];

  assert(lines.length >= 10);
  for (const [line, sentences, step, words] of lines) {
    for (const sentence of sentences
      .trim()
      .split(/\. |\.$/)
      .filter(Boolean)) {
      const action = actions.find(([pattern]) => pattern.test(sentence));
      assert(action, `no way to do "${sentence}"`);
      await action[1](action[0].exec(sentence)[1]);
    }
    assert((await textOf(page)).includes(words), `${line}\n${await textOf(page)}`);
    assert.equal(await stepOf(page), Number(step) || null, line);
    assert.equal(await page.evaluate(() => figure.m), expected.m, line);
    assert.deepEqual(
      await ellipsesOf(page),
      expected.ellipses.map(({ label: _label, ...numbers }) => numbers),
      line,
    );
  }
});
