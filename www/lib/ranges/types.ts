// The types of a log of ranges, and of what is made of it.

import type { Ellipse, Point } from '../types.js';

/** A measured distance to an anchor, which stood at x, y and the height z. */
export type AnchorRange = { anchor: string; x: number; y: number; z?: number; range: number };

/** The ranges that were measured from one position of the tag. */
export type Epoch = { time: number; ranges: AnchorRange[]; truth?: Point };

export type RangeLog = {
  epochs: Epoch[];
  /** Sentences that list all that was skipped or assumed. */
  warnings: string[];
};

/** The meaning of a column of a log. A wide table has a `range` for each anchor. */
export type RangeColumn =
  'time' | 'epoch' | 'tag' | 'anchor' | 'x' | 'y' | 'z' | 'range' | 'true_x' | 'true_y' | 'ignore';

export type ParseRangesOptions = {
  /** A table of the anchors' names, x, y and perhaps z. */
  anchors?: string | Uint8Array | undefined;
  /** Ranges within this time of an epoch's first belong to it. */
  window?: number | undefined;
  /** The meaning of every column of the log, in order. */
  columns?: readonly RangeColumn[] | undefined;
  /** The encoding of bytes, as `TextDecoder` names it, for a code page other than Windows-1252. */
  encoding?: string | undefined;
};

export type LocateOptions = {
  /** The most by which a range may be too short. `calibrate` finds one. */
  margin: number;
  /** The tag's height. Without it the bounds are larger, and hold the tag at any height. */
  height?: number | undefined;
  /**
   * How many ranges of an epoch may be wrong; 0 by default. `'fewest'` drops as few as leave a region,
   * which is a fallback and no guarantee.
   */
  outliers?: number | 'fewest' | undefined;
  /** The tag's top speed, with which each bound narrows the next. */
  speed?: number | undefined;
};

export type CalibrateOptions = {
  /** The share of further epochs whose truth the margin is to hold, such as 0.95. */
  confidence: number;
  /** As for `locate`. */
  height?: number | undefined;
};

/** Where the tag can be in one epoch. */
export type Fix = {
  time: number;
  /** How many ranges were allowed to be wrong. */
  outliers: number;
  /** If the ranges disagree, the anchors that some smallest choice of outliers drops. */
  suspects: string[];
  /** Whether the ranges missed all that `speed` allowed, and were used alone. */
  restarted: boolean;
} & (
  | { status: 'bounded'; ellipse: Ellipse; area: number }
  | { status: 'point'; point: Point; ellipse?: undefined; area?: undefined }
  /** `'unbounded'`: the epoch has no more ranges than may be wrong. */
  | { status: 'empty' | 'unbounded'; ellipse?: undefined; area?: undefined }
);
