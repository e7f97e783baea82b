// A moment: all that decides what the page shows. The address, Share, a reload, Back and Forward all
// follow from it. A link holds the part of it that is on screen; docs/formats.md gives that format.

import { type ComparedMethod, type Scene, linkFromJSON, linkToJSON } from '../../lib/scene.js';
import { OVERLAYS } from '../compare/overlays.js';
import { COUNTS, M_VALUES } from '../compare/trials.js';
import { TABS, type Tab } from '../tabs.js';

/** A field that has its default is absent. */
export type Moment = LessonMoment &
  CompareMoment &
  DemoMoment & {
    /** The link to the figure's scene, which has its view and its step. */
    scene?: string;
    /** If it is absent, the other fields or the scene decide. */
    tab?: Tab;
    /** The lesson or the demonstration on screen is playing. No link holds this. */
    playing?: boolean;
  };

export type LessonMoment = {
  /** The step on screen, or the one to come back to from another tab. A link has it in the scene. */
  step?: number;
  /** The id of the gallery's card that stands in place of a step. */
  card?: string;
  /** Its name. One that comes again in a step is numbered: `round`, `round-1`, `round-2`. */
  substep?: string;
  /** The crossing or the side that the step is about. */
  example?: number;
  /** The position of the substep's own control. */
  value?: number;
  answer?: 'yes' | 'no';
  /** cx, cy and half width of a view that held still while an edit changed what the substep frames. */
  view?: [number, number, number];
  /** cx, cy, rx, ry and angle of the reader's ellipse in step 10. */
  attempt?: [number, number, number, number, number];
};

export type CompareMoment = {
  /** The bounds to draw on a scene that has no comparison of its own. */
  overlays?: ComparedMethod[];
  chart?: 'excess';
  table?: 'open';
  /** The experiment is open, at this number of ellipses and this m. */
  experiment?: [count: number, m: number];
};

export type DemoMoment = {
  /** The state of the Apply tab's demonstration. A link has it in place of the scene. */
  demo?: string;
  /** The states in which demonstrations were left. No link holds these. */
  otherDemos?: string[];
};

/** Is told why a field of a moment could not be shown. */
export type OnFault = (cause: string) => void;

/** How one field stands in a link, as `name=text`. */
type Part<Value> = {
  /** The tab that shows it. */
  tab?: Tab;
  /** What the text must be, for a message. */
  expected: string;
  /** Returns nothing if the text is not valid. */
  read(text: string): Value | undefined;
  write?(value: Value): string;
};

type PartName = Exclude<keyof Moment, 'scene' | 'playing' | 'step' | keyof DemoMoment>;

const OR = new Intl.ListFormat('en-GB', { type: 'disjunction' });

const PARTS: { [Name in PartName]: Part<Required<Moment>[Name]> } = {
  tab: { ...oneOf(TABS), write: (tab) => tab.toLowerCase() },
  card: { tab: 'Learn', ...name() },
  substep: { tab: 'Learn', ...name() },
  example: {
    tab: 'Learn',
    expected: 'a whole number',
    read: (text) => (/^\d{1,9}$/.test(text) ? Number(text) : undefined),
  },
  value: { tab: 'Learn', expected: 'a number', read: (text) => readNumbers(text, 1)?.[0] },
  answer: { tab: 'Learn', ...oneOf(['yes', 'no']) },
  view: {
    tab: 'Learn',
    expected: 'three numbers',
    read: (text) => readNumbers(text, 3) as Moment['view'],
  },
  attempt: {
    tab: 'Learn',
    expected: 'five numbers',
    read: (text) => readNumbers(text, 5) as Moment['attempt'],
  },
  overlays: {
    tab: 'Compare',
    expected: `none, or a list of ${OR.format(OVERLAYS)}`,
    read(text) {
      const names = new Set(text === 'none' ? [] : text.split(','));
      const known = OVERLAYS.filter((overlay) => names.has(overlay));
      return known.length === names.size ? known : undefined;
    },
    write: (overlays) => overlays.join() || 'none',
  },
  chart: { tab: 'Compare', ...oneOf(['excess']) },
  table: { tab: 'Compare', ...oneOf(['open']) },
  experiment: {
    tab: 'Compare',
    expected: 'a number of ellipses and an m that the experiment has, such as 5,16',
    read(text) {
      const [count, m] = readNumbers(text, 2) ?? [];
      return COUNTS.includes(count) && M_VALUES.includes(m) ? [count, m] : undefined;
    },
  },
};

