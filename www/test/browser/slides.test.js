// The manual's reveal.js recipe, with a presenter's clicker and no mouse.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fromRoot } from '../../../tools/scripts/shell.js';
import { recipe } from '../../../tools/sites/recipes.js';
import { openPage } from '../support/browser.js';

const REVEAL = ['dist/reveal.js', 'dist/reveal.css', 'dist/theme/white.css'];

test("a clicker goes through a figure's steps, and then on through the slides", async (t) => {
  const files = Object.fromEntries(
    REVEAL.map((name) => [`/${name}`, readFileSync(fromRoot('node_modules/reveal.js', name))]),
  );
  const page = await openPage(t, { html: recipe('reveal.js').files['index.html'], files });
  const story = page.locator('vesica-figure:has(vesica-step)');
  await story.evaluate((figure) => figure.ready);
  await page.waitForFunction(() => Reveal.isReady());
  /** The slide and the step after each of the keys. */
  async function places(...keys) {
    const seen = [];
    for (const key of keys) {
      await page.keyboard.press(key);
      seen.push(await story.evaluate((it) => `${Reveal.getIndices().h}.${it.currentStep}`));
    }
    return seen.join(' ');
  }
  assert.equal(await places('PageDown', 'PageDown', 'PageDown'), '1.1 2.1 2.2');
  assert.equal(await places('ArrowLeft', 'ArrowLeft', 'ArrowRight', 'Space'), '2.1 1.1 2.1 2.2');

  await story.getByRole('button', { name: 'Back' }).focus();
  assert.equal(await places('Space'), '2.1');
  assert.equal(
    await places('PageUp', 'PageUp', 'PageDown', 'PageDown', 'PageDown'),
    '1.1 0.1 1.1 2.1 2.2',
  );
});
