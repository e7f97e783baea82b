// The Apply tab: the panel of a demonstration, whose stage takes the figure's place while the tab is open.

import { html } from 'lit';
import { results, settings, words } from '../../demo/panel.js';
import { Stage } from '../../demo/stage.js';
import { DemoStore, listDemos } from '../../demo/store.js';
import { messageOf } from '../../lib/message-of.js';
import { figure } from '../figure.js';
import { isPresenting, startPresenting, stopPresenting } from '../common/presenting.js';
import { openQRCode } from '../export/qr-code.js';
import { momentChanged } from '../moment/changes.js';
import { asHistoryStep } from '../moment/history.js';
import type { OnFault } from '../moment/moment.js';
import { persistence } from '../storage/persistence.js';
import { showTab } from '../tabs.js';
import { button, iconButton } from '../../ui/button.js';
import { Component } from '../common/component.js';
import { radioGroup } from '../../ui/controls.js';
import { listenForSteps } from '../common/clicker.js';
import { dialogsOf } from './dialogs.js';
import { type Run, connectPlayer, resumeDemo, setDemoDialogs } from './follow.js';

/** A demonstration has several panes, which the full weight of a presented figure would crowd. */
const PRESENTING_WEIGHT = 0.7;

export class Apply extends Component {
  readonly #demo = new DemoStore();
  readonly #stage = new Stage(this.#demo);
  readonly #choices = listDemos().map(({ name, title }): [string, string] => [name, title]);
  #visit?: AbortController;

  constructor() {
    super();
    this.#stage.root.append(this.#stage.probes.root);
    connectPlayer(this);
  }

  get run(): Run {
    return { demo: this.#demo.player.state(), playing: this.#demo.snapshot.playing };
  }

  open({ demo: state, playing }: Run, onFault: OnFault): void {
    const demo = this.#demo;
    try {
      if (state !== demo.player.state()) demo.dispatch({ open: state });
    } catch (error) {
      return onFault(messageOf(error));
    }
    // At the end of a run, playing would start it again.
    demo.dispatch(playing && !demo.snapshot.atEnd ? 'play' : 'pause');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#visit = new AbortController());
    figure.after(this.#stage.root);
    this.#stage.connect(signal);
    this.#demo.follow(() => this.requestUpdate(), signal);
    this.#demo.follow(momentChanged, signal);
    setDemoDialogs(dialogsOf(this.#demo));
    listenForSteps(
      {
        step: (way) => this.#demo.dispatch(way > 0 ? 'forward' : 'back'),
        picture: this.#stage.canvas,
        pictureNeedsArrows: () => this.#demo.snapshot.selection !== '',
      },
      signal,
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    stopPresenting();
    this.#visit?.abort();
    this.#stage.root.remove();
    setDemoDialogs(undefined);
  }

  protected override render() {
    const demo = this.#demo;
    return html`
      <div class="section apply-head">
        ${radioGroup('Demonstration', this.#choices, demo.snapshot.name, resumeDemo)}
        ${
          isPresenting()
            ? [
                iconButton('qrCode', 'Show the link', () => this.#showLink()),
                iconButton('close', 'Stop presenting', stopPresenting),
              ]
            : iconButton('present', 'Present', () => this.#present())
        }
      </div>
      <div class="section apply-words">${words(demo)}</div>
      <div class="section">${results(demo)}</div>
      <div class="section">
        ${settings(
          demo,
          button('Open in Explore', () => this.#explore()),
        )}
      </div>
    `;
  }

  /** As with a scene of the gallery, the person's own scene is kept, and Undo returns to it. */
  #explore(): void {
    this.#demo.dispatch('pause');
    asHistoryStep(() => {
      persistence.openExample(this.#demo.player.scene());
      showTab('Explore');
    });
  }

  #showLink(): void {
    this.#demo.dispatch('pause');
    void openQRCode();
  }

  #present(): void {
    const dispatch = ({ setWeight: weight }: { setWeight: number }) =>
      this.#demo.dispatch({ setWeight: Math.min(Math.max(1, weight * PRESENTING_WEIGHT), 8) });
    startPresenting(() => this.requestUpdate(), { dispatch });
  }
}

customElements.define('page-apply', Apply);
