// The Apply tab: the panel of a demonstration, whose stage takes the figure's place while the tab is open.

import { html } from 'lit';
import { results, settings, words } from '../../demo/panel.js';
import { Stage } from '../../demo/stage.js';
import { DemoStore, listDemos } from '../../demo/store.js';
import { messageOf } from '../../lib/message-of.js';
import { figure, store } from '../figure.js';
import { isPresenting, startPresenting, stopPresenting } from '../common/presenting.js';
import { persistence } from '../storage/persistence.js';
import { openTab, showTab } from '../tabs.js';
import { button, iconButton } from '../../ui/button.js';
import { Component } from '../common/component.js';
import { radioGroup } from '../../ui/controls.js';
import { toast } from '../common/notice.js';
import { listenForSteps } from '../common/clicker.js';
import { keepInAddress } from './address.js';
import { dialogsOf } from './dialogs.js';
import { onDemoRequest, setDemoDialogs } from './follow.js';

/** A demonstration has several panes, which the full weight of a presented figure would crowd. */
const PRESENTING_WEIGHT = 0.7;

export class Apply extends Component {
  readonly #demo = new DemoStore();
  readonly #stage = new Stage(this.#demo);
  readonly #choices = listDemos().map(({ name, title }): [string, string] => [name, title]);
  /** Where each demonstration was left, by its name. */
  readonly #states = new Map<string, string>();
  #visit?: AbortController;

  constructor() {
    super();
    this.#stage.root.append(this.#stage.probes.root);
    onDemoRequest((state) => this.#open(state));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#visit = new AbortController());
    figure.after(this.#stage.root);
    this.#stage.connect(signal);
    this.#demo.follow(() => this.requestUpdate(), signal);
    keepInAddress(this.#demo, signal);
    setDemoDialogs(dialogsOf(this.#demo));
    listenForSteps(
      {
        step: (way) => this.#demo.dispatch(way > 0 ? 'forward' : 'back'),
        picture: this.#stage.canvas,
        pictureNeedsArrows: () => this.#demo.snapshot.selection !== '',
      },
      signal,
    );
    // An import or a link brings a scene, which would otherwise stay out of sight.
    const { sceneId, revision } = store.snapshot;
    const unsubscribe = store.subscribe(() => {
      const isNew = store.snapshot.sceneId !== sceneId || store.snapshot.revision !== revision;
      if (isNew && openTab === 'Apply') showTab('Explore');
    });
    signal.addEventListener('abort', unsubscribe);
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
    const choose = (name: string) => this.#open(this.#states.get(name) ?? name);
    return html`
      <div class="section apply-head">
        ${radioGroup('Demonstration', this.#choices, demo.snapshot.name, choose)}
        ${
          isPresenting()
            ? iconButton('close', 'Stop presenting', stopPresenting)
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

  #open(state: string): void {
    const demo = this.#demo;
    this.#states.set(demo.snapshot.name, demo.player.state());
    try {
      demo.dispatch({ open: state });
    } catch (error) {
      toast(`The demonstration did not open: ${messageOf(error)}.`, { tone: 'error' });
    }
  }

  /** As with a scene of the gallery, the person's own scene is kept, and Undo returns to it. */
  #explore(): void {
    persistence.openExample(this.#demo.player.scene());
  }

  #present(): void {
    const dispatch = ({ setWeight: weight }: { setWeight: number }) =>
      this.#demo.dispatch({ setWeight: Math.min(Math.max(1, weight * PRESENTING_WEIGHT), 8) });
    startPresenting(() => this.requestUpdate(), { dispatch });
  }
}

customElements.define('page-apply', Apply);
