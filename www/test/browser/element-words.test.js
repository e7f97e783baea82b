// The table of words: that nothing bypasses it, and the ways in which an author gives one.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fromRoot } from '../../../tools/scripts/shell.js';
import { openPage } from '../support/browser.js';
import { frames, LENS, openFigure, SCRIPT, tag } from '../support/figure.js';
import { assertAccessible } from '../support/site.js';

const read = (path) => readFileSync(fromRoot(path), 'utf8');
const ENGLISH = JSON.parse(read('crates/vesica-figure/src/words/en.json'));
const GERMAN = JSON.parse(read('docs/words.de.json'));
const FILES = { '/words.de.json': JSON.stringify(GERMAN) };

/** Each text as its number in the table and its placeholders, so it has no letters. */
const PSEUDO = {
  ...Object.fromEntries(
    Object.entries(ENGLISH).map(([key, text], index) => [
      key,
      `⟦${index}⟧${(text.match(/{\w+}/g) ?? []).join(' ')}`,
    ]),
  ),
  lang: 'de',
  'number.decimal': ',',
  // The cause of an error is for the author, and stays English.
  'error.attribute': '⟦⟧',
  'error.edit': '⟦⟧',
};

const ring = (count) =>
  Array.from({ length: count }, (_, k) => `${Math.cos(k)} ${Math.sin(k)} 2 2`).join(';');
const points = Array.from({ length: 8 }, (_, k) => ({ x: k / 4, y: 0.25 }));
const CUTS = 'wall 0 -0.6 10; strip 0 0 80 0.7; wedge -2 0 0 30';

/** Attributes that between them bring up every sentence, label and control. */
const STATES = [
  ...['optimal', 's-procedure', 'expanded', 'ywcc16'].map((method) => ({ method })),
  { compare: 'optimal s-procedure expanded ywcc16 covariance-intersection' },
  { readonly: '' },
  { m: 'bad' },
  { ellipses: '' },
  { ellipses: '', cuts: CUTS },
  { ellipses: LENS, cuts: CUTS },
  { ellipses: LENS, method: 'ywcc16', m: '0' },
  { ellipses: '-1 0 1 1; 1 0 1 1' },
  { ellipses: '0 0 1 1', cuts: 'wall 0 1 0' },
  { ellipses: '-2 0 1 1; 2 0 1 1' },
  { ellipses: '-0.998 0 1 1; 0.998 0 1 1', method: 's-procedure' },
  { ellipses: ring(400) },
  { outliers: '1' },
  { scene: JSON.stringify({ version: 2, ellipses: [], points, enclose: true }) },
  {
    scene: JSON.stringify({ version: 2, ellipses: [{ cx: 0, cy: 0, rx: 1, ry: 1 }], points }),
    guides: 'ellipse 0 0 3 2 locked; path 0 0 1 1',
  },
];
const LESSONS = [
  {},
  { ellipses: ring(5) },
  { ellipses: LENS, cuts: CUTS },
  { ellipses: '0 0 1 1; 0 0 2 2' },
  { ellipses: '0 0 1 1; 2.5 0 3.2 3.2', m: '0' },
  { ellipses: '0 0 9 9', cuts: 'strip 0 0 0 1; strip 0 0 90 1' },
];

/** Keeps in `painted` every text that a canvas is given. */
const WATCH_CANVAS = `<script>
  const painted = new Set();
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    painted.add(text);
    fillText.call(this, text, ...place);
  };
</script>`;

const textOf = (page, id, part) => page.locator(`#${id} [part=${part}]`).textContent();
const meta = (content) => `<meta name="vesica-words" content='${content}'>`;

