// The bound or the inputs as code, in the Export dialog.

import { html, nothing } from 'lit';
import { type Language, ellipseToCode, sceneToCode } from '../../lib/export.js';
import type { Form as MatrixForm } from '../../lib/forms.js';
import { figureTools, store } from '../figure.js';
import { methodFacts } from '../../lib/methods.js';
import { notation, setNotation } from '../notation.js';
import { notice } from '../common/notice.js';
import { formatCount } from '../common/numbers.js';
import { probabilityNote } from '../common/probability.js';
import { TextField, readConfidence } from '../common/text-field.js';
import { Form, codeBox, copyButton, countOf, countOfCuts } from '../common/form.js';
import { radioGroup } from '../../ui/controls.js';

type Choices = { subject: 'bound' | 'inputs'; form: MatrixForm; language: Language };

/** More ellipses than this belong in a table, and would slow the dialog. */
const MAX_INPUTS = 1000;

const SUBJECTS: [Choices['subject'], string][] = [
  ['bound', 'The bound'],
  ['inputs', 'The inputs'],
];

const chosen: Choices = { subject: 'bound', form: 'image', language: 'numpy' };

export class CodeForm extends Form<Choices> {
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
      <h3 class="heading">Code</h3>
      ${radioGroup('Code for', SUBJECTS, chosen.subject, (subject) => {
        chosen.subject = subject;
        this.requestUpdate();
      })}
      ${chosen.subject === 'bound' ? this.#bound() : this.#inputs()}
    </section>`;
  }

  #bound() {
    const result = store.result();
    if (result?.status !== 'bounded') {
      return notice('info', `There is no bound to copy. ${store.snapshot.summary}`);
    }
    const code = ellipseToCode(result.ellipse, chosen.form, chosen.language, notation.confidence);
    return this.#code(source(), code);
  }

  #inputs() {
    const { count, cutCount } = store.snapshot;
    if (count === 0) return notice('info', 'There are no ellipses to copy.');
    if (count > MAX_INPUTS) {
      const limit = formatCount(MAX_INPUTS);
      return notice('info', `Code is written for up to ${limit} ellipses. Save these as CSV.`);
    }
    const scene = {
      ellipses: store.field('ellipses'),
      cuts: store.field('cuts'),
      guides: store.field('guides'),
    };
    const code = sceneToCode(scene, chosen.form, chosen.language, notation.confidence);
    const cuts = cutCount > 0 ? `, and ${countOfCuts(cutCount)} as half-planes` : '';
    return this.#code(`${countOf(count)}${cuts}.`, code);
  }

  #code(description: unknown, code: string) {
    return html`
      <p>${description}</p>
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
      ${codeBox(`The ${chosen.subject} as code`, code, 7)}
      <div class="row">${copyButton('Copy code', () => code)}</div>
    `;
  }

  #covariance() {
    return html`
      <label class="row"
        >Confidence level ${this.#confidence.input(String(notation.confidence))}</label
      >
      ${this.#confidence.error()}
      ${chosen.subject === 'bound' ? probabilityNote(store.snapshot, notation.confidence) : nothing}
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

customElements.define('export-code', CodeForm);
