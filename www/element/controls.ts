// Builds the controls that the attributes `controls` and `page` ask for.

import { CONTROLS, type ControlsName, readChoice, readPage, textOf } from './attributes.js';
import { Panel } from './panel.js';
import type { ErrorReporter } from './errors.js';
import type { Store } from './store.js';
import { createLink, createToolbar } from './toolbar.js';

export type Controls = { toolbar?: HTMLElement; panel?: Panel };

/** `fire` sends an event from the figure. */
export function createControls(
  figure: HTMLElement & { controls: ControlsName; reset(): void },
  store: Store,
  errors: ErrorReporter,
  fire: (type: 'input' | 'change') => void,
): Controls {
  const page = textOf(figure, 'page');
  let link: HTMLElement | undefined;
  errors.attempt('controls', () => readChoice('controls', CONTROLS, textOf(figure, 'controls')));
  errors.attempt('page', () => {
    if (page) link = createLink(readPage(page, figure.baseURI), store, errors);
  });
  store.dispatch(
    { setGuidance: figure.controls === 'full' ? 'buttons' : 'caption' },
    { quiet: true },
  );
  if (figure.controls === 'none') return {};

  function reset(): void {
    figure.reset();
    fire('input');
    fire('change');
  }
  return {
    toolbar: createToolbar(store, reset, link),
    panel: figure.controls === 'full' ? new Panel(store, errors, fire) : undefined,
  };
}
