// The Learn tab: each way to move through it, and what the reader can do at a step.

import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { bound, init, intersect, parse } from 'vesica';
import { GALLERY, sceneOf } from '../gallery.scenes.js';
import { drag, frames, press, toClient } from '../support/figure.js';
import {
  LENS,
  STEPS,
  TRIO,
  atStep,
  ellipsesOf,
  goTo,
  openLearn,
  stepOf,
  textOf,
} from '../support/learn.js';
import { colourDistance, readPixels } from '../support/pixels.js';

before(init);

test('the scene stays draggable at every step', async (t) => {
  const page = await openLearn(t, { ellipses: LENS });
  for (const step of STEPS) {
    await goTo(page, step);
    const [{ cx }] = await ellipsesOf(page);
    await drag(page, [cx - 0.6, 0.8], [cx - 0.58, 0.8]);
    assert((await ellipsesOf(page))[0].cx > cx + 0.01, `step ${step}`);
  }
});

test('buttons, arrows and Play move through the steps, and leaving the tab leaves the lesson', async (t) => {
  const page = await openLearn(t, { beforeLoad: (it) => it.clock.install() });
  await goTo(page, 2);
  await press(page, 'Next');
  await page.keyboard.press('ArrowRight');
  await atStep(page, 3);
  await page.keyboard.press('ArrowLeft');
  await atStep(page, 2);
  await page.getByText('Test every crossing').waitFor();
  await page.keyboard.press('PageUp');
  await page.keyboard.press('PageUp');
  await atStep(page, 1);

  await goTo(page, 8);
  await press(page, 'Play');
  for (let turns = 0; turns < 20; turns++) await page.clock.fastForward(12_000);
  await atStep(page, 10);
  await page.getByRole('button', { name: 'Play' }).waitFor();

  await page.getByRole('tab', { name: 'Explore' }).click();
  assert.equal(await stepOf(page), null);
  await page.getByRole('tab', { name: 'Learn' }).click();
  await atStep(page, 10);
});

test('after a click on the tab, an arrow turns the page', async (t) => {
  const page = await openLearn(t);
  await page.keyboard.press('ArrowRight');
  await page.getByText('If all of them are right').waitFor();
});

test('a reload keeps the student’s ellipse, from any step', async (t) => {
  const page = await openLearn(t, { ellipses: LENS });
  await goTo(page, 10);
  await press(page, 'Scale to fit');
  for (const step of [10, 9]) {
    await goTo(page, step);
    await page.reload();
    await atStep(page, step);
    await goTo(page, 10);
    assert.match(await textOf(page), /contains the region, with 73% more/);
  }
});

test('a step eases in, unless motion is to be reduced', async (t) => {
  const page = await openLearn(t, { beforeLoad: (it) => it.clock.install() });
  await goTo(page, 2, 1);
  await page.clock.pauseAt(Date.now() + 3_600_000);
  async function viewsOnTheWayTo3() {
    await page.keyboard.press('PageDown');
    const views = new Set();
    for (let look = 0; look < 5; look++) {
      views.add(String(await toClient(page, [1, 1])));
      await page.clock.runFor(250);
    }
    await page.keyboard.press('PageUp');
    await page.clock.runFor(1000);
    return [...views];
  }
  const still = await viewsOnTheWayTo3();
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const moving = await viewsOnTheWayTo3();
  assert.deepEqual([still.length, moving.length, moving.at(-1)], [1, 4, still[0]]);
});

test('each step has a link', async (t) => {
  const page = await openLearn(t);
  await goTo(page, 6);
  const other = await page.context().newPage();
  await page.waitForURL((url) => url.hash.includes('scene=') && parse(url.href).step === 6);
  await other.goto(page.url());
  await atStep(other, 6);
});

test('pointing at a crossing names the ellipse that rejects it', async (t) => {
  const discs = sceneOf('reuleaux').ellipses.map((disc, index) => ({
    ...disc,
    label: `<b>${index}`,
  }));
  const page = await openLearn(t, { ellipses: discs });
  await goTo(page, 2, 1);
  const height = Math.sqrt(0.75);
  for (const [point, verdict] of [
    [[0, -height], 'is rejected by <b>2'],
    [[1, height], 'is rejected by <b>0'],
    [[0, height], 'so it is kept'],
  ]) {
    await page.mouse.move(...(await toClient(page, point)));
    assert((await textOf(page)).includes(verdict), verdict);
  }
  const before = await textOf(page);
  await press(page, 'Next crossing');
  assert.notEqual(await textOf(page), before);
});

