// The Compare tab, checked against what the package computes in Node.

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { before, test } from 'node:test';
import { bound, covarianceIntersection, init } from 'vesica';
import { colourDistance, readPixels } from '../support/pixels.js';
import { assertAccessible, openSite } from '../support/site.js';

const TITLES = {
  optimal: 'Optimal',
  'tangent-polygon': 'Tangent polygon',
  's-procedure': 'S-procedure',
  expanded: 'Expanded',
  ywcc16: 'YWCC16',
};
const ROWS = { ...TITLES, 'covariance-intersection': 'Covariance intersection' };
const disc = (cx, radius = 1) => ({ cx, cy: 0, rx: radius, ry: radius, angle: 0 });
const LENS = [disc(-0.5), disc(0.5)];
/** YWCC16 is unbounded here at several m, and the tangent polygon's area rises at some. */
const UNEVEN = [
  { cx: -0.9, cy: 0.2, rx: 2.2, ry: 0.9, angle: 25 },
  { cx: 1.1, cy: -0.1, rx: 1.7, ry: 1.1, angle: 140 },
];
const SWEEP = Array.from({ length: 33 }, (_, m) => m);

before(init);

/** The ellipse and area of a row of the table. */
function solve(ellipses, method, m) {
  if (method !== 'covariance-intersection') return bound(ellipses, { method, m });
  const { ellipse } = covarianceIntersection(ellipses);
  return { ellipse, area: Math.PI * ellipse.rx * ellipse.ry };
}

async function openCompare(t, { ellipses = LENS, ...options } = {}) {
  const page = await openSite(t, options);
  await page.evaluate(() => void (window.figure = document.querySelector('vesica-figure')));
  await page.evaluate((list) => void (figure.ellipses = list), ellipses);
  await page.getByRole('tab', { name: 'Compare' }).click();
  await page.waitForSelector('.compare-table');
  await settled(page);
  return page;
}

/** Waits until the tab has seen the last change, and has all its numbers for it. */
async function settled(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.waitForFunction(() => !document.querySelector('compare-scene [aria-busy=true]'));
}

async function show(page, ellipses) {
  await page.evaluate((list) => void (figure.ellipses = list), ellipses);
  await settled(page);
}

const cellsOf = (table) =>
  table
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.innerText.trim())));

/** Asserts that the table holds each method's area and ratio for what is on screen, and a time. */
async function assertTable(page) {
  await settled(page);
  const { ellipses, m } = await page.evaluate(() => ({ ellipses: figure.ellipses, m: figure.m }));
  const least = bound(ellipses).area;
  const expected = Object.entries(ROWS).map(([method, title]) => {
    const { area } = solve(ellipses, method, m);
    return area ? [title, area.toPrecision(4), (area / least).toFixed(4)] : [title, 'unbounded'];
  });
  const rows = await cellsOf(page.locator('.compare-table'));
  for (const row of rows) assert.match(row.pop(), /^[\d.]+ (µs|ms|s)$/);
  assert.deepEqual(rows, expected);
}

/** Whether the figure draws the method's bound of `LENS` in the colour that the table gives it. */
async function isOverlaid(page, method) {
  const { cx, cy, rx, ry, angle } = solve(LENS, method, 8).ellipse;
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((angle * Math.PI) / 180));
  const outline = Array.from({ length: 100 }, (_, k) => {
    const [x, y] = [rx * Math.cos((k * Math.PI) / 50), ry * Math.sin((k * Math.PI) / 50)];
    return [cx + x * cos - y * sin, cy + x * sin + y * cos];
  });
  const places = await page.evaluate((list) => list.map((at) => figure.toClient(...at)), outline);
  const sample = page.locator('tr', { hasText: ROWS[method] }).locator('path');
  const hex = (await sample.getAttribute('stroke')).slice(1);
  const colour = [...Buffer.from(hex, 'hex')];
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const pixels = await readPixels(page);
  const hits = places.filter((at) => pixels.near(at).some((it) => colourDistance(it, colour) < 30));
  return hits.length > places.length / 2;
}

const runExperiment = (page) => page.getByRole('button', { name: 'Run the experiment' }).click();
const workersEnd = (page) =>
  Promise.all(page.workers().map((worker) => new Promise((end) => worker.once('close', end))));

