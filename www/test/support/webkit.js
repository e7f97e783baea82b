// Drives WebKitGTK, which has Safari's engine, on a virtual display. It speaks only W3C WebDriver, so
// this wraps that in the part of Playwright's page that tests for every engine use.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 50;
/** WebDriver's codes for the keys that are not characters. */
const KEYS = { Control: '\uE009', PageDown: '\uE00F' };

/** WebDriver has no console log, so a page must run this first. `page.errors()` reads the list. */
export const ERROR_COLLECTOR = `<script>{
  const errors = (window.collectedErrors = []);
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  console.error = (...parts) => errors.push(parts.join(' '));
}</script>`;

/** Starts a display, the driver and the browser. The browser has one page, in a window of 1024 by 768. */
export async function launchWebKit(driverPath, timeout) {
  const children = [];
  const start = (...args) => children[children.push(spawn(...args)) - 1];
  const stop = () => children.forEach((child) => child.kill());
  try {
    const xvfb = start(
      'Xvfb',
      ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24'],
      {
        stdio: ['ignore', 'pipe', 'ignore'],
      },
    );
    await once(xvfb, 'spawn');
    const [display] = await once(xvfb.stdout, 'data', { signal: AbortSignal.timeout(timeout) });
    const port = await freePort();
    start(driverPath, ['--host=127.0.0.1', `--port=${port}`], {
      stdio: 'ignore',
      env: {
        ...process.env,
        DISPLAY: `:${String(display).trim()}`,
        GDK_BACKEND: 'x11',
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      },
    });
    const send = (...args) => request(`http://127.0.0.1:${port}`, timeout, ...args);
    await until(() => send('GET', '/status').catch(() => false), timeout, 'WebKitWebDriver');
    const options = { args: ['--automation'] };
    const { sessionId } = await send('POST', '/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
    });
    const session = `/session/${sessionId}`;
    return {
      page: pageOf((path, body) => send('POST', session + path, body), timeout),
      close: () => send('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

function pageOf(post, timeout) {
  async function evaluate(code, argument) {
    const call = typeof code === 'string' ? code : `(${code})(arguments[0])`;
    return post('/execute/sync', { script: `return ${call}`, args: [argument ?? null] });
  }
  const waitForFunction = (code, argument) => until(() => evaluate(code, argument), timeout, code);
  const act = (type, actions) => post('/actions', { actions: [{ type, id: type, actions }] });
  const key = (type) => (name) => act('key', [{ type, value: KEYS[name] ?? name }]);
  const [down, up] = [key('keyDown'), key('keyUp')];
  return {
    goto: (url) => post('/url', { url }),
    errors: () => evaluate('window.collectedErrors'),
    evaluate,
    waitForFunction,
    waitForSelector: (selector) => waitForFunction((it) => !!document.querySelector(it), selector),
    mouse: {
      move: (x, y) => act('pointer', [{ type: 'pointerMove', x: Math.round(x), y: Math.round(y) }]),
      down: () => act('pointer', [{ type: 'pointerDown', button: 0 }]),
      up: () => act('pointer', [{ type: 'pointerUp', button: 0 }]),
    },
    keyboard: { down, up, press: (name) => down(name).then(() => up(name)) },
  };
}

async function request(origin, timeout, method, path, body) {
  const signal = AbortSignal.timeout(timeout);
  const response = await fetch(origin + path, { method, body: JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit, at ${path}: ${value.error}: ${value.message}`);
  return value;
}

async function until(condition, timeout, subject) {
  const end = performance.now() + timeout;
  while (!(await condition())) {
    if (performance.now() > end) throw new Error(`Waited ${timeout} ms for ${subject}`);
    await sleep(POLL_MS);
  }
}

/** The driver cannot pick a port and report it. */
async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
