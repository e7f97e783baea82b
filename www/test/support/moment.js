// What the page shows, and the link to that.

import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';

/** A page that has not come to show a moment by then never will. */
const TIMEOUT_MS = 30_000;

/** The address's fragment, with its `#`, as someone who goes to copy it finds it. */
export function linkOf(page) {
  return page.evaluate(() => {
    dispatchEvent(new Event('blur'));
    return location.hash;
  });
}

/** The open tab, its text and its picture, once they hold still. */
export async function screenOf(page) {
  for (let last; ;) {
    const screen = await look(page);
    if (isDeepStrictEqual(screen, last)) return screen;
    last = screen;
  }
}

/** Waits until the page shows `expected`, which `screenOf` gave. */
export async function assertShows(page, expected, message) {
  const deadline = Date.now() + TIMEOUT_MS;
  let actual;
  do actual = await screenOf(page);
  while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline);
  assert.deepEqual(actual.text, expected.text, message);
  assert(actual.picture === expected.picture, `${message} shows another picture`);
}

async function look(page) {
  await page.waitForFunction(() => {
    const content = document.querySelector('#tab-content');
    return content?.querySelector('button') && !content.querySelector('[aria-busy=true]');
  });
  return page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const panel = document.querySelector('#tab-content');
    const stage =
      document.querySelector('.demo-stage') ?? document.querySelector('vesica-figure').shadowRoot;
    const copy = new DOMParser().parseFromString(panel.innerHTML, 'text/html').body;
    // What a screen reader was last told, and measured times, differ from visit to visit.
    for (const it of copy.querySelectorAll('[role=status], td[aria-busy]')) it.remove();
    const controls = [...panel.querySelectorAll('input, select, details')];
    return {
      text: {
        tab: panel.getAttribute('aria-labelledby'),
        caption: stage.querySelector('[part=caption]').textContent,
        panel: copy.textContent.replace(/\s+/g, ' '),
        controls: controls.map((it) => [it.value, it.checked, it.open].join()),
      },
      picture: stage.querySelector('canvas').toDataURL(),
    };
  });
}
