// The Embed dialog.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { EXERCISE_STEP } from '../../element/attempt.js';
import type { Control } from '../../element/control-names.js';
import { create } from '../../element/dom.js';
import { MAX_CAPTION } from '../../lib/picture-options.js';
import { type Scene, linkFromJSON, serialize } from '../../lib/scene.js';
import { attempt, figureTools, store } from '../figure.js';
import { openDialog } from '../common/dialog.js';
import { download } from '../common/download.js';
import { notice } from '../common/notice.js';
import { Form, codeBox, copyButton, saveButton } from '../common/form.js';
import { MAX_LINK, isLocal } from '../storage/address.js';
import { withScript } from './script.js';
import {
  type Attributes,
  type Look,
  type Tag,
  iframe,
  lookAttributes,
  standalone,
  tag,
} from './snippets.js';

type Choices = Look & { kind: 'tag' | 'iframe' | 'file' };

const chosen: Choices = {
  kind: 'tag',
  controls: 'compact',
  custom: 'reset',
  shown: 'result inset',
  access: 'edit',
  theme: 'auto',
};

export function openEmbed(): void {
  openDialog('Embed', new EmbedForm(), { wide: true });
}

class EmbedForm extends Form<Choices> {
  readonly #scene = JSON.parse(figureTools.shownScene()) as Scene;
  readonly #sceneAttributes = figureTools.shownAttributes();
  readonly #summary = store.snapshot.summary;
  readonly #sceneId = store.snapshot.sceneId;

  #previewed?: { choices: string; figure: HTMLElement };
  /** As it is typed. The scene gets it as one undo step, when the field or the dialog is left. */
  #caption = store.snapshot.caption;

