// Performs the demonstrations in docs/teaching.md, line by line, and hands out the link of each line.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { GALLERY } from '../gallery.scenes.js';
import { DEMOS, press as pressExactly } from '../support/demo.js';
import { press } from '../support/figure.js';
import { ellipsesOf, goTo, openLearn, stepOf, textOf } from '../support/learn.js';
import { assertShows, linkOf, screenOf } from '../support/moment.js';
import { reload } from '../support/page.js';
import { openSite } from '../support/site.js';

const guide = readFileSync(new URL('../../../docs/teaching.md', import.meta.url), 'utf8');
const lines = [
  ...guide
    .split('## A ten-minute')[1]
    .split('\n## ')[0]
    .matchAll(/^\| \d.*?\|(.+?)\| (.+?) \| "(.+?)" \|/gm),
];

const PROJECTOR = { viewport: { width: 1920, height: 1080 }, reducedMotion: 'reduce' };

/** The link shows the same in a fresh profile. So does a reload, both there and for the presenter. */
async function assertHandsOut(t, page, line) {
  const [screen, link] = [await screenOf(page), await linkOf(page)];
  await t.test(`the link of minute ${line.split(' ')[1]}`, async (row) => {
    const student = await openSite(row, { ...PROJECTOR, url: `/site/${link}` });
    await pressExactly(student, 'Present');
    await assertShows(student, screen, link);
    for (const tab of [student, page]) {
      await reload(tab);
      await pressExactly(tab, 'Present');
      await assertShows(tab, screen, `${link}, reloaded`);
    }
  });
}

test('the demonstration of the lesson goes as it is written', async (t) => {
  const beforeLoad = (it) =>
    it.addInitScript(() =>
      addEventListener('load', () => (window.figure = document.querySelector('vesica-figure'))),
    );
  const page = await openLearn(t, { ...PROJECTOR, beforeLoad });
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
    await assertHandsOut(t, page, line);
  }
});

test('the demonstration of the applications goes as it is written', async (t) => {
  const table = guide.split('### In eight minutes')[1].split('\n#')[0];
  const rows = [...table.matchAll(/^\| \d.*? \| (.+?) \| "(.+?)" \|/gm)];
  assert.equal(rows.length, 10);
  const page = await openSite(t, PROJECTOR);
  await page.getByRole('tab', { name: 'Apply' }).click();
  await pressExactly(page, 'Present');
  for (const [line, actions, seen] of rows) {
    for (const [, choose, name] of actions.matchAll(/(Choose )?"(.+?)"/g)) {
      if (choose) await page.getByRole('combobox', { name: 'Ranges are' }).selectOption(name);
      else if (Object.values(DEMOS).includes(name)) await page.getByRole('radio', { name }).check();
      else await pressExactly(page, name);
    }
    await page.locator('.demo-caption, .demo-notice').filter({ hasText: seen }).waitFor();
    await assertHandsOut(t, page, line);
  }
});
