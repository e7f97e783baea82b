// What an address can hold, and whom it reaches.

/** The longest link to a scene that goes in an address. Safari has the lowest limit, about 80,000. */
export const MAX_LINK = 64_000;

/** Whether addresses on this site mean nothing on another computer. A file has no host name. */
export function isLocal(): boolean {
  return /^(|(.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(location.hostname);
}
