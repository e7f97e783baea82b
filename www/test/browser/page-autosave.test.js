import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { browsers } from '../support/browser.js';
import { openSite } from '../support/site.js';
import {
  LENS,
  LENS_LINK,
  circles,
  closeDialog,
  downloadBy,
  edit,
  ellipsesOf,
  importText,
  openDialog,
  openTab,
  ready,
  reload,
  savedCounts,
  seeToast,
  untilCount,
} from '../support/page.js';

const fixture = JSON.parse(
  readFileSync(new URL('../fixtures/saved-v1.json', import.meta.url), 'utf8'),
);
const stored = (page) => page.evaluate(() => ({ ...localStorage }));
const fill = (page, entries) =>
  page.evaluate((all) => void Object.assign(localStorage, all), entries);
const backToMine = (page) => page.getByRole('button', { name: 'Back to my scene' }).click();

const blockStorage = (page) =>
  page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  });

const fillDatabase = (page) =>
  page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });

test('a drag writes nothing until it ends, and adds nothing to the history', async (t) => {
  const page = await openSite(t, {
    url: `/site/#${LENS_LINK}`,
    beforeLoad: (p) => p.clock.install(),
  });
  const [x, y] = await page.$eval('vesica-figure', (figure) => figure.toClient(-1.5, 0));
  const entries = await page.evaluate(() => history.length);
  const before = page.url();
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (const step of [1, 2, 3]) {
    await page.mouse.move(x + 10 * step, y, { steps: 2 });
    await page.clock.runFor(1500);
  }
  assert.deepEqual([page.url(), await stored(page)], [before, {}]);

  await page.mouse.up();
  await page.waitForURL((url) => url.href !== before);
  assert.equal(await page.evaluate(() => history.length), entries);
  const dragged = await ellipsesOf(page);
  assert.notDeepEqual(dragged, LENS);

  await page.evaluate(() => localStorage.clear());
  assert.deepEqual(await ellipsesOf(await openTab(page, new URL(page.url()).hash)), dragged);
});

for (const { browser, skip } of browsers) {
  test(
    `a reload in the same instant as a change loses nothing: ${browser}`,
    { skip },
    async (t) => {
      const page = await openSite(t, { browser });
      assert.deepEqual([new URL(page.url()).hash, await stored(page)], ['', {}]);
      for (const count of [4, 5]) {
        const loaded = new Promise((resolve) => page.once('load', resolve));
        await page.evaluate((ellipses) => {
          const figure = document.querySelector('vesica-figure');
          Object.assign(figure, { ellipses, m: ellipses.length, view: '1 2 3' });
          location.reload();
        }, circles(count));
        await loaded;
        await ready(page);
        assert.deepEqual(await ellipsesOf(page), circles(count));
        assert.deepEqual(await page.$eval('vesica-figure', ({ m, view }) => [m, view]), [
          count,
          '1 2 3',
        ]);
      }
      assert.equal(Object.keys(await stored(page)).length, 1);
    },
  );
}

test('a link leaves a way back, and its first edit makes it the own scene', async (t) => {
  const page = await openSite(t);
  await edit(page, 4);
  const tab = await openTab(page, `#${LENS_LINK}`);
  assert.deepEqual(await ellipsesOf(tab), LENS);
  await reload(tab);
  await tab.getByRole('button', { name: 'Back to my scene' }).waitFor();
  assert.deepEqual(await ellipsesOf(await openTab(page)), circles(4));

  await edit(tab, 6);
  await reload(tab);
  assert.deepEqual(await ellipsesOf(tab), circles(6));
  assert.deepEqual(await ellipsesOf(await openTab(page)), circles(6));

  await tab.getByRole('button', { name: 'My earlier scene' }).click();
  assert.deepEqual(await ellipsesOf(tab), circles(4));
  const dialog = await openDialog(tab, 'Import');
  await dialog.getByRole('button', { name: /^6 ellipses/ }).click();
  assert.deepEqual(await ellipsesOf(tab), circles(6));
});

test('a link pasted in the address of an open tab opens, and Back returns', async (t) => {
  const page = await openSite(t);
  await page.evaluate(
    ([ellipses, link]) => {
      document.querySelector('vesica-figure').ellipses = ellipses;
      location.hash = link;
    },
    [circles(4), `${LENS_LINK}&from=notes`],
  );
  await untilCount(page, 2);
  await edit(page, 5);
  assert.match(page.url(), /&from=notes$/);
  await page.goBack();
  await untilCount(page, 4);
  await page.goForward();
  await untilCount(page, 5);
});

test('each step of the lesson has a link of its own', async (t) => {
  const page = await openSite(t, { url: `/site/#${LENS_LINK}` });
  for (const step of [3, 4]) {
    const before = page.url();
    await page.$eval('vesica-figure', (figure, value) => (figure.step = value), step);
    await page.waitForURL((url) => url.href !== before);
    const tab = await openTab(page, new URL(page.url()).hash);
    assert.equal(await tab.$eval('vesica-figure', (figure) => figure.step), step);
  }
});

