// The widget in a real JupyterLab, with a real kernel.

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { openPage } from '../../../www/test/support/browser.js';
import { temporaryFolder } from '../../../www/test/support/consumer.js';
import { assertDrags, press } from '../../../www/test/support/figure.js';
import { notebookOf, refuseOtherHosts, screenshotPath, toolsPython } from './environment.js';

const CELLS = {
  show: `import vesica
figure = vesica.Figure([[-0.5, 0, 1, 1, 0], [0.5, 0, 1, 1, 0]], method="optimal", controls="full")
figure`,
  read: 'print(f"{figure.ellipses[0].cx:.9f} {figure.result.area:.6f}")',
  set: `figure.ellipses = [vesica.Ellipse(0, 0, 2, 1, 20, "<b>Radar</b>"), [0.5, 0, 1, 1.5]]
figure.cuts = [vesica.Cut("strip", 0, 0, 10, width=1)]`,
  count: 'print(len(figure.ellipses), figure.method)',
  single: 'figure.ellipses = [[0, 0, 2, 1]]',
  gaps: 'print(len(figure.scene.to_dict().get("gaps", ())))',
};

test('a drag reaches the kernel, and the kernel redraws the figure', async (t) => {
  const { origin, token } = await startServer(t);
  const requests = [];
  const page = await openPage(t, {
    url: `${origin}/lab/tree/figure.ipynb?token=${token}`,
    viewport: { width: 1300, height: 1200 },
    beforeLoad: (blank) => refuseOtherHosts(blank, origin, requests),
  });
  await page.getByText(/\| Idle/).waitFor();

  await runCell(page, 'show');
  await page.locator('vesica-figure [part=canvas]').hover();
  await page.evaluate(() => (window.figure = document.querySelector('vesica-figure')).ready);
  await assertDrags(page);
  assert.equal(await page.locator('.jp-OutputArea img').count(), 1);
  assert(await page.locator('.jp-OutputArea img').isHidden(), 'the static picture is hidden');
  const shown = await page.evaluate(() => ({ ...figure.ellipses[0], area: figure.result.area }));
  await assertPrints(page, 'read', `${shown.cx.toFixed(9)} ${shown.area.toFixed(6)}`);

  await press(page.locator('vesica-figure'), 'Reset');
  await assertPrints(page, 'read', '-0.500000000 1.360350');

  await runCell(page, 'set');
  await page.waitForFunction(() => figure.cuts.length === 1);
  assert.equal(await page.evaluate(() => figure.ellipses[0].label), '<b>Radar</b>');
  await page.screenshot({ path: screenshotPath('jupyterlab') });

  // In JupyterLab, A is also the key that adds a cell.
  await page.locator('vesica-figure [part=canvas]').press('a');
  await page.locator('vesica-figure select').first().selectOption('expanded');
  await assertPrints(page, 'count', '3 expanded');

  // Deleting the first ellipse leaves a gap, which a new list from Python closes.
  await page.locator('vesica-figure [part=canvas]').press('Escape');
  for (const key of ['n', 'Delete']) await page.keyboard.press(key);
  await assertPrints(page, 'gaps', '1');
  await runCell(page, 'single');
  await assertPrints(page, 'gaps', '0');
  assert.equal(await page.locator('.jp-Cell').count(), Object.keys(CELLS).length);
  assert.equal(await page.locator('vesica-figure [part=error]:visible').count(), 0);
  assert.deepEqual(requests, []);
});

/** Serves the notebook on a free port of 127.0.0.1, with none of the user's own settings. */
async function startServer(t) {
  const cwd = temporaryFolder(t, { 'figure.ipynb': notebookOf(CELLS) });
  const [python, token] = [toolsPython(), randomUUID()];
  const flags = [
    '--no-browser',
    '--ip=127.0.0.1',
    '--port=0',
    ...(process.getuid?.() === 0 ? ['--allow-root'] : []),
    // These three would have the server itself ask other hosts.
    '--LabApp.news_url=None',
    '--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate',
    '--LabApp.extension_manager=readonly',
  ];
  const server = spawn(python, ['-m', 'jupyterlab', ...flags], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {
      ...process.env,
      JUPYTER_TOKEN: token,
      JUPYTER_CONFIG_DIR: path.join(cwd, 'config'),
      JUPYTER_DATA_DIR: path.join(cwd, 'data'),
      IPYTHONDIR: path.join(cwd, 'ipython'),
    },
  });
  const exited = once(server, 'exit');
  t.after(() => server.kill() && exited);

  const log = [];
  for await (const line of createInterface(server.stderr)) {
    const origin = line.match(/http:\/\/127\.0\.0\.1:[1-9]\d*/)?.[0];
    if (origin) return { origin, token };
    log.push(line);
  }
  assert.fail(`JupyterLab stopped:\n${log.join('\n')}`);
}

async function runCell(page, id) {
  const cell = page.locator('.jp-Cell').nth(Object.keys(CELLS).indexOf(id));
  await cell.locator('.cm-content').click();
  await page.keyboard.press('Control+Enter');
  return cell;
}

/**
 * A widget holds back its last change until the kernel has handled the one before, so a cell may
 * overtake it. The cell is therefore run again until it agrees.
 */
async function assertPrints(page, id, expected) {
  const ATTEMPTS = 20;
  let printed;
  for (let attempt = 0; attempt < ATTEMPTS && printed !== expected; attempt++) {
    const cell = await runCell(page, id);
    await page.waitForTimeout(500);
    printed = (await cell.locator('.jp-OutputArea-output').innerText()).trim();
  }
  assert.equal(printed, expected);
}
