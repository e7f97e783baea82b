// Style sheets are adopted, not inline, so that a strict content security policy allows them.

/**
 * Returns a function that gives a shadow root these styles. Call it whenever the root enters a
 * document, since a sheet cannot be shared between documents.
 */
export function styleAdopter(css: string): (root: ShadowRoot) => void {
  const sheets = new WeakMap<Document, CSSStyleSheet>();
  return (root) => {
    const owner = root.ownerDocument;
    let sheet = sheets.get(owner);
    if (!sheet && owner.defaultView) {
      sheets.set(owner, (sheet = new owner.defaultView.CSSStyleSheet()));
      sheet.replaceSync(css);
    }
    if (sheet && !root.adoptedStyleSheets.length) root.adoptedStyleSheets = [sheet];
  };
}
