// The tab: a bar to move with, and under it a step or a scene of the gallery.

import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { FigureView, type Snapshot, store } from '../figure.js';
import { keeper } from '../keep/index.js';
import { iconButton } from '../ui/button.js';
import { icon } from '../ui/icons.js';
import { Announcer } from './announcer.js';
import { Course } from './course.js';
import { currentFacts } from './facts.js';
import { openGallery } from './gallery.js';
import { listenForKeys } from './keys.js';
import { isPresenting, startPresenting, stopPresenting } from './presenting.js';
import type { Exhibit } from './scenes.js';
import { STEPS, renderStep } from './steps/index.js';
import { button } from './steps/step.js';

export class Learn extends FigureView {
  readonly #course = new Course(() => this.requestUpdate());
  readonly #announcer = new Announcer();
  #visit?: AbortController;
  /** The title on show, and whether the focus was in the tab before it last rendered. */
  #shown = '';
  #hadFocus = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#visit = new AbortController();
    listenForKeys(this.#course, this.#visit.signal);
    this.#course.resume();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#visit?.abort();
    stopPresenting();
    this.#course.leave();
  }

  protected override watch(snapshot: Snapshot) {
    return [snapshot];
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override willUpdate(): void {
    this.#course.follow();
    this.#hadFocus = this.contains(document.activeElement);
  }

  protected override render() {
    const { exhibit, step } = this.#course;

    const { title } = exhibit ?? STEPS[step - 1];
    return html`
      ${this.#bar()} ${this.#steps()} ${this.#announcer.element}
      ${keyed(
        title,
        html`<article class="learn-page">
          <h2 tabindex="-1">${title}</h2>
          ${exhibit ? this.#exhibit(exhibit) : this.#step()}
        </article>`,
      )}
      ${
        keeper.isOnDetour
          ? html`<div class="learn-detour">
              <span>Your own scene is kept.</span>
              ${button('Back to my scene', () => this.#course.goHome())}
            </div>`
          : nothing
      }
    `;
  }

  /** A new page starts at its top, and takes the focus from a control that has gone. */
  protected override updated(): void {
    const heading = this.querySelector('h2')!;
    if (this.#shown !== heading.textContent) this.parentElement?.scrollTo(0, 0);
    this.#shown = heading.textContent;
    if (this.#hadFocus && !this.contains(document.activeElement)) {
      heading.focus({ preventScroll: true });
    }
    const { exhibit, step } = this.#course;
    const place = exhibit ? 'Gallery' : `Step ${step} of ${STEPS.length}`;
    const news = this.querySelector('[data-news]')?.textContent ?? '';
    this.#announcer.tell(`${place}: ${this.#shown}.`, news, store.snapshot.busy);
  }

  #bar() {
    const course = this.#course;
    return html`<div class="learn-bar" role="group" aria-label="Lesson">
      ${iconButton('back', 'Back', () => course.back(), course.atStart)}
      <button
        type="button"
        class="button primary"
        aria-disabled=${course.atEnd}
        @click=${() => course.next()}
      >
        Next ${icon('next')}
      </button>
      ${
        course.playing
          ? iconButton('pause', 'Pause', () => course.pause())
          : iconButton('play', 'Play', () => course.play())
      }
      <button
        type="button"
        class="button quiet learn-to-gallery"
        @click=${() => openGallery((exhibit) => course.show(exhibit))}
      >
        Gallery
      </button>
      ${
        isPresenting()
          ? iconButton('close', 'Stop presenting', stopPresenting)
          : iconButton('present', 'Present', () => this.#present())
      }
    </div>`;
  }

  #steps() {
    const course = this.#course;
    const stop = (title: string, step: number) => html`
      <button
        type="button"
        aria-label="Step ${step}: ${title}"
        title=${title}
        aria-current=${step === course.step && !course.exhibit ? 'step' : 'false'}
        @click=${() => course.goTo(step)}
      >
        ${step}
      </button>
    `;
    return html`<nav class="learn-steps" aria-label="Steps">
      ${STEPS.map(({ title }, index) => stop(title, index + 1))}
    </nav>`;
  }

  #step() {
    const course = this.#course;
    const context = { snapshot: store.snapshot, facts: currentFacts(), course };
    return renderStep(STEPS[course.step - 1], context);
  }

  #exhibit(exhibit: Exhibit) {
    const { step } = exhibit;
    const changed = !this.#course.isPristine;
    return html`
      <p data-news>${exhibit.claim}</p>
      ${exhibit.overlay ? html`<p>${exhibit.overlay.note}</p>` : nothing}
      ${changed ? html`<p class="muted">That was before the scene was changed.</p>` : nothing}
      <div class="row">
        ${button('Walk through this scene', () => this.#course.goTo(1))}
        ${step ? button(`See it in step ${step}`, () => this.#course.goTo(step)) : nothing}
        ${changed ? button('Reset it', () => this.#course.show(exhibit)) : nothing}
      </div>
    `;
  }

  #present(): void {
    startPresenting(() => this.requestUpdate());
    this.requestUpdate();
  }
}

customElements.define('page-learn', Learn);
