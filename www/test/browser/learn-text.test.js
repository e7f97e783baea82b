// What each substep of the lesson says, and how it fits the screen.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { bound, init, intersect } from 'vesica';
import { sceneOf } from '../gallery.scenes.js';
import { checkEquations } from '../support/equations.js';
import { frames, press } from '../support/figure.js';
import {
  LENS,
  STEPS,
  TRIO,
  canvasOf,
  goTo,
  openLearn,
  stepOf,
  substeps,
  textOf,
} from '../support/learn.js';
import { assertAccessible } from '../support/site.js';

/** The font's italic letters count as the plain ones, which MathML turns into them. */
const FONT = readFileSync(
  new URL('../../page/learn/font/characters.txt', import.meta.url),
  'utf8',
).normalize('NFKC');
const ring = (count) =>
  Array.from({ length: count }, (_, index) => {
    const turn = (2 * Math.PI * index) / count;
    return { cx: Math.cos(turn), cy: Math.sin(turn), rx: 2, ry: 2, angle: 0 };
  });

before(init);

/** The farthest right and the lowest that these elements of the tab reach. */
const extentOf = (page, selector) =>
  page.locator(`page-learn :is(${selector})`).evaluateAll((all) => {
    const boxes = all.filter((it) => it.checkVisibility()).map((it) => it.getBoundingClientRect());
    return {
      right: Math.max(...boxes.map((it) => it.right)),
      bottom: Math.max(...boxes.map((it) => it.bottom)),
    };
  });

test('each substep has its own picture, and the scene’s numbers', async (t) => {
  const page = await openLearn(t);
  const [region, best] = [intersect(TRIO), bound(TRIO)];
  const paper = bound(TRIO, { method: 'tangent-polygon', m: 8 });
  const sweep = Math.max(...region.arcs.map((arc) => arc.sweep));
  const points = region.arcs.reduce((sum, arc) => sum + Math.floor((8 * arc.sweep) / 360), 0);
  const expected = {
    region: region.area.toPrecision(4),
    corners: `${region.corners.length} kept`,
    order: `${region.corners.length} corners`,
    arc: `sweeps ${sweep.toFixed(1)}°`,
    share: `gets ${Math.floor((8 * sweep) / 360)} points`,
    touch: `With ${points} points`,
    polygon: `${paper.polygon.length} vertices`,
    noRepair: 'With m = 8',
    shrink: paper.area.toPrecision(4),
    unknowns: `of ${paper.polygon.length}:`,
    least: paper.area.toPrecision(3),
    search: best.area.toPrecision(5),
    proof: (best.lowerBound / 2).toPrecision(5),
    uses: best.area.toPrecision(4),
  };
  const pictures = [];
  for await (const name of substeps(page)) {
    const text = await textOf(page);
    assert(text.includes(expected[name] ?? ''), `${name}: no "${expected[name]}" in ${text}`);
    delete expected[name];
    pictures.push(await canvasOf(page));
  }
  assert.deepEqual(expected, {});
  assert.equal(new Set(pictures).size, pictures.length);
});

/** Each scene's ellipses, what every page says of it, and how many equations are printed at least. */
const SCENES = {
  'three ellipses': [TRIO, /\w/, 20],
  'ranges in metres': [
    sceneOf('sensor').ellipses.map(({ cx, cy, rx }) => ({
      cx: 731 * cx,
      cy: 731 * cy,
      rx: 731 * rx,
      ry: 731 * rx,
    })),
    /\w/,
    15,
  ],
  'no ellipses': [[], /no ellipses yet/, 0],
  'an empty region': [sceneOf('pairs').ellipses, /E₁, E₂ and E₃ have no point in common/, 0],
  'one point': [sceneOf('touching').ellipses, /just one point/, 0],
  'nested ellipses': [sceneOf('nested').ellipses, /\w/, 2],
  'a far-off speck': [
    LENS.map((it) => ({ ...it, cx: 1e6 + it.cx / 1e4, rx: 1e-4, ry: 1e-4 })),
    /\w/,
    10,
  ],
  '3,000 arcs': [ring(3000), /\w/, 5],
};

for (const [scene, [ellipses, words, leastEquations]] of Object.entries(SCENES)) {
  test(`a clicker walks the lesson, and every sum checks, with ${scene}`, async (t) => {
    const page = await openLearn(t, { ellipses });
    const hasRegion = ellipses.length > 0 && intersect(ellipses).kind === 'region';
    const steps = new Set();
    let equations = 0;
    for await (const name of substeps(page)) {
      const text = await textOf(page);
      assert.match(text, words);
      assert.doesNotMatch(text, /NaN|undefined|null|Infinity/);
      if (!hasRegion) assert.doesNotMatch(text, /polygon is closed|its area is:/);
      if (name === 'attempt' && hasRegion)
        await press(page, 'Scale to fit').then(() => frames(page));
      equations += await checkEquations(page);
      const formulas = await page.locator('page-learn math').allTextContents();
      const missing = [...formulas.join('')].filter((it) => !FONT.includes(it) && it.trim());
      assert.deepEqual(missing, [], `${name} needs characters that the font lacks`);
      steps.add(await stepOf(page));
    }
    assert.deepEqual([...steps], STEPS);
    assert(equations >= leastEquations, `only ${equations} equations`);
  });
}