test('the table follows a drag while the pointer is still down', async (t) => {
  const page = await openCompare(t);
  await assertTable(page);
  const at = (x, y) => page.evaluate((point) => figure.toClient(...point), [x, y]);
  await page.mouse.move(...(await at(1.1, 0.3)));
  await page.mouse.down();
  await page.mouse.move(...(await at(0.8, 0.5)), { steps: 10 });
  assert.notDeepEqual(await page.evaluate(() => figure.ellipses[1].cx), LENS[1].cx);
  await assertTable(page);
  await page.mouse.up();
});

test('hovering and zooming give the worker nothing to do', async (t) => {
  const page = await openCompare(t);
  await page.evaluate(() => {
    window.jobs = 0;
    Worker.prototype.postMessage = () => jobs++;
  });
  await page.mouse.move(...(await page.evaluate(() => figure.toClient(1.1, 0.3))), { steps: 5 });
  await page.mouse.wheel(0, -100);
  await settled(page);
  assert.equal(await page.evaluate(() => jobs), 0);
  await page.getByRole('slider').press('ArrowRight');
  await page.waitForFunction(() => jobs === 1);
});

test('a checkbox switches an overlay, drawn in the colour of its row', async (t) => {
  const page = await openCompare(t);
  await page.evaluate(() => figure.setAttribute('view', '0 0 2.5'));
  for (const method of ['s-procedure', 'expanded', 'covariance-intersection']) {
    assert.equal(await isOverlaid(page, method), true, method);
    await page.getByRole('checkbox', { name: ROWS[method] }).press('Space');
    assert.equal(await isOverlaid(page, method), false, method);
  }
  assert(await page.getByRole('checkbox', { name: 'Tangent polygon' }).isDisabled());
});

test('leaving the tab clears the overlays and ends the worker', async (t) => {
  const page = await openSite(t);
  const picture = async () => {
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return page
      .locator('vesica-figure canvas')
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  };
  const plain = await picture();
  await page.getByRole('tab', { name: 'Compare' }).click();
  await page.waitForSelector('vesica-chart canvas');
  assert(plain !== (await picture()));
  assert.equal(page.workers().length, 1);
  const ended = workersEnd(page);
  await page.getByRole('tab', { name: 'Explore' }).click();
  await ended;
  assert(plain === (await picture()));

  await page.getByRole('tab', { name: 'Compare' }).click();
  await page.evaluate(() => void (window.figure = document.querySelector('vesica-figure')));
  await assertTable(page);
});

test('the chart has gaps where YWCC16 is unbounded, and says where the area rises', async (t) => {
  const page = await openCompare(t, { ellipses: UNEVEN });
  const areas = (method) => SWEEP.map((m) => bound(UNEVEN, { method, m }).area);
  const [ours, theirs] = [areas('tangent-polygon'), areas('ywcc16')];
  const listed = async (text) => {
    const [, list] = (await page.getByText(text).innerText()).match(/m\s=\s([\d–, ]+)/);
    return list.split(', ').flatMap((run) => {
      const [from, to = from] = run.split('–').map(Number);
      return SWEEP.slice(from, to + 1);
    });
  };
  const gaps = SWEEP.filter((m) => !theirs[m]);
  const rises = SWEEP.filter((m) => ours[m] > ours[m - 1] * (1 + 1e-6));
  assert(gaps.at(-1) > 3 && rises.length > 0);
  assert.deepEqual(await listed('YWCC16 is unbounded at'), gaps);
  assert.deepEqual(await listed('bound grows at'), rises);

  await page.getByText('The chart as a table').press('Enter');
  await page.waitForSelector('.compare-numbers table');
  assert.deepEqual(
    await cellsOf(page.locator('.compare-numbers')),
    SWEEP.map((m) => [`${m}`, ours[m].toPrecision(6), theirs[m]?.toPrecision(6) ?? 'unbounded']),
  );
});

test('covariance intersection is explained, and is a level line in the chart', async (t) => {
  const page = await openCompare(t, { ellipses: UNEVEN });
  await page.getByText(/Covariance intersection fuses/).waitFor();
  const levels = () =>
    page.$eval('vesica-chart', async (chart) => {
      const { promise, resolve } = Promise.withResolvers();
      Object.defineProperty(chart, 'plot', { set: resolve, configurable: true });
      figure.m += 1;
      const { series } = await promise;
      return Object.fromEntries(
        series.map(({ line, values }) => [line.title, [...new Set(values)]]),
      );
    });
  const title = ROWS['covariance-intersection'];
  assert.deepEqual((await levels())[title], [solve(UNEVEN, 'covariance-intersection').area]);
  await page.getByRole('checkbox', { name: title }).uncheck();
  assert.equal((await levels())[title], undefined);
});

