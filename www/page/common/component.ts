import { LitElement } from 'lit';

/** A Lit element with no shadow root, so that the page's styles and label ids reach into it. */
export class Component extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
