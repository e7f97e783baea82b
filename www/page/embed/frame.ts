// embed.html: one figure that fills an iframe, set by the fragment of its address. It stores nothing.

import '../../element/index.js';

/** The parts of the fragment that are attributes of the same name. */
const PASSED_ON = ['scene', 'controls', 'hide', 'readonly', 'theme'];

function show(): void {
  const parts = new URLSearchParams(location.hash.slice(1));
  const figure = document.createElement('vesica-figure');
  figure.setAttribute('page', './');
  for (const [name, value] of parts) if (PASSED_ON.includes(name)) figure.setAttribute(name, value);
  document.querySelector('main')!.replaceChildren(figure);
}

show();
addEventListener('hashchange', show);
