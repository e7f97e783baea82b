// Pages for tests. Chromium's are Playwright pages and Firefox's are Puppeteer pages: a test for
// both keeps to what they share, such as `mouse`, `keyboard`, `evaluate` and `screenshot`. WebKit's
// have only what webkit.js gives them.

import assert from 'node:assert/strict';
import { after } from 'node:test';
import { findBrowser, howToInstall } from '../../../tools/scripts/browsers.js';
import { serve } from './server.js';
import { ERROR_COLLECTOR, launchWebKit } from './webkit.js';

/** Long enough for a loaded machine. Only a failing test waits this long. */
const TIMEOUT_MS = 60_000;

const drivers = {
  chromium: {
    async launch(executablePath) {
      const { chromium } = await import('playwright-core');
      // Redrawing only part of a tile antialiases curves slightly differently, so a screenshot would
      // depend on which changes happened to share a frame.
      const args = ['--disable-quic', '--disable-partial-raster'];
      return chromium.launch({ executablePath, args });
    },
    async newPage(browser, options) {
      const context = await browser.newContext(options);
      return watched(context, await context.newPage());
    },
  },
  firefox: {
    async launch(executablePath) {
      const { launch } = await import('puppeteer-core');
      return launch({ browser: 'firefox', executablePath, timeout: TIMEOUT_MS });
    },
    async newPage(browser, { viewport, deviceScaleFactor }) {
      const context = await browser.createBrowserContext();
      const page = await context.newPage();
      await page.setViewport({ ...viewport, deviceScaleFactor });
      return watched(context, page);
    },
  },
  webkit: {
    prelude: ERROR_COLLECTOR,
    launch: (driverPath) => launchWebKit(driverPath, TIMEOUT_MS),
    // The one page serves every test. Each has a port, and so storage, of its own.
    newPage: ({ page }) => ({
      page,
      close: () => page.errors().finally(() => page.goto('about:blank')),
    }),
  },
};

/** The page, and a function that closes it and returns the errors that it reported. */
function watched(context, page) {
  const errors = [];
  page.setDefaultTimeout(TIMEOUT_MS);
  page.on('pageerror', (error) => errors.push(error.stack || String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  async function close() {
    // Closing aborts requests, and those errors are not the page's fault.
    const reported = [...errors];
    await context.close();
    return reported;
  }
  return { page, close };
}

const optional = (browser) => ({ browser, skip: !findBrowser(browser) && howToInstall(browser) });

/** The browsers with a full driver, and the `skip` option for their tests. */
export const browsers = [{ browser: 'chromium', skip: false }, optional('firefox')];

/** Those and WebKit. */
export const engines = [...browsers, optional('webkit')];

const running = new Map();

after(async () => {
  for (const browser of running.values()) await (await browser).close();
});

function launch(name) {
  if (!running.has(name)) {
    running.set(name, drivers[name].launch(findBrowser(name) ?? assert.fail(howToInstall(name))));
  }
  return running.get(name);
}

/**
 * Opens a page in a fresh profile for the length of test `t`. The test fails if the page throws or
 * logs an error that no pattern in `allowErrors` matches.
 *
 * The page is `html` if given, else `url`, which may be relative to dist/ (`/site/`). `folder`,
 * `files`, `headers` and `types` go to `serve`. `beforeLoad(page)` runs ahead of the navigation. Other
 * options go to Playwright's `newContext`; Firefox takes `viewport` and `deviceScaleFactor`,
 * and WebKit none.
 */
export async function openPage(t, options) {
  const { browser = 'chromium', html, url = '/', allowErrors = [], beforeLoad, ...rest } = options;
  const { folder, files, headers, types, ...settings } = rest;
  const { newPage, prelude } = drivers[browser];
  const { page, close } = await newPage(await launch(browser), {
    viewport: { width: 1000, height: 700 },
    ...settings,
  });

  const home = html === undefined ? {} : { '/index.html': withHead(html) };
  const origin = await serve(t, { folder, headers, types, prelude, files: { ...home, ...files } });
  t.after(async () => {
    const errors = await close();
    const unexpected = errors.filter((text) => !allowErrors.some((pattern) => pattern.test(text)));
    assert.deepEqual(unexpected, [], 'the page reported errors');
  });

  await beforeLoad?.(page);
  await page.goto(new URL(url, origin).href);
  return page;
}

function withHead(html) {
  if (/^\s*<!doctype/i.test(html)) return html;
  const viewport = '<meta name="viewport" content="width=device-width, initial-scale=1">';
  return `<!doctype html><html lang="en"><title>Test</title>${viewport}${html}`;
}
