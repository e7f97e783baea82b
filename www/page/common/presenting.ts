// The lesson or a demonstration on a projector: the full screen, thick lines and large type.

import { store } from '../figure.js';

type Picture = { dispatch(command: { setWeight: number }): unknown };

/** Lines have their usual weight on a screen whose shorter side is this many pixels. */
const PLAIN_SIDE = 420;
const root = document.documentElement;

let session: AbortController | undefined;

export function isPresenting(): boolean {
  return session !== undefined;
}

/**
 * `onEnd` runs however it ends, and `picture` is told the weight of its lines. Where there is no
 * full screen to be had, it fills the window.
 */
export function startPresenting(onEnd: () => void, picture: Picture = store): void {
  session = new AbortController();
  const { signal } = session;
  const setWeight = () => {
    picture.dispatch({ setWeight: Math.max(1, Math.min(innerWidth, innerHeight) / PLAIN_SIDE) });
  };
  const onFullscreen = () => document.fullscreenElement || stopPresenting();
  const onKeyDown = ({ key }: KeyboardEvent) => {
    if (key === 'Escape' && !document.querySelector('dialog[open]')) stopPresenting();
  };
  addEventListener('resize', setWeight, { signal });
  addEventListener('keydown', onKeyDown, { signal });
  document.addEventListener('fullscreenchange', onFullscreen, { signal });
  signal.addEventListener('abort', () => picture.dispatch({ setWeight: 1 }));
  signal.addEventListener('abort', onEnd);
  root.classList.add('presenting');
  setWeight();
  root.requestFullscreen?.().catch(() => undefined);
}

export function stopPresenting(): void {
  const ended = session;
  if (!ended) return;
  session = undefined;
  root.classList.remove('presenting');
  if (document.fullscreenElement) void document.exitFullscreen();
  ended.abort();
}
