// Saves the scene on screen in the browser's storage and in the address.
//
// Each edit session writes to an id of its own, which it records in its entry of the browser's
// history. So no tab or link ever writes over the work of another, and a reload finds its own.
// Undo and redo may cross from one scene to another, and then return to that scene's session.

import { demoInAddress } from '../apply/follow.js';
import { figureTools, store } from '../figure.js';
import { openTab } from '../tabs.js';
import { MAX_LINK, writeAddress } from './address.js';
import { offerOwnScene, warnOfLimits } from './notices.js';
import { carryOver } from './reload.js';
import * as storage from './saved-scenes.js';
import { type EditSession, type SavedScene, newSession } from './saved-scenes.js';

/** Saving more ellipses than this takes a noticeable time. */
export const LIGHT_SCENE = 1000;

/** The scene that was left for one of the gallery. */
type ReturnPoint = { session: EditSession; link: string };

class Persistence {
  /** By the figure's id for each scene that has been opened. */
  readonly #sessions = new Map<number, EditSession>();
  readonly #returnPoints = new WeakMap<EditSession, ReturnPoint>();
  #sceneId = -1;
  /** The scene's link as it was last saved. Unset if the scene has come on screen since. */
  #savedLink?: string;

  /** Call this once the first scene has its session. */
  start(): void {
    store.subscribe(({ sceneId }) => sceneId !== this.#sceneId && this.#switchTo(sceneId));
    const point = carryOver('return', () => this.#returnPoints.get(this.session));
    if (point) this.#returnPoints.set(this.session, point);
    this.offerOwnScene();
  }

  /** The session of the scene on screen. */
  get session(): EditSession {
    return this.#sessions.get(this.#sceneId)!;
  }

  /** Gives a session to the scene just opened, which needs no saving until it changes. */
  begin(session: EditSession): void {
    this.#sceneId = store.snapshot.sceneId;
    this.#sessions.set(this.#sceneId, session);
    this.#savedLink = figureTools.link();
  }

  /** Opens a scene, in JSON or as its link, as the person's own. */
  openAsOwn(scene: string): void {
    this.#open(scene, newSession('own'));
  }

  /** Opens a saved scene, and returns why it could not if it cannot. */
  openSaved(saved: SavedScene): string | undefined {
    if (!saved.origin) return saved.fault;
    try {
      store.dispatch({ open: saved.link });
    } catch (error) {
      return storage.faultOf(error);
    }
    this.begin(newSession(saved.origin, saved.id));
  }

  /** Opens a saved scene that is known to be readable, and puts it in the address. */
  restore(saved: SavedScene): void {
    this.openSaved(saved);
    this.writeAddress();
    this.offerOwnScene();
  }

  /** Opens a scene of the gallery, which a later visit does not start with, and remembers the way back. */
  openExample(json: string): void {
    const [from, session] = [this.session, newSession('link')];
    const point = this.#returnPoints.get(from) ?? { session: from, link: figureTools.link()! };
    this.#returnPoints.set(session, point);
    this.#open(json, session);
  }

  get showsExample(): boolean {
    return this.#returnPoints.has(this.session);
  }

  leaveExample(): void {
    const point = this.#returnPoints.get(this.session);
    if (point) this.#open(point.link, point.session);
  }

  /** Writes the scene on screen to storage and to the address, if it has changed. */
  save(): void {
    const isNew = this.#savedLink === undefined;
    const keepsDemoLink = openTab === 'Apply' && demoInAddress();
    if (this.saveToStorage() && !keepsDemoLink) this.writeAddress();
    if (isNew) this.offerOwnScene();
  }

  /** Returns whether the scene had changed. */
  saveToStorage(): boolean {
    const link = figureTools.link(this.#sceneId);
    if (link === undefined || link === this.#savedLink) return false;
    this.#savedLink = link;
    const { session } = this;
    session.time = storage.now();
    warnOfLimits(
      storage.write(session.id, session.origin, link, session.time),
      link.length <= MAX_LINK,
    );
    return true;
  }

  writeAddress(): void {
    writeAddress(this.#savedLink, this.session);
  }

  /** While an example is on screen, the Learn tab offers the way back instead. */
  offerOwnScene(): void {
    const wanted = this.session.origin !== 'own' && !this.showsExample;
    offerOwnScene(wanted ? (saved) => this.restore(saved) : undefined);
  }

  #open(scene: string, session: EditSession): void {
    this.#sessions.set(store.dispatch({ open: scene }).sceneId, session);
    // Saving a large scene takes as long as opening it, so it gets a task of its own.
    if (store.snapshot.count > LIGHT_SCENE) setTimeout(() => this.save());
    else this.save();
  }

  /**
   * Every way of leaving a scene comes through here, and the figure's history still has that scene as
   * it was left. So its last edits are saved however quickly undo or redo moves on.
   */
  #switchTo(sceneId: number): void {
    this.saveToStorage();
    if (!this.#sessions.has(sceneId)) this.#sessions.set(sceneId, this.session);
    [this.#sceneId, this.#savedLink] = [sceneId, undefined];
  }
}

export const persistence = new Persistence();
