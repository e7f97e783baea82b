/** An axis. Where `ticks` are not given, round numbers are found. */
export type Axis = {
  range: [number, number];
  log?: boolean;
  ticks?: number[];
  format?: (value: number) => string;
};

/** A logarithmic axis of whole decades. */
export function decades(least: number, most: number): Axis {
  const low = Math.floor(Math.log10(least) + 1e-9);
  const high = Math.max(low + 1, Math.ceil(Math.log10(most)));
  const ticks = Array.from({ length: high - low + 1 }, (_, index) => 10 ** (low + index));
  return { log: true, ticks, range: [ticks[0] / 1.3, 10 ** high] };
}
