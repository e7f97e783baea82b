// What an author adds to explain a figure: guides, and names for the region and the bound.

import { html } from 'lit';
import { kindNamed } from '../../element/kinds.js';
import { type Name, serialize } from '../../lib/scene.js';
import { pathIcon } from '../../ui/icons.js';
import { TextField } from '../common/text-field.js';
import { FigureView, type Snapshot, attempt, store } from '../figure.js';

const GUIDES = { guide: 'guide ellipse', path: 'path' };
const NAME_FIELDS = [
  { subject: 'region', form: 'label', title: 'Region’s name' },
  { subject: 'region', form: 'tex', title: 'Region’s TeX', placeholder: 'e.g. \\mathcal{R}' },
  { subject: 'bound', form: 'label', title: 'Bound’s name' },
  { subject: 'bound', form: 'tex', title: 'Bound’s TeX', placeholder: 'e.g. \\mathcal{E}^+' },
] as { subject: 'region' | 'bound'; form: keyof Name; title: string; placeholder?: string }[];

export class Annotations extends FigureView {
  readonly #inputs = NAME_FIELDS.map(
    ({ subject, form }) =>
      new TextField(this, `${subject}-${form}`, (text) => {
        const names = store.field('names');
        names[subject] = { ...names[subject], [form]: text };
        store.dispatch({ setNames: serialize({ ellipses: [], names }) });
      }),
  );

  protected override watch({ busy, revision }: Snapshot) {
    return [busy || revision];
  }

  protected override render() {
    const names = store.field('names');
    return html`
      <p class="muted">A guide is drawn and labelled, and does not change the region.</p>
      <div class="add-cuts" role="group" aria-label="Add guides">
        ${Object.entries(GUIDES).map(
          ([kind, title]) =>
            html`<button
              class="button quiet"
              aria-label="Add a ${title}"
              @click=${() => attempt({ add: kind })}
            >
              ${pathIcon(kindNamed(kind).icon)}<span>${title}</span>
            </button>`,
        )}
      </div>
      <div class="result-names">
        ${NAME_FIELDS.map(
          ({ subject, form, title, placeholder }, index) =>
            html`<label class="field">
              <span>${title}</span
              >${this.#inputs[index].input(names[subject]?.[form] ?? '', { placeholder })}
            </label>`,
        )}
      </div>
      ${this.#inputs.map((input) => input.error())}
    `;
  }
}

customElements.define('page-annotations', Annotations);
