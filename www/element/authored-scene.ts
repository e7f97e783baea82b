// The scene as the author gave it, which a reset returns to: `scene` or else `src`, and over that
// each of the lists and the settings that is present.

import type { Scene } from '../lib/scene.js';
import { mergeScene, readAttribute } from '../lib/generated/vesica.js';
import { type Attributes, readScene, type Setting, SETTINGS, textOf } from './attributes.js';
import { downloadScene } from './download.js';
import type { ErrorReporter } from './errors.js';
import { unpack } from './packed.js';
import type { Command, Store } from './store.js';

/** Three ellipses that show every layer. */
const DEFAULT_ELLIPSES = '-0.9 -0.25 2.7 1.3 24; 0.85 0 2.7 1.7 -36; 0.25 0.75 2.4 1.45 8';
const NO_ELLIPSES = '{"ellipses": []}';

/** The attributes that list entries, each with the command that sets it from a scene in JSON. */
export const LISTS = {
  ellipses: (json) => ({ setEllipses: json }),
  cuts: (json) => ({ setCuts: json }),
  guides: (json) => ({ setGuides: json }),
  names: (json) => ({ setNames: json }),
} satisfies Record<string, (json: string) => Command>;

export type List = keyof typeof LISTS;

export function isList(name: string): name is List {
  return Object.hasOwn(LISTS, name);
}

export class AuthoredScene {
  /** The lists that a script gave, as scenes in JSON or packed. One replaces its attribute until that changes. */
  lists: Partial<Record<List, string | Float64Array>> = {};

  readonly #element: Attributes;
  readonly #store: Store;
  readonly #errors: ErrorReporter;
  readonly #reveal: (revealed: boolean) => void;
  /** The JSON of `scene` or `src`, if there is either. */
  #base?: string;
  #download?: AbortController;
  #loading?: Promise<void>;

  /** `reveal` is told whether there is a picture to show in place of the fallback content. */
  constructor(
    element: Attributes,
    store: Store,
    errors: ErrorReporter,
    reveal: (revealed: boolean) => void,
  ) {
    this.#element = element;
    this.#store = store;
    this.#errors = errors;
    this.#reveal = reveal;
  }

  /** Reads every attribute afresh: at once, unless there is a file to wait for. */
  load(): Promise<void> {
    return (this.#loading = this.#load());
  }

  async #load(): Promise<void> {
    this.#download?.abort();
    const download = (this.#download = new AbortController());
    const [scene, src] = ['scene', 'src'].map((name) => textOf(this.#element, name));
    let json: string | undefined;
    this.#errors.clear('src');
    this.#errors.attempt('scene', () => (json = scene ? readScene(scene) : undefined));
    if (src && !scene) {
      // An earlier scene may stay up meanwhile, but not the default ellipses.
      if (!this.#base) this.#reveal(false);
      try {
        json = await downloadScene(src, download.signal);
      } catch (error) {
        if (!download.signal.aborted) this.#errors.reportAttribute('src', error);
      }
      if (download.signal.aborted) return this.#loading;
      // Stops the download of a file that was refused as too large.
      download.abort();
    }
    this.#base = scene || src ? (json ?? NO_ELLIPSES) : undefined;
    this.restore();
    this.#send('forgetHistory');
    this.#reveal(!src || Boolean(scene || json));
  }

  /** Shows it all again, as one undo step. */
  restore(): void {
    let scene = this.#base;
    for (const name of ['cuts', 'guides', 'names'] as const)
      this.#errors.attempt(name, () => (scene = merged(scene, name, this.#list(name))));
    const open = (ellipses?: string) =>
      this.#send({ open: merged(scene, 'ellipses', ellipses) ?? defaultScene() });
    if (!this.#errors.attempt('ellipses', () => open(this.#list('ellipses')))) open(NO_ELLIPSES);
    for (const name of Object.keys(SETTINGS) as Setting[]) {
      if (textOf(this.#element, name) === null) this.#errors.clear(name);
      else this.#set(name);
    }
  }

  /** Follows a change of one attribute. */
  apply(name: Setting | List): void {
    if (isList(name)) {
      const set = () => this.#send(this.#commandFor(name));
      if (this.#errors.attempt(name, set)) this.#send('forgetHistory');
    } else this.#set(name);
    // A new method or m changes the bound, which `view="region"` must keep in the window.
    const fitsRegion = textOf(this.#element, 'view') === 'region';
    if (fitsRegion && this.#store.snapshot.followsRegion) this.#send('fitRegion');
  }

  /** Follows a change of one attribute as a part of a person's edit, whose gesture, history and view stay. */
  amend(name: List | 'scene'): void {
    if (name === 'scene') this.#errors.attempt(name, () => this.#amendScene());
    else this.#errors.attempt(name, () => this.#send({ amend: this.#commandFor(name) }));
  }

  /** The scene's own lists win over the attributes here, which would put a dragged object back. */
  #amendScene(): void {
    let scene = (this.#base = readScene(textOf(this.#element, 'scene')!));
    const own = JSON.parse(scene) as Scene;
    for (const name of Object.keys(LISTS) as List[])
      if (!own[name])
        this.#errors.attempt(name, () => (scene = merged(scene, name, this.#list(name))!));
    this.#download?.abort();
    this.#send({ amend: { setObjects: scene } });
    for (const name of Object.keys(SETTINGS) as Setting[]) if (name !== 'view') this.#set(name);
  }

  /** Shows a script's list, or throws and changes nothing. With `amends`, it joins a person's edit. */
  show(name: List, list: string | Float64Array, amends: boolean): void {
    if (typeof list === 'string')
      this.#send(amends ? { amend: LISTS[name](list) } : LISTS[name](list));
    else this.#store.publish(this.#store.figure.setNumbers(list, amends), true);
    this.#errors.clear(name);
  }

  /** The value that a script gave, unchecked. */
  given<Name extends List>(name: Name): Scene[Name] | undefined {
    return (JSON.parse(unpack(this.lists[name] ?? '{}')) as Scene)[name];
  }

  /** The command that shows the list of a script, or else of the attribute, or else of the scene. */
  #commandFor(name: List): Command {
    return LISTS[name](
      this.#list(name) ?? mergeScene(NO_ELLIPSES, this.#base ?? defaultScene(), name),
    );
  }

  /** The list of a script or of the attribute, as a scene in JSON. */
  #list(name: List): string | undefined {
    const [list, text] = [this.lists[name], textOf(this.#element, name)];
    if (list || text === null) return list && unpack(list);
    return readAttribute(name, text);
  }

  #set(name: Setting): void {
    const text = textOf(this.#element, name) ?? settingOf(this.#base, name);
    this.#errors.attempt(name, () => this.#send(SETTINGS[name](text)));
  }

  #send(command: Command): void {
    this.#store.dispatch(command, { quiet: true });
  }
}

function defaultScene(): string {
  return readAttribute('ellipses', DEFAULT_ELLIPSES);
}

/** `scene` with `list` in place of its own list of that name. Either may be absent. */
function merged(scene: string | undefined, name: List, list?: string): string | undefined {
  if (!list) return scene;
  // A long list of ellipses is then read only once.
  if (!scene && name === 'ellipses') return list;
  return mergeScene(scene ?? defaultScene(), list, name);
}

/** A scene's setting as the text of its attribute: its words or numbers, with spaces between. */
function settingOf(scene: string | undefined, name: Setting): string | null {
  const value = (JSON.parse(scene ?? '{}') as Partial<Scene>)[name];
  if (value === undefined) return null;
  return typeof value === 'object' ? Object.values(value).join(' ') : String(value);
}