test('with a pseudo-language, no English is left in the shadow tree, its ARIA or the picture', async (t) => {
  const html = WATCH_CANVAS + SCRIPT + meta(JSON.stringify(PSEUDO)) + tag();
  const page = await openFigure(t, html);
  const seen = new Set();

  async function collect() {
    await frames(page);
    const texts = await page.evaluate(() => {
      const elements = [...figure.shadowRoot.querySelectorAll(':not(style)')];
      const names = /^(title|alt|placeholder|aria-(label|\w*description|valuetext))$/;
      const attributes = elements.flatMap((it) => [...it.attributes]);
      const nodes = elements.flatMap((it) => [...it.childNodes]);
      return [
        ...painted,
        ...attributes.filter(({ name }) => names.test(name)).map(({ value }) => value),
        ...nodes.filter((node) => node instanceof Text).map(({ data }) => data),
      ];
    });
    for (const text of texts) seen.add(text);
  }

  async function show(attributes, children = '') {
    await page.evaluate(
      ([given, content]) => {
        const next = document.createElement('vesica-figure');
        const all = { controls: 'full', page: 'site/', ...given };
        for (const [name, value] of Object.entries(all)) next.setAttribute(name, value);
        next.innerHTML = content;
        figure.replaceWith(next);
        return (window.figure = next).ready;
      },
      [attributes, children],
    );
    await collect();
  }

  async function pressAndListen(key) {
    const status = () => figure.shadowRoot.querySelector('.status').textContent;
    await page.evaluate(() => figure.shadowRoot.querySelector('.status').replaceChildren());
    await page.locator('[part=canvas]').press(key);
    await page.waitForFunction(status);
    await collect();
  }

  for (const attributes of STATES) await show(attributes);
  // The last state has an ellipse, points and guides. Then each kind of cut is added, and so selected.
  for (const key of ['n', 'n', 'p', 'p', 'p', 'w', 's', 'v']) await pressAndListen(key);
  for (const attributes of LESSONS) {
    await show({ ...attributes, step: '1' });
    const next = page.getByRole('button', { name: PSEUDO['panel.next'], exact: true });
    while (await next.isEnabled()) {
      await next.dispatchEvent('click');
      await collect();
    }
  }
  await show({}, '<vesica-step>1</vesica-step><vesica-step>2</vesica-step>');
  await pressAndListen('PageDown');
  await show({ step: '10' });
  for (const key of ['x', ...Array(12).fill('Shift+ArrowLeft')]) {
    await page.locator('[part=canvas]').press(key);
    await collect();
  }

  // Symbols such as E₁, m and Pu are the same in every language.
  const untranslated = [...seen].filter((text) => /[a-z]{2}|\d\.\d/.test(text));
  assert.deepEqual(untranslated, []);
  const shown = Object.keys(ENGLISH).filter((_, index) => [...seen].join().includes(`⟦${index}⟧`));
  const sectionsOf = (keys) => [...new Set(keys.map((key) => key.split('.')[0]))];
  const unseen = sectionsOf(Object.keys(ENGLISH)).filter((it) => !sectionsOf(shown).includes(it));
  assert.deepEqual(unseen, ['lang', 'about', 'legend', 'error'], 'the states miss these sections');
});

test("the manual's examples give a page its table, and a figure its own", async (t) => {
  const [whole, own] = read('docs/words.md').match(/(?<=^```html\n).*?(?=^```)/gms);
  const requests = [];
  const page = await openFigure(t, whole + own, {
    files: FILES,
    beforeLoad: (it) => it.on('request', (request) => requests.push(request.url())),
  });
  const figures = await page.evaluate(async () => {
    const found = [];
    for (const one of document.querySelectorAll('vesica-figure')) {
      one.scrollIntoView();
      const caption = one.shadowRoot.querySelector('[part=caption]');
      while (!caption.textContent) await new Promise(requestAnimationFrame);
      found.push([caption.closest('[lang]').lang, caption.textContent.split(':')[0]]);
    }
    return found;
  });
  assert.deepEqual(figures, [
    ['de', 'Tangentenpolygon'],
    ['de', 'Löwner-Ellipse'],
    ['en', 'Tangent polygon'],
  ]);
  assert.equal(requests.filter((url) => url.endsWith('words.de.json')).length, 1);
  await assertAccessible(page).catch((error) => {
    // The examples are not a whole page, so they have no landmark or heading.
    assert.deepEqual(
      error.actual.filter((it) => !/^(landmark|page-has|region)/.test(it)),
      [],
    );
  });
});

