// The entry of `vesica.js`. It defines <vesica-figure>, and offers the compute functions in the global
// `Vesica`, since a classic script has no exports.

import { sum, transform } from '../lib/calculus.js';
import { bound, enclose, fewestOutliers, intersect } from '../lib/compute.js';
import { covarianceIntersection, toCovariance } from '../lib/covariance.js';
import { polygon, strip, wedge } from '../lib/half-planes.js';
import { init } from '../lib/wasm.js';
import { VesicaFigure } from './element.js';
// oxlint-disable-next-line import/no-unassigned-import -- It defines the element.
import './index.js';

// A second copy of the script must leave the first one's functions, whose wasm the figures start.
if (!Object.hasOwn(globalThis, 'Vesica')) {
  Object.assign(globalThis, {
    Vesica: {
      bound,
      covarianceIntersection,
      enclose,
      fewestOutliers,
      init,
      intersect,
      polygon,
      strip,
      sum,
      toCovariance,
      transform,
      wedge,
    },
  });
  // Figures that the npm package defined start its wasm, and not this script's.
  if (globalThis.customElements?.get('vesica-figure') !== VesicaFigure) init().catch(console.error);
}