test('step 2 asks for a prediction before it answers', async (t) => {
  const page = await openLearn(t);
  await goTo(page, 2);
  assert.doesNotMatch(await textOf(page), /rejected|kept/);
  await press(page, 'Yes, a corner');
  assert.match(await textOf(page), /Not so.*is rejected by/);
  await press(page, 'Try another');
  assert.doesNotMatch(await textOf(page), /rejected|kept/);
  await press(page, 'No');
  assert.match(await textOf(page), /Right.*is rejected by|Not so.*it is kept/);
});

test('step 7 shows both failures and the repair on another scene, and returns', async (t) => {
  const page = await openLearn(t);
  await goTo(page, 7);
  for (const words of [
    /never meet/,
    /meet behind the region/,
    /The repair is/,
    /our own scene/,
    /is convex/,
  ]) {
    await press(page, 'Next');
    assert.match(await textOf(page), words);
    assert.deepEqual([await ellipsesOf(page), await page.evaluate(() => figure.m)], [TRIO, 8]);
  }
  assert.equal(await page.getByRole('button', { name: 'Back to my scene' }).count(), 0);
});

test('step 7 repairs the scene itself if it needs that', async (t) => {
  const page = await openLearn(t, { ellipses: sceneOf('wrong-side').ellipses });
  await page.evaluate(() => void (figure.m = 0));
  await goTo(page, 7);
  assert.match(await textOf(page), /Here they meet behind the region/);
  await press(page, 'Next');
  assert.match(await textOf(page), /m went from 0 to 2/);
});

test('a scene from the gallery does not take the place of the saved one', async (t) => {
  const page = await openLearn(t);
  await press(page, 'Gallery');
  await page.getByRole('button', { name: 'The wrong side' }).click();
  await page.waitForURL((url) => url.hash.includes('scene=') && parse(url.href).m === 0);
  await page.reload();
  await page.evaluate(() => void (window.figure = document.querySelector('vesica-figure')));
  await press(page, 'Back to my scene');
  assert.deepEqual(await ellipsesOf(page), TRIO);
});

test('step 8 plays the ellipse shrinking, and its slider takes over', async (t) => {
  const page = await openLearn(t, {
    reducedMotion: 'no-preference',
    beforeLoad: (it) => it.clock.install(),
  });
  await goTo(page, 8, 2);
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.keyboard.press('PageDown');
  const areaAfter = async (milliseconds) => {
    await page.clock.runFor(milliseconds);
    return Number(/Area ([\d.]+)/.exec(await page.locator('.learn-page').textContent())[1]);
  };
  const [early, later] = [await areaAfter(1000), await areaAfter(1500)];
  await page.getByRole('slider').fill('0');
  const [loose, still] = [await areaAfter(100), await areaAfter(1000)];
  assert(loose >= early && early > later && still === loose, `${[loose, early, later, still]}`);
});

test('the rounds of step 9 fall toward the optimum', async (t) => {
  const page = await openLearn(t);
  await goTo(page, 9);
  const areas = (await page.locator('.learn-rounds td:nth-child(3)').allTextContents()).map(Number);
  assert.deepEqual(
    areas,
    areas.toSorted((a, b) => b - a),
  );
  assert(areas.length === 5 && Math.abs(areas[4] / bound(TRIO).area - 1) < 1e-3);
  await press(page, 'Next');
  await page.waitForSelector('[aria-current=true] [aria-label="Round 1"]');
});

test('a student shapes a bound by pointer, keys and numbers, and the scene is left alone', async (t) => {
  const page = await openLearn(t, { ellipses: LENS });
  await goTo(page, 10);
  assert.match(await textOf(page), /Not a bound yet/);
  const [tip, middle] = [await toClient(page, [0, 0.8]), await toClient(page, [0.2, 0.2])];
  const isMarked = async () => {
    const { at } = await readPixels(page);
    return colourDistance(at([tip[0] + 6, tip[1]]), at(middle)) > 30;
  };
  assert(await isMarked());

  await page.getByText('By keyboard, or by numbers').click();
  const field = (name) => page.getByRole('textbox', { name });
  const valueOf = async (name) => (await frames(page), Number(await field(name).inputValue()));
  await drag(page, [0.2, 0.2], [0.4, 0.2]);
  assert(Math.abs((await valueOf('cx')) - 0.2) < 0.01);
  await press(page, 'Go to the picture');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('r');
  assert((await valueOf('cx')) < 0.2);
  assert.equal(await valueOf('angle'), 3);

  await press(page, 'Start over');
  await press(page, 'Scale to fit');
  assert.match(await textOf(page), /contains the region, with 73% more/);
  assert(!(await isMarked()));
  await field('rx').fill('0.5');
  await field('rx').press('Enter');
  assert.match(await textOf(page), /no ellipse is smaller/);
  await field('ry').fill('-1');
  await field('ry').press('Enter');
  await page.getByRole('alert').getByText('ry must be a positive').waitFor();
  assert.equal(await page.locator('.toast').count(), 0);
  await press(page, 'Reveal the optimum');
  assert((await textOf(page)).includes(`has area ${bound(LENS).area.toPrecision(5)}`));
  assert.deepEqual(await ellipsesOf(page), LENS);
});