test('the slider and a press on the chart set m', async (t) => {
  const page = await openCompare(t, { ellipses: UNEVEN });
  const drawn = await page.locator('vesica-chart canvas').evaluate((it) => it.toDataURL());
  await page.getByRole('slider').press('Home');
  await page.waitForFunction(
    (old) => document.querySelector('vesica-chart canvas').toDataURL() !== old,
    drawn,
  );
  assert.equal(await page.evaluate(() => figure.m), 0);
  await assertTable(page);
  await page.locator('vesica-chart .u-over').click();
  assert.equal(await page.evaluate(() => figure.m), 16);
  await assertTable(page);
});

test('scenes with nothing to compare say why', async (t) => {
  const page = await openCompare(t);
  for (const [ellipses, words] of [
    [[disc(-2), disc(2)], /no point in common/],
    [[disc(-1), disc(1)], /a single point/],
    [[], /no ellipses/],
  ]) {
    await show(page, ellipses);
    assert.match(await page.locator('compare-scene .notice').innerText(), words);
    assert.doesNotMatch(await page.locator('.compare-table tbody').innerText(), /\d\.\d/);
    assert.equal(await page.locator('vesica-chart').count(), 0);
  }
  await show(page, [disc(0, 2), disc(0.5)]);
  assert.match(await page.locator('compare-scene .notice').innerText(), /one whole ellipse/);
  await assertTable(page);

  await show(page, [disc(-1), disc(1 - 1e-10)]);
  assert.match(await page.locator('compare-scene .warning').innerText(), /limit.*Optimal/s);
});

test('a huge scene is left to the worker, which drops it for the next', async (t) => {
  const page = await openCompare(t);
  await page.evaluate(() => {
    figure.layers = 'bound';
    figure.ellipses = Array.from({ length: 100_000 }, (_, k) => ({
      cx: Math.cos(k) * (0.5 + (k % 997) / 2000),
      cy: Math.sin(k) * (0.5 + (k % 997) / 2000),
      rx: 2,
      ry: 2.5,
    }));
  });
  await page.waitForSelector('compare-scene [aria-busy=true]');
  await show(page, LENS);
  await assertTable(page);
});

test('a worker that does not load is reported, and the next change tries again', async (t) => {
  const page = await openCompare(t, {
    allowErrors: [/Failed to load/],
    beforeLoad: (it) => it.route('**/worker-*.js', (route) => route.abort(), { times: 1 }),
  });
  assert.match(await page.locator('compare-scene .error').innerText(), /could not be compared/);
  await show(page, UNEVEN);
  await assertTable(page);
});

