// The way back to the person's own scene, under every tab while a link or an example is on screen.

import { html, nothing } from 'lit';
import { button, iconButton } from '../../ui/button.js';
import { Component } from '../common/component.js';
import { toast } from '../common/notice.js';
import { type LeftScene, persistence } from './persistence.js';
import * as storage from './saved-scenes.js';
import { isOwn, newSession } from './session.js';

export class ReturnBar extends Component {
  #target: LeftScene | undefined;

  constructor() {
    super();
    const refresh = async () => {
      const { session } = persistence;
      const target = await findTarget();
      if (session === persistence.session) this.#target = target;
      this.requestUpdate();
    };
    persistence.addEventListener('change', refresh);
    // Another browser tab has saved a scene.
    addEventListener('storage', refresh);
    void refresh();
  }

  protected override render() {
    const [target, { session }] = [this.#target, persistence];
    if (!target) return nothing;
    const goBack = () => void returnTo(target);
    const dismiss = () => {
      [session.origin, this.#target] = ['own', undefined];
      this.requestUpdate();
    };
    return isOwn(session)
      ? html`<span class="muted">This is now your scene.</span>
          ${button('My earlier scene', goBack)} ${iconButton('close', 'Dismiss', dismiss)}`
      : html`<span class="muted">Your own scene is kept.</span>
          ${button('Back to my scene', goBack)}`;
  }
}

/** The own scene that this tab left, or else the newest saved one, or else the scene left for the gallery. */
async function findTarget(): Promise<LeftScene | undefined> {
  const { session, left } = persistence;
  if (session.origin === 'own' || session.origin === 'default') return undefined;
  if (left && isOwn(left.session) && left.session.id !== session.id) return left;
  const newest = (await storage.list()).find(
    ({ id, origin }) => origin === 'own' && id !== session.id,
  );
  if (!newest) return session.origin === 'example' && !isOwn(session) ? left : undefined;
  // A bookmark of one's own scene is not someone else's link.
  const isOnScreen = 'link' in newest && newest.link === persistence.link;
  return isOnScreen ? undefined : { session: newSession('own', newest.id) };
}

async function returnTo({ session, link }: LeftScene): Promise<void> {
  if (isOwn(session)) session.origin = 'own';
  if (link) persistence.open(link, session);
  else {
    const saved = await storage.read(session.time > 0 ? session.id : (session.base ?? ''));
    const fault = saved ? persistence.openSaved(saved, session) : 'it is no longer saved';
    if (fault) toast(`Your scene did not open: ${fault}.`, { tone: 'warning' });
  }
}

customElements.define('page-return', ReturnBar);