test('a phone, whose lesson has no toolbar, can undo in step 10', async (t) => {
  const page = await openLearn(t, { ellipses: LENS, viewport: { width: 390, height: 844 } });
  await goTo(page, 10);
  await press(page, 'Scale to fit');
  assert.match(await textOf(page), /contains the region/);
  await press(page, 'Undo the last change');
  assert.match(await textOf(page), /Not a bound yet/);
  assert.deepEqual(await ellipsesOf(page), LENS);
});

test('a screen reader hears a new step, and one verdict after a drag', async (t) => {
  const page = await openLearn(t, { ellipses: LENS });
  const status = page.locator('page-learn [role=status]');
  await goTo(page, 10);
  await status.filter({ hasText: 'Step 10 of 10: Try it yourself. Not a bound yet' }).waitFor();
  await status.evaluate((element) => {
    window.heard = [];
    new MutationObserver(() => heard.push(element.textContent)).observe(element, {
      childList: true,
    });
  });
  await drag(page, [0.2, 0.2], [0.6, 0.2]);
  await page.waitForFunction(() => heard.length > 0);
  assert.deepEqual(await page.evaluate(() => heard), [
    await page.locator('.learn-verdict').textContent(),
  ]);
});

test('the gallery shows each scene with its line, and random ones by seed', async (t) => {
  const page = await openLearn(t);
  await press(page, 'Gallery');
  const pictures = await page
    .locator('.learn-gallery img')
    .evaluateAll((images) =>
      Promise.all(images.map((image) => image.decode().then(() => image.src))),
    );
  assert.equal(new Set(pictures).size, GALLERY.length);
  await page.getByRole('button', { name: GALLERY[0].title }).click();
  for (const { claim, scene } of GALLERY) {
    assert((await textOf(page)).includes(claim));
    const shown = await page.evaluate(() => [figure.ellipses.length, figure.method, figure.step]);
    assert.deepEqual(shown, [scene.ellipses.length, scene.method ?? 'tangent-polygon', null]);
    await page.keyboard.press('PageDown');
  }

  async function random(count, seed) {
    await press(page, 'Gallery');
    await page.getByRole('textbox', { name: 'Ellipses' }).fill(String(count));
    await page.getByRole('textbox', { name: 'Seed' }).fill(String(seed));
    await press(page, 'Show');
    return ellipsesOf(page);
  }
  await press(page, 'Gallery');
  await page.getByRole('textbox', { name: 'Ellipses' }).fill('2.5');
  await press(page, 'Show');
  await page.getByRole('alert').getByText('a whole number from 1 to 100000, but is 2.5').waitFor();
  await press(page, 'Close');
  const first = await random(500, 7);
  assert.notDeepEqual(await random(500, 8), first);
  assert.deepEqual(await random(500, 7), first);
  assert.equal(intersect([...first, { cx: 0, cy: 0, rx: 1e-6, ry: 1e-6 }]).corners.length, 0);
  assert.equal(intersect([...first, { cx: 0, cy: 0, rx: 1e-6, ry: 1e-6 }]).kind, 'region');
  await press(page, 'Back to my scene');
  assert.deepEqual(await ellipsesOf(page), TRIO);
});

test('a large m leaves room for its slider, here and in Compare', async (t) => {
  const page = await openLearn(t);
  await goTo(page, 5, 1);
  await page.evaluate(() => void (figure.m = 4096));
  for (const tab of ['Learn', 'Compare']) {
    await page.getByRole('tab', { name: tab }).click();
    const label = page.locator('.m-slider', {
      hasText: '4096',
    });
    const gap = await label.evaluate(({ children: [text, slider] }) => {
      const words = document.createRange();
      words.selectNodeContents(text);
      return slider.getBoundingClientRect().left - words.getBoundingClientRect().right;
    });
    assert(gap >= 4, tab);
  }
});
