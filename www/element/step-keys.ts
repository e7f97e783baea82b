// The keys that step through the lesson, a demonstration or an author's steps. A presenter's clicker
// sends one pair or the other.

const DIRECTIONS: Record<string, 1 | -1 | undefined> = {
  ArrowRight: 1,
  PageDown: 1,
  ArrowLeft: -1,
  PageUp: -1,
};

/** 1 for forward and -1 for back. No key steps with a modifier. */
export function stepDirection(event: KeyboardEvent): 1 | -1 | undefined {
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  return isModified ? undefined : DIRECTIONS[event.key];
}

/** Slide shows mark the slides that are not on show in one of these ways. */
export const HIDDEN = '[hidden], [inert], [aria-hidden=true]';