test('the check of equations finds a sum that is off in its last digit', async (t) => {
  const page = await openLearn(t);
  await goTo(page, 8, 4);
  assert.equal(await checkEquations(page), 1);
  await page
    .locator('.learn-formula mn')
    .last()
    .evaluate((it) => (it.textContent = (Number(it.textContent) + 0.02).toFixed(2)));
  await assert.rejects(checkEquations(page), /the left side is/);
});

test('formulas use the font that comes with the page', async (t) => {
  const page = await openLearn(t);
  await goTo(page, 4, 2);
  const [family, loaded] = await page
    .locator('.learn-formula math')
    .first()
    .evaluate(async (math) => [
      getComputedStyle(math).fontFamily,
      [...(await document.fonts.ready)]
        .filter(({ status }) => status === 'loaded')
        .map((it) => it.family),
    ]);
  assert(
    loaded.length === 1 && family.replaceAll('"', '').startsWith(loaded[0].replaceAll('"', '')),
    family,
  );
});

test('points far from the origin have digits enough for the region', async (t) => {
  const ellipses = LENS.map((it) => ({ ...it, cx: it.cx + 500_000.25, cy: 4_000_000.5 }));
  const page = await openLearn(t, { ellipses, viewport: { width: 360, height: 700 } });
  const numbers = { mean: /500000\.254000000\.50/, radii: /(499999|500000)\.754000000\.50/ };
  for await (const name of substeps(page)) {
    if (name in numbers) assert.match((await textOf(page)).replaceAll(' ', ''), numbers[name]);
    assert((await extentOf(page, 'button, mrow, p')).right <= 360, name);
  }
});

test('every term lights up something, under the pointer and under the focus', async (t) => {
  const page = await openLearn(t);
  for await (const name of substeps(page)) {
    const plain = await canvasOf(page);
    const isLit = async () => (await frames(page), (await canvasOf(page)) !== plain);
    const terms = await page.locator('.learn-term').all();
    for (const term of terms) {
      await term.focus();
      assert(await isLit(), `${name}: ${await term.textContent()}`);
    }
    await terms.at(-1).blur();
    await terms[0].hover();
    assert(await isLit(), name);
    await page.mouse.move(0, 0);
    assert(!(await isLit()), `${name} stays lit`);
  }
});

test('on a phone, the picture, text, formula and controls of a substep are on screen together', async (t) => {
  const page = await openLearn(t, { viewport: { width: 390, height: 844 }, hasTouch: true });
  for await (const name of substeps(page)) {
    const { right, bottom } = await extentOf(page, 'button, input, mrow, li, p:not(.learn-aside)');
    const picture = await page.locator('vesica-figure canvas').first().boundingBox();
    assert(right <= 390 && bottom <= 844, `${name} reaches ${right}, ${bottom}`);
    assert(picture.y >= 0 && picture.height >= 250, name);
  }
});

test('presenting fills the screen with large type, and every substep fits', async (t) => {
  const page = await openLearn(t, { viewport: { width: 1920, height: 1080 } });
  const typeSize = () =>
    page
      .locator('.learn-page > p:not([class])')
      .first()
      .evaluate((p) => parseFloat(getComputedStyle(p).fontSize));
  const usual = await typeSize();
  await press(page, 'Present');
  await page.waitForFunction(() => document.fullscreenElement);
  assert((await typeSize()) > 1.8 * usual);
  for await (const name of substeps(page)) {
    const { right, bottom } = await extentOf(page, '.learn-page, mrow');
    assert(right <= 1920 && bottom <= 1080, `${name} reaches ${right}, ${bottom}`);
  }
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Learn' }).waitFor();
  assert.equal(await typeSize(), usual);
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no fault in any substep, the gallery or a talk (${colorScheme})`, async (t) => {
    const page = await openLearn(t, { colorScheme });
    let last;
    for await (const name of substeps(page)) {
      if (name === last) continue;
      if (name === 'attempt') await page.getByText('By keyboard, or by numbers').click();
      await assertAccessible(page);
      last = name;
    }
    await press(page, 'Gallery');
    await assertAccessible(page);
    await page.getByRole('button', { name: 'Nested' }).click();
    await assertAccessible(page);
    await press(page, 'Present');
    await goTo(page, 8);
    await assertAccessible(page);
  });
}
