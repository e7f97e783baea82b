// The tab: a bar to move with, and under it a step or a scene of the gallery.

import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { FigureView, type Snapshot, figureTools, store } from '../figure.js';
import { button, iconButton } from '../../ui/button.js';
import { icon } from '../../ui/icons.js';
import { openQRCode } from '../export/qr-code.js';
import { Announcer } from './announcer.js';
import { openGallery } from './gallery.js';
import { lessonNavigation as navigation } from './navigation.js';
import { listenForKeys } from './keys.js';
import { isPresenting, startPresenting, stopPresenting } from '../common/presenting.js';
import { isPlain, plainRegionOffer } from '../common/plain-region.js';
import { outliersSlider } from '../explore/outliers.js';
import type { Example } from './scenes.js';
import { STEPS, headingOf, renderSubstep } from './steps/index.js';

export class Learn extends FigureView {
  readonly #announcer = new Announcer();
  #visit?: AbortController;
  /** The page on show, and whether the focus was in the tab before it last rendered. */
  #shown?: string;
  #hadFocus = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#visit = new AbortController();
    listenForKeys(navigation, this.#visit.signal);
    navigation.start(this.#visit.signal, () => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#visit?.abort();
    stopPresenting();
  }

  protected override watch(snapshot: Snapshot) {
    return [snapshot];
  }

  /** A scene that has just come without a step is given one in the next frame. */
  protected override shouldUpdate(): boolean {
    return this.isConnected && Boolean(store.snapshot.step ?? navigation.example);
  }

  protected override willUpdate(): void {
    this.#hadFocus = this.contains(document.activeElement);
  }

  protected override render() {
    const { example } = navigation;
    const { step } = store.snapshot;
    const facts = figureTools.lessonFacts();
    // The figure has no facts for a step if the scene has no plain region.
    const { title, purpose } =
      facts && !example
        ? headingOf(step!, facts.substep)
        : { title: (example ?? STEPS[step! - 1]).title, purpose: '' };
    const colors =
      facts?.colors.map(([name, color]) => `--symbol-${name}: ${color}`).join(';') ?? '';
    // The rounds share one page, and so do the attempt and its answer.
    const page = `${title} ${facts?.substep === 'reveal' ? 'attempt' : facts?.substep}`;
    const content = example
      ? this.#example(example)
      : isPlain(store.snapshot)
        ? [
            html`<p class="learn-purpose">${purpose}</p>`,
            renderSubstep({ snapshot: store.snapshot, facts: facts!, navigation }),
          ]
        : plainRegionOffer('The lesson');
    return html`
      ${this.#bar()} ${this.#steps()} ${this.#announcer.element}
      ${keyed(
        page,
        html`<article class="stack learn-page" .style=${colors} data-page=${page}>
          <h2 tabindex="-1">${title}</h2>
          ${content}
        </article>`,
      )}
    `;
  }

  /** A new page starts at its top, and takes the focus from a control that has gone. */
  protected override updated(): void {
    const [heading, { page }] = [this.querySelector('h2')!, this.querySelector('article')!.dataset];
    if (this.#shown !== page) this.parentElement?.scrollTo(0, 0);
    this.#shown = page;
    if (this.#hadFocus && !this.contains(document.activeElement)) {
      heading.focus({ preventScroll: true });
    }
    const { step, substep, lastSubstep, summary, busy } = store.snapshot;
    const part = substep > 0 ? ` Part ${substep + 1} of ${lastSubstep + 1}: ${summary}` : '';
    const place = `${step ? `Step ${step} of ${STEPS.length}` : 'Gallery'}: ${heading.textContent}.${part}`;
    this.#announcer.tell(place, this.querySelector('[data-news]')?.textContent ?? '', busy);
  }

  #bar() {
    return html`<div class="learn-bar" role="group" aria-label="Lesson">
      ${iconButton('back', 'Back', () => navigation.move(-1), navigation.atStart)}
      <button
        type="button"
        class="button primary"
        aria-disabled=${navigation.atEnd}
        @click=${() => navigation.move(1)}
      >
        Next ${icon('next')}
      </button>
      ${
        navigation.playing
          ? iconButton('pause', 'Pause', () => navigation.pause())
          : iconButton('play', 'Play', () => navigation.play())
      }
      <span class="learn-substeps" aria-hidden="true">${this.#substeps()}</span>
      ${
        isPresenting()
          ? [
              iconButton('gallery', 'Gallery', openGallery),
              iconButton('qrCode', 'Show the link', openQRCode),
              iconButton('close', 'Stop presenting', stopPresenting),
            ]
          : iconButton('present', 'Present', () => this.#present())
      }
    </div>`;
  }

  #steps() {
    const stop = (title: string, step: number) => html`
      <button
        type="button"
        aria-label="Step ${step}: ${title}"
        title=${title}
        aria-current=${step === store.snapshot.step ? 'step' : 'false'}
        @click=${() => navigation.goTo(step)}
      >
        ${step}
      </button>
    `;
    return html`<nav class="learn-steps" aria-label="Steps">
      ${STEPS.map(({ title }, index) => stop(title, index + 1))}
    </nav>`;
  }

  /** A dot for each substep, to show how far the step goes. */
  #substeps() {
    const { substep, lastSubstep } = store.snapshot;
    if (lastSubstep === 0) return nothing;
    return Array.from(
      { length: lastSubstep + 1 },
      (_, index) => html`<i class=${index <= substep ? 'done' : ''}></i>`,
    );
  }

  #example(example: Example) {
    const { step } = example;
    const changed = !navigation.isUnchanged;
    return html`
      <p data-news>${example.claim}</p>
      ${example.overlay ? html`<p>${example.overlay.note}</p>` : nothing}
      ${changed ? html`<p class="muted">That was before the scene was changed.</p>` : nothing}
      ${example.scene.outliers && store.snapshot.mostOutliers > 0 ? outliersSlider() : nothing}
      <div class="row">
        ${isPlain(store.snapshot) ? button('Walk through this scene', () => navigation.goTo(1)) : nothing}
        ${step ? button(`See it in step ${step}`, () => navigation.goTo(step)) : nothing}
        ${changed ? button('Reset it', () => navigation.show(example)) : nothing}
      </div>
    `;
  }

  #present(): void {
    startPresenting(() => this.requestUpdate());
    this.requestUpdate();
  }
}

customElements.define('page-learn', Learn);
