// The bound as code, in the Export dialog.

import { html, nothing } from 'lit';
import { ellipseToCode } from '../../lib/export.js';
import { figureTools, store } from '../figure.js';
import { methodFacts } from '../../lib/methods.js';
import { notation, setNotation } from '../notation.js';
import { notice } from '../common/notice.js';
import { probabilityNote } from '../common/probability.js';
import { TextField, readConfidence } from '../common/text-field.js';
import { Form, codeBox, copyButton } from '../common/form.js';

type Choices = {
  form: Parameters<typeof ellipseToCode>[1];
  language: Parameters<typeof ellipseToCode>[2];
};

const chosen: Choices = { form: 'image', language: 'numpy' };

export class BoundForm extends Form<Choices> {
  /** It starts with the form that the page shows, if code can have that form. */
  protected readonly chosen = Object.assign(
    chosen,
    notation.form === 'radii' ? {} : { form: notation.form },
  );

  readonly #confidence = new TextField(this, 'export-confidence', (text) =>
    setNotation({ confidence: readConfidence(text) }),
  );

  protected override render() {
    return html`<section class="stack">
      <h3 class="heading">The bound</h3>
      ${this.#body()}
    </section>`;
  }

  #body() {
    const result = store.result();
    if (result?.status !== 'bounded') {
      return notice('info', `There is no bound to copy. ${store.snapshot.summary}`);
    }
    const code = ellipseToCode(result.ellipse, chosen.form, chosen.language, notation.confidence);
    return html`
      <p>${source()}</p>
      <div class="dialog-options">
        ${this.choice('form', 'Form', [
          ['covariance', 'Covariance'],
          ['image', html`Square root <var>P</var>`],
          ['norm', html`<var>B</var>, <var>d</var>`],
          ['quadratic', html`<var>A</var>, <var>b</var>, <var>c</var>`],
        ])}
        ${this.choice('language', 'Language', [
          ['numpy', 'NumPy'],
          ['matlab', 'MATLAB'],
          ['latex', 'LaTeX'],
        ])}
      </div>
      ${chosen.form === 'covariance' ? this.#covariance() : nothing}
      ${codeBox('The bound as code', code, 7)}
      <div class="row">${copyButton('Copy code', () => code)}</div>
    `;
  }

  #covariance() {
    return html`
      <label class="row"
        >Confidence level ${this.#confidence.input(String(notation.confidence))}</label
      >
      ${this.#confidence.error()} ${probabilityNote(store.snapshot, notation.confidence)}
    `;
  }
}

/** Which bound is on show: "Tangent polygon with m = 8, as in step 8." */
function source() {
  const { shownMethod, m, step, substep } = store.snapshot;
  const { title, usesM } = methodFacts(shownMethod);
  const points = usesM ? html` with <var>m</var> = ${m}` : '';
  const round = figureTools.lessonFacts()?.substep === 'round' ? `round ${substep} of ` : '';
  return html`${title}${points}${step ? `, as in ${round}step ${step}` : ''}.`;
}

customElements.define('export-bound', BoundForm);