test('two tabs keep their own scenes', async (t) => {
  const page = await openSite(t);
  await edit(page, 4);
  const tab = await openTab(page);
  assert.deepEqual(await ellipsesOf(tab), circles(4));
  await edit(tab, 5);
  await reload(page);
  assert.deepEqual(await ellipsesOf(page), circles(4));
  await edit(page, 6);
  await reload(tab);
  assert.deepEqual(await ellipsesOf(tab), circles(5));
  assert.equal(Object.keys(await stored(page)).length, 2);
});

test('with storage blocked, the address keeps the scene', async (t) => {
  const page = await openSite(t, { beforeLoad: blockStorage });
  await edit(page, 4);
  await page.evaluate((link) => (location.hash = link), LENS_LINK);
  await backToMine(page);
  await reload(page);
  assert.deepEqual(await ellipsesOf(page), circles(4));
  await (await openDialog(page, 'Import')).getByText('blocks storage').waitFor();
});

test('a scene too big for a link is saved, and says so', async (t) => {
  const page = await openSite(t, { url: `/site/#${LENS_LINK}` });
  await edit(page, 2000);
  await seeToast(page, 'too big for a link');
  assert.equal(new URL(page.url()).hash, '');
  await reload(page);
  assert.deepEqual(await ellipsesOf(page), circles(2000));
  await (await openDialog(page, 'Share')).getByText('too big for a link').waitFor();
  assert.deepEqual(JSON.parse(await downloadBy(page, 'Scene file')).ellipses, circles(2000));
});

const fillLocalStorage = (page) =>
  page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.filler = (localStorage.filler ?? '') + 'x'.repeat(size);
      } catch {
        // Half as much may fit.
      }
    }
  });

test('with localStorage full, a scene is saved in the database and listed once', async (t) => {
  const page = await openSite(t);
  await edit(page, 4);
  await fillLocalStorage(page);
  await edit(page, 9);
  await page.waitForFunction(() => localStorage.length === 1);
  const tab = await openTab(page);
  assert.deepEqual(await ellipsesOf(tab), circles(9));
  assert.deepEqual(await savedCounts(tab), [9]);
});

for (const { browser, skip } of browsers) {
  test(`large scenes are kept side by side in the database: ${browser}`, { skip }, async (t) => {
    const page = await openSite(t, { browser });
    await page.$eval(
      'vesica-figure',
      (figure, list) => void (figure.ellipses = list),
      circles(9000),
    );
    await page.waitForFunction(() =>
      document.querySelector('.toast')?.innerText.includes('is saved'),
    );
    assert.deepEqual(await stored(page), {});
    await page.goto(new URL('/site/?again', page.url()).href);
    await ready(page);
    assert.deepEqual(await ellipsesOf(page), circles(9000));
    await page.$eval('vesica-figure', (figure) => void (figure.m = 5));
    await page.waitForFunction(() =>
      document.querySelector('.toast')?.innerText.includes('is saved'),
    );
    await page.evaluate(() =>
      [...document.querySelectorAll('#actions button')]
        .find((it) => it.innerText.includes('Import'))
        .click(),
    );
    await page.waitForFunction(() => document.querySelectorAll('.saved-list li').length === 2);
  });
}

test('a large version 1 autosave opens, and stays as it is beside a new one', async (t) => {
  const page = await openSite(t);
  const link = await page.$eval(
    'vesica-figure',
    async (figure, ellipses) => {
      const other = document.createElement('vesica-figure');
      figure.after(Object.assign(other, { ellipses, page: '/' }));
      await other.ready;
      const anchor = other.shadowRoot.querySelector('a');
      anchor.dispatchEvent(new Event('pointerenter'));
      other.remove();
      return anchor.hash.slice(1);
    },
    circles(9000),
  );
  const old = { 'vesica.scene.1-x': JSON.stringify({ version: 1, time: 1, origin: 'own', link }) };
  await fill(page, old);
  const tab = await openTab(page);
  await tab.getByRole('button', { name: 'Add', exact: true }).click();
  await seeToast(tab, 'is saved');
  assert.deepEqual(await savedCounts(tab), [9001, 9000]);
  assert.deepEqual(await stored(tab), old);
});

test('an import that is cancelled leaves nothing, and the next one is saved', async (t) => {
  const beforeLoad = (page) =>
    page.addInitScript(() => {
      // The worker never gets the figure's request, so the page goes on waiting.
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (message, ...rest) {
        if (message.kind === 'solve' && window.isStalled) return;
        postMessage.call(this, message, ...rest);
      };
    });
  const page = await openSite(t, { beforeLoad });
  await edit(page, 4);
  await page.evaluate(() => (window.isStalled = true));
  await importText(page, circles(9000));
  await seeToast(page, 'is saved');
  await page.locator('page-progress').getByRole('button', { name: 'Cancel' }).click();
  assert.deepEqual(await savedCounts(page), [4]);
  assert.deepEqual(await ellipsesOf(await openTab(page)), circles(4));

  await importText(page, circles(9001));
  await seeToast(page, 'is saved');
  assert.deepEqual(await savedCounts(page), [9001, 4]);
});

