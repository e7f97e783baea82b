// A notebook that nbconvert and MyST-NB execute, read with no network.

import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { openPage } from '../../../www/test/support/browser.js';
import { temporaryFolder } from '../../../www/test/support/consumer.js';
import { serve } from '../../../www/test/support/server.js';
import { run } from '../../scripts/shell.js';
import { notebookOf, refuseOtherHosts, screenshotPath, toolsPython } from './environment.js';

const FILES = {
  'conf.py': 'extensions = ["myst_nb"]',
  'index.ipynb': notebookOf({
    first: 'import vesica\nvesica.Figure()',
    second: 'vesica.Figure(m=4)',
  }),
};

const COMMANDS = {
  nbconvert: ['nbconvert', '--execute', '--to=html', '--output-dir=_build', 'index.ipynb'],
  'myst-nb': ['sphinx', '-q', '.', '_build'],
};

for (const [name, command] of Object.entries(COMMANDS)) {
  test(`${name} shows each figure where no widget can load`, async (t) => {
    const cwd = temporaryFolder(t, FILES);
    run(toolsPython(), ['-m', ...command], { cwd });
    const origin = await serve(t, { folder: path.join(cwd, '_build') });
    const page = await openPage(t, {
      url: origin,
      viewport: { width: 1100, height: 1200 },
      beforeLoad: (blank) => refuseOtherHosts(blank, origin, []),
      allowErrors: [/Failed to load resource/],
    });
    await page.screenshot({ path: screenshotPath(name) });
    const pictures = page.getByRole('img', { name: /^Tangent polygon/ });
    const widths = await pictures.evaluateAll((all) => all.map((it) => it.naturalWidth));
    assert.deepEqual(widths, [640, 640]);
  });
}
