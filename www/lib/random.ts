// Seeded scenes for the gallery and the experiment, as five numbers an ellipse: cx, cy, rx, ry, angle.

export { randomEllipses } from './generated/vesica.js';
