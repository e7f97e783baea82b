// The script of one drag frame among 20 ellipses, beside JSXGraph's.

import { openElement, openFigure, openSite, withChromium } from '../browser/chromium.js';
import { prepareDrag } from '../browser/figure.js';
import { drag, timeDrag } from '../browser/mouse.js';
import { SAMPLE_EVERY, warmUpDrag } from '../browser/warm-up.js';
import { installJsxgraph } from '../peers/install.js';
import { drawBoard } from '../peers/jsxgraph.js';
import { loadPackage } from '../product.js';
import { agreement, peerRow } from '../report.js';
import { scenes } from '../scenes.js';
import { median } from '../timing.js';

const SEEDS = 5;
const FRAMES = 60;
/** The sides of a 128-gon cut up to 0.001 into these ellipses, and a region may be 0.2 across. */
const TOLERANCE = 2e-2;

export function measure() {
  const { script, versions } = installJsxgraph();
  return withChromium(async (browser) => {
    const { intersect } = await loadPackage();
    const figure = await openFigure(browser);
    const site = await openSite(browser);
    const peer = await openElement(browser, 'div');
    await peer.addScriptTag({ path: script });

    /** @type {Record<'figure' | 'site' | 'peer', number[]>} */
    const laps = { figure: [], site: [], peer: [] };
    /** @type {{ ours: number, theirs: number }[]} */
    const areas = [];
    for (const scene of scenes('random', 20, SEEDS)) {
      const plan = await prepareDrag(figure, scene, FRAMES);
      const seen = await warmUpDrag(figure, scene, plan);
      laps.figure.push((await timeDrag(browser, figure, plan.path)).script);

      const board = await peer.evaluateHandle(drawBoard, { scene, plan });
      await drag(peer, plan.path, async (frame) => {
        if (frame % SAMPLE_EVERY) return;
        const theirs = await board.evaluate(({ area }) => area());
        areas.push({ ours: intersect(seen[frame / SAMPLE_EVERY - 1]).area, theirs });
      });
      laps.peer.push((await timeDrag(browser, peer, plan.path)).script);
      await board.evaluate(({ free }) => free());

      const sitePlan = await prepareDrag(site, scene, FRAMES);
      await warmUpDrag(site, scene, sitePlan);
      laps.site.push((await timeDrag(browser, site, sitePlan.path)).script);
    }

    /** @type {(where: string, ours: number[]) => import('../report.js').Row} */
    const row = (where, ours) =>
      peerRow(
        `Script of a drag frame, M = 20, ${where}`,
        { ours: median(ours), peer: 'JSXGraph', theirs: median(laps.peer) },
        5,
      );
    return {
      rows: [row('`<vesica-figure>`', laps.figure), row('the page', laps.site)],
      checks: [agreement('JSXGraph, during the drag', areas, TOLERANCE)],
      versions,
    };
  });
}