test('the experiment runs to its end, and its table and CSV agree', async (t) => {
  const page = await openCompare(t);
  await runExperiment(page);
  const dialog = page.getByRole('dialog');
  await dialog.getByText('Finished.').waitFor({ timeout: 300_000 });

  const saved = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Download CSV' }).click();
  const text = await readFile(await (await saved).path(), 'utf8');
  const [head, ...lines] = text
    .trimEnd()
    .split('\r\n')
    .map((line) => line.split(','));
  const rows = lines.map((cells) => Object.fromEntries(head.map((name, i) => [name, cells[i]])));
  const find = (count, method, m) =>
    rows.find((it) => +it.ellipses === count && it.method === method && +(it.m || m) === m);

  for (const count of [2, 3, 5, 10, 20]) {
    const ratio = (method, m) => Number(find(count, method, m).median_ratio);
    assert.equal(ratio('optimal', 4), 1);
    assert(Math.abs(ratio('tangent-polygon', 1024) - 1) < 1e-4);
    assert(ratio('tangent-polygon', 64) < ratio('ywcc16', 64));
    assert(ratio('tangent-polygon', 16) < ratio('s-procedure', 16));
    assert(Number(find(count, 'expanded', 4).worst_ratio) <= 4);
    assert.equal(find(count, 'ywcc16', 4).median_ratio, '');
  }
  assert(rows.every((it) => it.method === 'ywcc16' || it.unbounded === '0'));
  assert(rows.every((it) => Number(it.mean_microseconds) > 0));

  const conclusion = await dialog.locator('.compare-conclusion').innerText();
  const closeFrom = Number(
    /within 1% of the smallest possible from m = (\d+) on/.exec(conclusion)[1],
  );
  const loose = rows.filter((it) => it.method === 'tangent-polygon' && it.median_ratio >= 1.01);
  const lastLoose = Math.max(...loose.map(({ m }) => Number(m)));
  assert.equal(closeFrom, Math.min(...rows.map(({ m }) => Number(m)).filter((m) => m > lastLoose)));
  const excess = (100 * (find(2, 'tangent-polygon', 16).median_ratio - 1)).toPrecision(2);
  assert(conclusion.includes(`With 2 ellipses and m = 16, it is ${excess}% above`), conclusion);
  assert.match(conclusion, /Yousefi.*Outer-Approximation/);

  await dialog.getByRole('radio', { name: '10' }).check();
  await dialog.getByRole('slider').press('ArrowLeft');
  await dialog.getByText('100 scenes of 10 ellipses, at m = 12').waitFor();
  assert.deepEqual(
    (await cellsOf(dialog)).map(([title, ratio, , unbounded]) => [title, ratio, unbounded]),
    Object.entries(TITLES).map(([method, title]) => {
      const row = find(10, method, 12);
      return [title, Number(row.median_ratio).toFixed(4), row.unbounded];
    }),
  );
  assert.equal(await dialog.locator('vesica-chart canvas').count(), 2);

  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Show the results' }).click();
  assert.equal(await dialog.getByRole('status').first().innerText(), 'Finished.');
});

/** Replaces the clock of each new worker with one that stands still, so that no batch ever ends. */
const stallWorkers = (page) =>
  page.route('**/worker-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `performance.now = () => 0;${await response.text()}` });
  });

test('Cancel ends the experiment’s worker, and so does closing its dialog', async (t) => {
  const page = await openCompare(t);
  await stallWorkers(page);
  const button = (name) => page.getByRole('button', { name });
  for (const [start, stop] of [
    ['Run the experiment', 'Cancel'],
    ['Run again', 'Close'],
  ]) {
    const [worker] = await Promise.all([page.waitForEvent('worker'), button(start).click()]);
    await page.getByRole('progressbar').waitFor();
    await Promise.all([new Promise((end) => worker.once('close', end)), button(stop).click()]);
    if (stop === 'Cancel') await page.getByText(/Stopped after 0 of/).waitFor();
  }
});

for (const [name, options] of Object.entries({
  'in the light': { colorScheme: 'light' },
  'in the dark, on a phone': { colorScheme: 'dark', viewport: { width: 360, height: 700 } },
})) {
  test(`the tab and the experiment are accessible and fit, ${name}`, async (t) => {
    const page = await openCompare(t, { ellipses: UNEVEN, ...options });
    const overflow = (selector) =>
      page.locator(selector).evaluate((it) => it.scrollWidth - it.clientWidth);
    await page.getByText('The chart as a table').click();
    await page.waitForSelector('.compare-numbers table');
    await assertAccessible(page);
    assert.equal(await overflow('#tab-content'), 0);

    await runExperiment(page);
    await page.waitForFunction(() => document.querySelector('dialog progress')?.value > 0);
    await assertAccessible(page);
    assert.equal(await overflow('.dialog-body'), 0);
  });
}

test('the chart is drawn where the browser reports a malformed language', async (t) => {
  const setLanguage = () =>
    Object.defineProperty(Navigator.prototype, 'language', { get: () => 'C' });
  const page = await openCompare(t, { beforeLoad: (page) => page.addInitScript(setLanguage) });
  await page.waitForSelector('vesica-chart canvas');
  assert.equal(await page.locator('.compare-table tbody tr').count(), Object.keys(ROWS).length);
});

test('the chart names no gaps where YWCC16 has none', async (t) => {
  const page = await openCompare(t);
  const note = page.getByText('YWCC16 is unbounded at');
  await note.waitFor();
  await page.evaluate(() => void (figure.cuts = 'strip 0 0 0 0.2; strip 0 0 90 0.2'));
  await note.waitFor({ state: 'detached' });
});