  protected readonly chosen = chosen;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#saveCaption();
  }

  protected override render() {
    const body = { tag: this.#tag, iframe: this.#iframe, file: this.#file }[chosen.kind].call(this);
    return html`<div class="dialog-columns">
      <section class="stack">
        <h3 class="heading">Preview</h3>
        <div class="dialog-preview">${this.#preview()}</div>
        ${this.#captionField()}
      </section>
      <section class="stack">
        <h3 class="heading">Figure</h3>
        ${this.choice('controls', 'Controls', [
          ['none', 'None'],
          ['compact', 'Compact'],
          ['full', 'Full'],
          ['custom', 'Custom'],
        ])}
        ${chosen.controls === 'custom' ? this.#checks('custom', 'Custom controls', this.#controlNames()) : nothing}
        ${this.#checks('shown', 'Show', { result: 'State the result', inset: 'Magnify a small region' })}
        <div class="dialog-options">
          ${this.choice('access', 'Ellipses', [
            ['edit', 'Movable'],
            ['readonly', 'Read-only'],
          ])}
          ${this.choice('theme', 'Theme', [
            ['auto', 'Automatic'],
            ['light', 'Light'],
            ['dark', 'Dark'],
          ])}
        </div>
        ${this.choice('kind', 'Embed as', [
          ['tag', 'Tag'],
          ['iframe', 'Iframe'],
          ['file', 'HTML file'],
        ])}
        ${body}
      </section>
    </div>`;
  }

  /** The controls that can apply to this figure. */
  #controlNames(): Partial<Record<Control, string>> {
    const [{ step }, isMovable] = [this.#scene, chosen.access === 'edit'];
    const isExercise = step === EXERCISE_STEP;
    return {
      zoom: 'Zoom',
      fit: 'Fit all',
      reset: 'Reset',
      ...(step ? { lesson: 'Lesson steps' } : { method: 'Method' }),
      ...(isExercise ? { reveal: 'Reveal the optimum' } : { m: 'Slider for m' }),
      ...(!step && { outliers: 'Slider for outliers' }),
      ...(isMovable && { edit: 'Add and delete' }),
      ...((isMovable || isExercise) && { undo: 'Undo' }),
      legend: 'Legend',
    };
  }

  /** A checkbox for each name that the choice `key` may list. */
  #checks(key: 'custom' | 'shown', label: string, titles: Record<string, string>) {
    const checked = chosen[key].split(' ');
    const toggle = (toggled: string) => {
      const isChecked = (name: string) => checked.includes(name) !== (name === toggled);
      chosen[key] = Object.keys(titles).filter(isChecked).join(' ');
      this.requestUpdate();
    };
    const boxes = Object.entries(titles).map(
      ([name, title]) =>
        html`<label class="check">
          <input
            type="checkbox"
            .checked=${live(checked.includes(name))}
            @change=${() => toggle(name)}
          />${title}
        </label>`,
    );
    return html`<div class="dialog-checks" role="group" aria-label=${label}>${boxes}</div>`;
  }

  #captionField() {
    const onInput = (event: Event) => {
      this.#caption = (event.target as HTMLInputElement).value.trim();
      this.requestUpdate();
    };
    return html`<label class="field">
      <span>Caption</span>
      <input
        type="text"
        autocomplete="off"
        placeholder="Your own words, under the figure"
        maxlength=${MAX_CAPTION}
        value=${this.#scene.caption ?? ''}
        @input=${onInput}
        @change=${() => this.#saveCaption()}
      />
    </label>`;
  }

  #saveCaption(): void {
    // A dropped file, or the browser's Back, may have brought another scene.
    if (store.snapshot.sceneId === this.#sceneId) attempt({ setCaption: this.#caption });
  }

  get #figure(): Tag {
    const page: Attributes = isLocal() ? [] : [['page', location.origin + location.pathname]];
    const attributes = [...this.#sceneAttributes, ...lookAttributes(chosen), ...page];
    return { attributes, summary: this.#summary, caption: this.#caption };
  }

  /** A new one for each choice, so that it is just what a reader would first see. */
  #preview(): HTMLElement {
    const choices = Object.values(chosen).join();
    if (this.#previewed?.choices !== choices) {
      const figure = create('vesica-figure', Object.fromEntries(this.#figure.attributes));
      this.#previewed = { choices, figure };
    }
    const caption = this.#caption ? [create('span', { slot: 'caption' }, [this.#caption])] : [];
    this.#previewed.figure.replaceChildren(...caption);
    return this.#previewed.figure;
  }

  #tag() {
    const code = tag(this.#figure);
    const save = () =>
      withScript('vesica.js', (script) => download('vesica.js', script, 'text/javascript'));
    return html`${codeBox('HTML', code, 5)}
      <p class="muted">
        Put <code>vesica.js</code> beside your page. One script serves any number of figures.
      </p>
      <div class="row dialog-actions">
        ${copyButton('Copy HTML', () => code, { primary: true })}${saveButton('vesica.js', save)}
      </div>`;
  }

  #iframe() {
    const link = linkFromJSON(serialize({ ...this.#scene, version: 2, caption: this.#caption }));
    if (link.length > MAX_LINK) {
      return notice('warning', 'This scene is too big for an address. Use the tag or the file.');
    }
    const code = iframe(new URL('embed.html', location.href), link, lookAttributes(chosen));
    const local = 'This page is served from your own computer, so the iframe works only there.';
    return html`${codeBox('HTML', code, 5)}
      <p class="muted">For sites that allow no scripts. It loads the figure from this site.</p>
      ${isLocal() ? notice('info', local) : nothing}
      <div class="row">${copyButton('Copy HTML', () => code, { primary: true })}</div>`;
  }

  #file() {
    const save = () =>
      withScript('vesica.js', (script) => {
        const page = standalone(this.#figure, script);
        download('vesica.html', page, 'text/html');
      });
    return html`<p class="muted">
        One file with everything inside. It opens from a disk, an attachment or a course site, and
        needs no network.
      </p>
      <div class="row">${saveButton('Download HTML', save, { primary: true })}</div>`;
  }
}

customElements.define('embed-form', EmbedForm);