test('a script changes the words of a live figure, and takes them back', async (t) => {
  const page = await openFigure(t, SCRIPT + tag('controls="full" m="8"'));
  const english = await page.locator('#figure').ariaSnapshot();
  await page.evaluate((words) => (figure.words = words), GERMAN);
  await page.getByRole('button', { name: 'Ellipse hinzufügen' }).waitFor();
  await frames(page);
  assert.match(await textOf(page, 'figure', 'caption'), /^Tangentenpolygon: [\d,]+\s% größer/);
  assert.deepEqual(await page.evaluate(() => figure.words), GERMAN);
  await page.evaluate(() => (figure.words = null));
  await frames(page);
  assert.equal(await page.locator('#figure').ariaSnapshot(), english);
  assert.deepEqual(await page.evaluate(() => events), []);
});

test('`lang` alone sets the numbers, and words stay text', async (t) => {
  const words = { lang: 'fr', 'method.tangent-polygon': '<img src=x> $& <b>' };
  const page = await openFigure(t, WATCH_CANVAS + SCRIPT + tag('view="0 0 0.5" controls="full"'));
  await page.evaluate((table) => (figure.words = table), words);
  await page.waitForFunction(() => painted.has('0,2'));
  assert.match(await textOf(page, 'figure', 'caption'), /^<img src=x> \$& <b>: \d+,\d+% larger/);
  assert.equal(await page.locator('#figure img, #figure b').count(), 0);
});

test('a bad table is named in the figure, which keeps the words that it had', async (t) => {
  const html = SCRIPT + tag('words="words.de.json"');
  const page = await openFigure(t, html, { files: FILES, allowErrors: [/404/] });
  const cases = [
    ['{"result.emty": ""}', 'there is no key "result.emty" in the table of words'],
    ['{"result.open": "{verfahren}"}', '"result.open" has no placeholder "{verfahren}"'],
    ['{"lang": "de_DE"}', '"lang" must be a language tag such as "de" or "pt-BR", but is "de_DE"'],
    ['{lang}', 'the table is not valid JSON'],
    ['[]', 'words must be an object of keys and texts, but is a list of 0'],
    ['missing.json', '"missing.json" gave HTTP status 404'],
  ];
  for (const [words, cause] of cases) {
    await page.evaluate((text) => ((figure.words = text), figure.ready), words);
    const message = await textOf(page, 'figure', 'error');
    assert(message.startsWith(`Das Attribut words ist fehlerhaft: ${cause}`), message);
  }
  await page.evaluate(() => (figure.words = null));
  assert.equal(await textOf(page, 'figure', 'error'), '');
});

test('no English shows while the table is on its way, and then errors follow it too', async (t) => {
  let release;
  const files = { '/words.de.json': new Promise((resolve) => (release = resolve)) };
  const html = SCRIPT + tag('words="words.de.json" m="bad"', 'Zwei Kreise');
  const page = await openPage(t, { html, files });
  await page.locator('[part=error]', { hasText: 'Bad m attribute' }).waitFor({ state: 'attached' });
  assert.equal(await page.locator('[part=canvas]').isVisible(), false);
  release(JSON.stringify(GERMAN));
  await page.getByRole('button', { name: 'Vergrößern' }).waitFor();
  assert.match(await textOf(page, 'figure', 'error'), /^Das Attribut m ist fehlerhaft: m must be/);
  assert.match(await page.locator('[part=error] [lang=en]').textContent(), /^m must be/);
});
