// The entry of dist/vesica-demos.js. It defines <vesica-demo>, unless that is done already.

import { VesicaDemo } from './element.js';

if (!customElements.get('vesica-demo')) customElements.define('vesica-demo', VesicaDemo);
