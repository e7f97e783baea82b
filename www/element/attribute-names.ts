// The figure's attributes, in groups.

import { type Setting, SETTINGS } from './attributes.js';
import { type List, LISTS } from './authored-scene.js';

/** Those that are not part of a scene. */
export const OPTIONS = ['readonly', 'theme', 'controls', 'hide', 'page'] as const;
export type Attribute = 'scene' | 'src' | List | Setting | (typeof OPTIONS)[number] | 'words';

export const LIST_NAMES = Object.keys(LISTS) as List[];
/** Those that give objects. */
export const OBJECT_SOURCES: Attribute[] = ['scene', 'src', ...LIST_NAMES];
export const ATTRIBUTES: Attribute[] = [
  ...OBJECT_SOURCES,
  ...(Object.keys(SETTINGS) as Setting[]),
  ...OPTIONS,
  'words',
];
/** Those that a <vesica-step> can override. */
export const STEP_ATTRIBUTES = ATTRIBUTES.filter(
  (name) => !['theme', 'page', 'words'].includes(name),
);