test('full storage is reported, and leaving asks first if the scene is kept nowhere', async (t) => {
  const page = await openSite(t, { beforeLoad: fillDatabase });
  await edit(page, 4);
  await fillLocalStorage(page);
  await edit(page, 9);
  await seeToast(page, 'no room');
  await reload(page);
  assert.deepEqual(await ellipsesOf(page), circles(9));

  await importText(page, circles(2000));
  await seeToast(page, 'Export it as a file');
  const asked = [];
  page.on('dialog', (question) => asked.push(question.type()) && question.accept());
  await reload(page);
  assert.deepEqual(asked, ['beforeunload']);
});

test('a damaged or newer link says so, and stays in the history', async (t) => {
  const page = await openSite(t);
  await edit(page, 4);
  for (const [link, message] of [
    [LENS_LINK.slice(0, -3), 'damaged or cut short'],
    ['scene=3.AAAA', 'newer Vesica'],
  ]) {
    const tab = await openTab(page, `#${link}`);
    await seeToast(tab, message);
    assert(tab.url().endsWith(link));
    assert.equal((await ellipsesOf(tab)).length, link.startsWith('scene=1') ? 4 : 5);
    await edit(tab, (await ellipsesOf(tab)).length + 1);
    await tab.goBack();
    assert(tab.url().endsWith(link));
  }
});

test('a version 1 autosave opens; a damaged or newer one says so, and is left alone', async (t) => {
  const page = await openSite(t);
  await fill(page, fixture);
  assert.deepEqual(await ellipsesOf(await openTab(page)), LENS);

  const faulty = {};
  for (const [time, text, message] of [
    [1790000070000, '{"version":1,"ti', 'it is damaged'],
    [1790000080000, '{"version":2}', 'newer Vesica'],
  ]) {
    faulty[`vesica.scene.${time}-x`] = text;
    await fill(page, faulty);
    const tab = await openTab(page);
    await seeToast(tab, message);
    assert.deepEqual(await ellipsesOf(tab), LENS);
  }
  await edit(page, 4);
  const after = await stored(page);
  assert.deepEqual({ ...after, ...faulty, ...fixture }, after);
  await openDialog(page, 'Import');
  assert.equal(String(await downloadBy(page, /^Not opened: it is damaged/)), '{"version":1,"ti');
});

test('no scene displaces another in storage, and a deletion can be taken back', async (t) => {
  const page = await openSite(t, { url: `/site/#${LENS_LINK}` });
  const linked = Array.from({ length: 20 }, (_, i) => [
    `vesica.scene.${i}-x`,
    JSON.stringify({ version: 1, time: 1791000000000 + i, origin: 'link', link: LENS_LINK }),
  ]);
  await fill(page, { ...fixture, ...Object.fromEntries(linked) });
  await edit(page, 4);
  const keys = Object.keys(await stored(page));
  assert.equal(keys.length, 22);
  assert(keys.includes(Object.keys(fixture)[0]) && keys.includes('vesica.scene.0-x'));

  const dialog = await openDialog(page, 'Import');
  await dialog.getByRole('button', { name: 'Show older ones' }).click();
  await dialog.getByRole('listitem').nth(21).waitFor();
  await dialog.getByRole('button', { name: 'Delete 2 ellipses' }).first().click();
  await dialog.getByRole('button', { name: 'Delete 4 ellipses' }).click();
  await dialog.getByRole('button', { name: 'Keep 4 ellipses' }).click();
  await closeDialog(page);
  assert.equal(Object.keys(await stored(page)).length, 21);
});

test('the notice of a damaged link goes with an edit, or with another scene', async (t) => {
  const page = await openSite(t);
  for (const change of [
    (tab) => edit(tab, 4),
    (tab) => importText(tab, circles(5)),
    (tab) => tab.evaluate((link) => (location.hash = link), LENS_LINK),
  ]) {
    const tab = await openTab(page, `#${LENS_LINK.slice(0, -3)}`);
    await seeToast(tab, 'did not open');
    await change(tab);
    await tab.locator('.toast', { hasText: 'did not open' }).waitFor({ state: 'detached' });
  }
});

test('a reload keeps the open tab, and a new visit does not', async (t) => {
  const page = await openSite(t);
  await page.getByRole('tab', { name: 'Compare' }).click();
  await reload(page);
  assert.equal(await page.getByRole('tab', { selected: true }).innerText(), 'Compare');
  await page.goto(new URL(`/site/?again#${LENS_LINK}`, page.url()).href);
  await ready(page);
  assert.equal(await page.getByRole('tab', { selected: true }).innerText(), 'Explore');
});
