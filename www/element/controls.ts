// Builds the controls that the attributes `controls` and `page` ask for, and switches off what `hide` names.

import { type Attributes, readNames, readPage, textOf } from './attributes.js';
import { COMPACT, type Hideable, HIDEABLE, readControls } from './control-names.js';
import { Panel } from './panel.js';
import type { ErrorReporter } from './errors.js';
import type { Controls, Shadow } from './shadow.js';
import type { Store } from './store.js';
import { createLink, createToolbar } from './toolbar.js';

/** `fire` sends an event from the figure. */
export function createControls(
  figure: HTMLElement & { reset(): void },
  attributes: Attributes,
  store: Store,
  errors: ErrorReporter,
  fire: (type: 'input' | 'change') => void,
): Controls {
  const page = textOf(figure, 'page');
  let wanted = COMPACT;
  let link: HTMLElement | undefined;
  errors.attempt('controls', () => (wanted = readControls(textOf(attributes, 'controls'))));
  errors.attempt('page', () => {
    if (page) link = createLink(readPage(page, figure.baseURI), store, errors);
  });
  store.dispatch(
    { setGuidance: wanted.includes('lesson') ? 'buttons' : 'caption' },
    { quiet: true },
  );
  if (!wanted.length) return {};

  function reset(): void {
    figure.reset();
    fire('input');
    fire('change');
  }
  const hasPanel = wanted.some((name) => !COMPACT.includes(name));
  return {
    toolbar: createToolbar(wanted, store, reset, link),
    panel: hasPanel ? new Panel(wanted, store, errors, fire) : undefined,
  };
}

export function applyHide(
  text: string | null,
  store: Store,
  shadow: Shadow,
  errors: ErrorReporter,
): void {
  let hidden: Hideable[] = [];
  errors.attempt('hide', () => (hidden = readNames('hide', HIDEABLE, text)));
  shadow.showResult(!hidden.includes('result'));
  store.dispatch({ setInset: !hidden.includes('inset') }, { quiet: true });
}
