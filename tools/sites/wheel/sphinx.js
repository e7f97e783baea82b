// The directive's examples in docs/python.md, built to HTML and to PDF.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { openPage } from '../../../www/test/support/browser.js';
import { temporaryFolder } from '../../../www/test/support/consumer.js';
import { assertDrags } from '../../../www/test/support/figure.js';
import { serve } from '../../../www/test/support/server.js';
import { fromRoot, output, run, succeeds } from '../../scripts/shell.js';
import { refuseOtherHosts, screenshotPath, toolsPython } from './environment.js';

const manual = readFileSync(fromRoot('docs/python.md'), 'utf8').replaceAll('\r\n', '\n');

const HOSTILE = String.raw`</figure><script>throw(1)</script> & \input{x} $a_b^c %#~}`;

const FILES = {
  'conf.py': `project = "Ellipses"
extensions = ["vesica.sphinx", "myst_parser"]
numfig = True
html_theme = "furo"
suppress_warnings = ["vesica.character"]
latex_elements = {"extraclassoptions": "openany,oneside"}`,
  'index.rst': `Figures\n=======\n\n.. toctree::\n\n   lens\n   sensors\n`,
  'lens.rst': `A lens\n======\n\n${manual.match(/^```rst\n(.*?)^```/ms)[1]}`,
  'sensors.md': `# Sensors\n\n${manual.match(/^````markdown\n(.*?)^````/ms)[1]}
\`\`\`{vesica} hostile.json
:view: region
\`\`\``,
  'sensors.csv': 'x,y,var_x,var_y,cov_xy,label\n0,0,1,0.5,0.6,Radar\n0.8,0,0.3,0.9,-0.3,Sonar',
  'hostile.json': JSON.stringify({
    version: 2,
    ellipses: [{ cx: 0, cy: 0, rx: 2, ry: 1, label: String.raw`<i>\end{x}%雷` }],
    caption: HOSTILE,
  }),
};

function build(t, builder) {
  const cwd = temporaryFolder(t, FILES);
  run(toolsPython(), ['-m', 'sphinx', '-q', '-W', '-b', builder, '.', '_build'], { cwd });
  return path.join(cwd, '_build');
}

test('HTML has a live figure, and a picture of its size where scripts are off', async (t) => {
  const origin = await serve(t, { folder: build(t, 'html') });
  const requests = [];
  const open = (name, javaScriptEnabled) =>
    openPage(t, {
      url: `${origin}/${name}.html`,
      viewport: { width: 1400, height: 1200 },
      javaScriptEnabled,
      beforeLoad: (blank) => refuseOtherHosts(blank, origin, requests),
    });

  for (const name of ['lens', 'sensors']) {
    const [still, live] = [await open(name, false), await open(name, true)];
    await live.evaluate(() => (window.figure = document.querySelector('vesica-figure')).ready);
    await still.screenshot({ path: screenshotPath(`sphinx-${name}-static`) });
    await live.screenshot({ path: screenshotPath(`sphinx-${name}-live`) });

    const picture = await still.locator('.vesica-static svg').first().boundingBox();
    const canvas = await live.locator('[part=canvas]').first().boundingBox();
    assert(Math.abs(picture.height - canvas.height) < 3, 'the picture keeps its height');
    assert.equal(await live.locator('.vesica-static:visible, [part=error]:visible').count(), 0);
    await assertDrags(live);
    if (name === 'lens') await live.getByRole('link', { name: 'Fig. 1' }).click();
    else assert.equal(await live.locator('.caption-text').last().innerText(), HOSTILE);
  }
  assert.deepEqual(requests, []);
});

const hasTex =
  ['tikz', 'fncychap', 'tabulary', 'tgtermes'].every((it) =>
    succeeds('kpsewhich', [`${it}.sty`]),
  ) && succeeds('pdftotext', ['-v']);
const skip =
  !hasTex &&
  'This needs TeX Live and poppler. On Debian, install texlive-latex-extra, ' +
    'texlive-fonts-recommended, tex-gyre and poppler-utils.';

test('the PDF has numbered vector figures', { skip }, (t) => {
  const cwd = build(t, 'latex');
  // The second pass fills in the references.
  for (let pass = 0; pass < 2; pass++) {
    output('pdflatex', ['-interaction=batchmode', '-halt-on-error', 'ellipses.tex'], { cwd });
  }
  const pages = screenshotPath('sphinx-pdf').replace(/\.png$/, '');
  run('pdftoppm', ['-png', '-r', '70', '-f', '3', 'ellipses.pdf', pages], { cwd });

  const text = output('pdftotext', ['ellipses.pdf', '-'], { cwd });
  for (const words of ['Fig. 1.1 shows', 'Fig. 1.1: Two circles', 'Radar', String.raw`\input{x}`]) {
    assert(text.includes(words), `"${words}" is not in:\n${text}`);
  }
  const images = output('pdfimages', ['-list', 'ellipses.pdf'], { cwd });
  assert.equal(images.split('\n').length, 2, 'the list of raster images is only its header');
});
