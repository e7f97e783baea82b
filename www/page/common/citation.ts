import { html } from 'lit';

/** The paper that Vesica implements. */
export function citation() {
  // prettier-ignore
  return html`S. Yousefi, X.-W. Chang, H. Wymeersch, B. Champagne and G. Toussaint, <cite>A Novel Approach for Ellipsoidal Outer-Approximation of the Intersection Region of Ellipses in the Plane</cite>`;
}
