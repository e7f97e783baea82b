// Keeps the edits of the scene on screen in the browser's storage.
//
// Looking stores nothing: a new view or step of the lesson goes only to the address. Any other change is an
// edit. Each scene that is opened gets an edit session, which saves under an id of its own, so no tab
// ever writes over the work of another. Undo and redo may cross to another scene, and then return to
// that scene's session.

import { figure, figureTools, store } from '../figure.js';
import { MAX_LINK } from './address.js';
import { warnOfLimits } from './notices.js';
import * as storage from './saved-scenes.js';
import { type EditSession, isOwn, newSession, now } from './session.js';

/** Saving more ellipses than this takes a noticeable time. */
export const LIGHT_SCENE = 1000;

/** A scene that was left for another. With no link, it must be read from storage. */
export type LeftScene = { session: EditSession; link?: string | undefined };

/** It fires `change` when another scene comes on screen, and when an edit is saved. */
class Persistence extends EventTarget {
  /** The latest scene of the person's own that this tab left. Failing that, the one left for the gallery. */
  left: LeftScene | undefined;

  /** By the figure's id for each scene that has been opened. */
  readonly #sessions = new Map<number, EditSession>();
  /** The ids of the scenes whose sessions had saved nothing when they were opened. */
  readonly #freshScenes = new Set<number>();
  #sceneId = -1;
  /** The session of the scene that is being opened. */
  #opening: EditSession | undefined;
  /** The scene's edit revision when it was last opened or saved. */
  #editRevision: number | undefined;
  /** A large scene's link takes a while to write, so the last one is kept. */
  #written = { sceneRevision: -1, link: '' };

  /** Call this before the first scene is opened. */
  start(): void {
    // What the figure shows until then is no one's scene, and has no session.
    this.#sceneId = store.snapshot.sceneId;
    store.subscribe(({ sceneId }) => sceneId !== this.#sceneId && this.#switchTo(sceneId));
  }

  /** The session of the scene on screen. */
  get session(): EditSession {
    return this.#sessions.get(this.#sceneId)!;
  }

  /** Whether the first scene has been opened. */
  get isOpen(): boolean {
    return this.#sessions.has(this.#sceneId);
  }

  /** The link to the scene on screen. */
  get link(): string {
    const { sceneRevision } = store.snapshot;
    if (sceneRevision !== this.#written.sceneRevision) {
      this.#written = { sceneRevision, link: figureTools.link() };
    }
    return this.#written.link;
  }

  /** Opens a scene, in JSON or as its link, or else the page's default. Throws if it is not valid. */
  open(scene: string | undefined, session: EditSession): void {
    this.#opening = session;
    try {
      if (scene === undefined) figure.reset();
      else store.dispatch({ open: scene });
    } finally {
      this.#opening = undefined;
    }
    if (scene === undefined) this.#editRevision = figureTools.editRevision(this.#sceneId);
  }

  /** Opens an imported scene as the person's own. */
  openAsOwn(scene: string): void {
    this.open(scene, { ...newSession('own'), needsSaving: true });
    // Saving a large scene takes as long as opening it, so it gets a task of its own.
    if (store.snapshot.count > LIGHT_SCENE) setTimeout(() => this.save());
    else this.save();
  }

  /** Opens a scene of the gallery or of a demonstration. */
  openExample(scene: string): void {
    this.open(scene, newSession('example'));
  }

  /** Opens a saved scene, and returns why it could not if it cannot. */
  openSaved(saved: storage.SavedScene, session?: EditSession): string | undefined {
    if (!saved.origin) return saved.fault;
    try {
      this.open(saved.link, session ?? newSession(saved.origin, saved.id));
    } catch (error) {
      return storage.faultOf(error);
    }
  }

  /** Writes the scene on screen to storage if it has been edited. */
  save(): void {
    if (this.isOpen) this.#saveEdits(() => this.link);
  }

  /** By default it takes the scene from the figure's history, as one that has just been left needs. */
  #saveEdits(writeLink = () => figureTools.linkToSave(this.#sceneId)!): void {
    const [{ session }, revision] = [this, figureTools.editRevision(this.#sceneId)];
    if (revision === undefined || (revision === this.#editRevision && !session.needsSaving)) return;
    this.#editRevision = revision;
    const link = writeLink();
    Object.assign(session, { time: now(), needsSaving: false });
    void storage.write(session.id, link, session.time).then((isStored) => {
      // An undo may have taken the scene back meanwhile.
      if (session.time > 0) warnOfLimits(isStored, link.length <= MAX_LINK);
    });
    this.dispatchEvent(new Event('change'));
  }

  /**
   * Every way of leaving a scene comes through here, and the figure's history still has that scene as
   * it was left. So its last edits are saved however quickly undo or redo moves on.
   */
  #switchTo(sceneId: number): void {
    const known = this.#sessions.get(sceneId);
    // A script may give the figure a scene too, which then counts as an import.
    const next = known ?? this.#opening ?? { ...newSession('own'), needsSaving: true };
    if (known && sceneId < this.#sceneId) this.#takeBack();
    else if (this.isOpen) this.#leaveFor(next);
    if (!known && next.time === 0) this.#freshScenes.add(sceneId);
    this.#sessions.set(sceneId, next);
    this.#sceneId = sceneId;
    this.#editRevision = figureTools.editRevision(sceneId);
    if (storage.unwrittenIds().length === 0) warnOfLimits(true, true);
    this.dispatchEvent(new Event('change'));
  }

  #leaveFor(next: EditSession): void {
    this.#saveEdits();
    const { session, left } = this;
    if (next === session) return;
    const entersGallery = next.origin === 'example' && session.origin !== 'example';
    if (isOwn(session) || (entersGallery && !(left && isOwn(left.session))))
      this.left = { session, link: figureTools.linkToSave(this.#sceneId) };
  }

  /**
   * Undo has taken back the opening of the scene, and so all edits since. What its session saved goes
   * too, unless the session had saved something before this scene was opened.
   */
  #takeBack(): void {
    const { session } = this;
    if (!this.#freshScenes.has(this.#sceneId)) return this.#saveEdits();
    storage.remove(session.id);
    // Redo brings an import back, and it is then saved again.
    Object.assign(session, { time: 0, needsSaving: session.origin === 'own' && !session.base });
    if (this.left?.session === session) this.left = undefined;
  }
}

export const persistence = new Persistence();
