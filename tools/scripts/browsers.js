// Finds the browsers that the tests drive, and installs missing ones if it can.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import path from 'node:path';
import { isDebian } from './debian.js';
import { Failure, succeeds, tool } from './shell.js';

const BROWSERS = {
  chromium: {
    setting: 'VESICA_CHROMIUM',
    debian: ['chromium'],
    commands: [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'microsoft-edge',
    ],
    macos: [
      'Google Chrome.app/Contents/MacOS/Google Chrome',
      'Chromium.app/Contents/MacOS/Chromium',
      'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ],
    windows: [
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ],
    elsewhere: 'run "npx playwright-core install --with-deps chromium"',
  },
  firefox: {
    setting: 'VESICA_FIREFOX',
    debian: ['firefox-esr'],
    commands: ['firefox', 'firefox-esr'],
    macos: ['Firefox.app/Contents/MacOS/firefox'],
    windows: ['Mozilla Firefox/firefox.exe'],
    elsewhere: 'install it from https://www.firefox.com',
  },
  // The program is WebKitGTK's driver, which knows where its browser is.
  webkit: {
    setting: 'VESICA_WEBKIT',
    debian: ['webkit2gtk-driver', 'xvfb'],
    commands: ['WebKitWebDriver'],
    macos: [],
    windows: [],
    elsewhere: "on Linux, install WebKitGTK's WebKitWebDriver and Xvfb",
  },
};

/** @typedef {keyof typeof BROWSERS} Name */

/**
 * The browser's program, if there is one.
 * @param {Name} name
 */
export function findBrowser(name) {
  const { setting, commands, macos, windows } = BROWSERS[name];
  const { env } = process;
  const chosen = env[setting];
  if (chosen && !existsSync(chosen)) throw new Failure(`${setting} names no file: ${chosen}`);
  const onPath = env.PATH?.split(path.delimiter) ?? [];
  // WebKitGTK cannot run without a display.
  if (name === 'webkit' && !within(onPath, ['Xvfb']).some(existsSync)) return undefined;
  const candidates = [
    ...within(onPath, commands),
    ...within(['/Applications', path.join(homedir(), 'Applications')], macos),
    ...within([env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA], windows),
  ];
  const found = chosen || candidates.find((file) => existsSync(file));
  return found ?? (name === 'chromium' ? playwrightChromium() : undefined);
}

/**
 * Installs the browser if it is missing, and returns whether it is there.
 * @param {Name} name
 */
export function installBrowser(name) {
  if (findBrowser(name)) return true;
  /** @type {import('./shell.js').Options} */
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  if (isDebian && process.getuid?.() === 0) {
    succeeds('apt-get', ['update'], options);
    succeeds(
      'apt-get',
      ['install', '--yes', '--no-install-recommends', ...BROWSERS[name].debian],
      options,
    );
  }
  if (name === 'chromium' && !findBrowser(name)) {
    succeeds(
      ...tool('playwright-core', 'playwright-core', ['install', '--no-shell', name]),
      options,
    );
  }
  return findBrowser(name) !== undefined;
}

/** @param {Name} name */
export function howToInstall(name) {
  const { setting, debian, elsewhere } = BROWSERS[name];
  return (
    `No ${name} was found. On Debian, run "sudo apt-get install ${debian.join(' ')}"; ` +
    `elsewhere, ${elsewhere}. Or set ${setting} to its program.`
  );
}

/**
 * @param {(string | undefined)[]} folders
 * @param {string[]} files
 */
function within(folders, files) {
  return files.flatMap((file) => folders.flatMap((at) => (at ? [path.join(at, file)] : [])));
}

/** The Chromium that Playwright downloads into the user's cache. */
function playwrightChromium() {
  /** @type {string} */
  const file = createRequire(import.meta.url)('playwright-core').chromium.executablePath();
  return existsSync(file) ? file : undefined;
}
