// The style sheet of <vesica-demo>: the page's own, fitted to a shadow tree on another site.

import base from '../page/styles/base.css?inline';
import controls from '../page/styles/controls.css?inline';
import demo from './demo.css?inline';
import element from './element.css?inline';

const PIXELS_PER_REM = 16;

/** The frame stands in for the page's root, and lengths are fixed, since many sites rescale the rem. */
export const css = (base + controls + demo + element)
  .replaceAll(':root', '.frame')
  .replace(/([\d.]+)rem\b/g, (_, rems: string) => `${Number(rems) * PIXELS_PER_REM}px`);