const PART_NAMES = Object.keys(PARTS) as PartName[];
/** A link that is copied from a sentence often includes the punctuation after it. */
const PUNCTUATION = /[\s.,;:!?)\]>"']/;
/** A message quotes no more of a link than this. */
const MAX_QUOTED = 40;

/** The tab of a moment. `tabOfScene` is the one that its scene alone would open. */
export function tabOf(moment: Moment, tabOfScene: Tab): Tab {
  const given = PART_NAMES.find((part) => moment[part] !== undefined && PARTS[part].tab);
  return moment.tab ?? (moment.demo ? 'Apply' : given ? PARTS[given].tab! : tabOfScene);
}

/** The fragment of a link to what the moment has on screen, without the `#`. */
export function writeLink(moment: Moment & { tab: Tab }, tabOfScene: Tab): string {
  const { tab, scene, demo } = moment;
  if (tab === 'Apply' && demo) {
    return linkFromJSON(JSON.stringify({ version: 2, ellipses: [], demo }));
  }
  const shown = PART_NAMES.filter((part) => PARTS[part].tab === tab && moment[part] !== undefined);
  const isTabImplied = shown.length > 0 || tab === tabOfScene;
  const write = (part: PartName) => {
    const format: Part<unknown> = PARTS[part];
    return `${part}=${(format.write ?? String)(moment[part])}`;
  };
  return [scene, ...(isTabImplied ? shown.map(write) : [write('tab')])].join('&');
}

/**
 * Reads all that it can of a fragment. `faults` says what is wrong with the other parts, and `unknown`
 * names those that are not Vesica's. A damaged scene is found only when it is opened.
 */
export function readLink(fragment: string) {
  const [moment, faults, unknown]: [Moment, string[], string[]] = [{}, [], []];
  for (const part of trimmed(fragment).split('&')) {
    const [, key, text] = /^([^=]+)=(.*)$/s.exec(part) ?? [];
    if (key === 'scene') {
      if (!moment.scene && !moment.demo) Object.assign(moment, readScene(part));
    } else if (isPartName(key)) {
      const value = PARTS[key].read(decoded(text));
      if (value !== undefined) Object.assign(moment, { [key]: value });
      else faults.push(`${key} must be ${PARTS[key].expected}, but is ${quoted(decoded(text))}`);
    } else if (key) unknown.push(quoted(decoded(key)));
  }
  return { moment, faults, unknown };
}

/** The parts of a fragment that are not Vesica's. */
export function foreignParts(fragment: string): string[] {
  const isOwn = (part: string) => ['scene', ...PART_NAMES].some((it) => part.startsWith(`${it}=`));
  return fragment.split('&').filter((part) => part && !isOwn(part));
}

export function quoted(text: string): string {
  return `"${text.slice(0, MAX_QUOTED)}${text.length > MAX_QUOTED ? '…' : ''}"`;
}

function readScene(scene: string): Moment {
  try {
    const { demo } = JSON.parse(linkToJSON(scene)!) as Scene;
    return demo ? { demo } : { scene };
  } catch {
    return { scene };
  }
}

function isPartName(key: string): key is PartName {
  return Object.hasOwn(PARTS, key);
}

function oneOf<const Value extends string>(values: readonly Value[]): Part<Value> {
  return {
    expected: OR.format(values.map((value) => value.toLowerCase())),
    read: (text) => values.find((value) => value.toLowerCase() === text.toLowerCase()),
  };
}

/** The lesson checks whether it has something of that name. */
function name(): Part<string> {
  return { expected: 'a name', read: (text) => (/^[\w-]+$/.test(text) ? text : undefined) };
}

function readNumbers(text: string, count: number): number[] | undefined {
  const numbers = text.split(',').map((item) => (item.trim() ? Number(item) : NaN));
  return numbers.length === count && numbers.every(Number.isFinite) ? numbers : undefined;
}

function trimmed(fragment: string): string {
  let end = fragment.length;
  while (end > 0 && PUNCTUATION.test(fragment[end - 1])) end--;
  return fragment.slice(0, end);
}

/** Mail programs may escape a link's commas. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
