// Forwards events to the store. What they mean is decided in Rust, which answers whether the
// browser should still act on them.

import type { Command, Key, Phase } from '../lib/generated/vesica.js';
import type { Placement } from './placement.js';

type InputCommand = Extract<
  Command,
  'keyUp' | { pointer: unknown } | { wheel: unknown } | { keyDown: unknown }
>;

/** The store of a figure or of a demonstration. */
type Store = { dispatch(command: InputCommand): { handled: boolean; cursor: string } };

const PHASES = {
  pointerdown: 'down',
  pointermove: 'move',
  pointerup: 'up',
  pointercancel: 'cancel',
  // After a release there is nothing left to cancel. Before one, the canvas has left the document.
  lostpointercapture: 'cancel',
  pointerleave: 'leave',
} as const satisfies Record<string, Phase>;

/** The keys that work a button, slider or list, and would also turn the host's slides. */
export const CONTROL_KEYS = /^(Arrow\w+|Page\w+|Home|End|Enter| )$/;

/** The pixels in one unit of a wheel event, by its `deltaMode`: a pixel, a line, a page. */
const WHEEL_UNITS = [1, 32, 400];
const MIDDLE_BUTTON = 1;

/** A pinch on a trackpad comes as a wheel event of this many pixels for each factor of e. */
const PINCH_PIXELS = 100;

/** What Safari sends for a pinch. `scale` counts from the gesture's start. */
type GestureEvent = MouseEvent & { scale: number };

const hostKeys = new WeakSet<Event>();

/** Lets a key reach the host page, though the picture or a control would otherwise keep it. */
export function leaveToHost(event: KeyboardEvent): void {
  hostKeys.add(event);
}

export function isLeftToHost(event: KeyboardEvent): boolean {
  return hostKeys.has(event);
}

export function keyOf({ key, code, shiftKey, ctrlKey, metaKey }: KeyboardEvent): Key {
  return { name: key, code, shift: shiftKey, control: ctrlKey || metaKey };
}

export function forwardInput(
  canvas: HTMLCanvasElement,
  placement: Placement,
  store: Store,
  signal: AbortSignal,
): void {
  const options = { signal, passive: false };
  let shownCursor = '';

  /** A handled event is kept from the host page too, whose slides or shortcuts would act on it. */
  function send(command: InputCommand, event: Event): boolean {
    const { handled, cursor } = store.dispatch(command);
    if (cursor !== shownCursor) canvas.style.cursor = shownCursor = cursor;
    if (handled) event.stopPropagation();
    return handled;
  }

  /** The canvas's own pixels differ from the client's under CSS transforms and zoom. */
  function locate({ clientX, clientY }: MouseEvent): [number, number] {
    const [across, down] = placement.fromClient(clientX, clientY);
    return [across * canvas.clientWidth, down * canvas.clientHeight];
  }

  let holdsPointer = false;
  const fingers = new Set<number>();
  let pinchScale = 1;

  function onPointer(event: PointerEvent): void {
    const phase = PHASES[event.type as keyof typeof PHASES];
    if (phase === 'down' && event.button > MIDDLE_BUTTON) return;
    const { pointerId: id, pointerType: type, shiftKey: shift } = event;
    const device = type === 'touch' || type === 'pen' ? type : 'mouse';
    if (device === 'touch' && phase === 'down') fingers.add(id);
    else if (phase !== 'move') fingers.delete(id);
    const middle = event.button === MIDDLE_BUTTON;
    const handled = send(
      {
        pointer: {
          phase,
          id,
          device,
          at: locate(event),
          shift,
          pressed: event.buttons > 0,
          middle,
        },
      },
      event,
    );
    if (phase === 'down' || phase === 'move') holdsPointer = handled;
    // The class turns off scrolling by pen. A pen hovers before it lands, so it is set in time.
    canvas.classList.toggle('pen', device === 'pen' && phase !== 'leave');
    // The middle button would start autoscroll when pressed, and on Linux paste when released.
    if (handled && middle) event.preventDefault();
    // A script's event has no pointer to capture.
    if (handled && phase === 'down' && event.isTrusted) canvas.setPointerCapture(id);
  }

  // `touch-action` cannot depend on where a finger lands. Cancelling touch events can, since
  // they come after the pointer events.
  function onTouch(event: TouchEvent): void {
    if (!holdsPointer) return;
    if (event.cancelable) event.preventDefault();
    event.stopPropagation();
  }

  function onWheel(event: WheelEvent): void {
    const delta = event.deltaY * WHEEL_UNITS[event.deltaMode];
    const control = event.ctrlKey || event.metaKey;
    if (send({ wheel: { at: locate(event), delta, control } }, event)) event.preventDefault();
  }

  function onGesture(event: Event): void {
    event.preventDefault();
    const { scale } = event as GestureEvent;
    const delta = PINCH_PIXELS * Math.log(pinchScale / scale);
    pinchScale = scale;
    // Fingers on a screen zoom through their pointer events already.
    if (event.type === 'gesturestart' || fingers.size > 0) return;
    send({ wheel: { at: locate(event as GestureEvent), delta, control: true } }, event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || isLeftToHost(event)) return;
    if (send({ keyDown: keyOf(event) }, event)) event.preventDefault();
  }

  for (const type of Object.keys(PHASES) as (keyof typeof PHASES)[]) {
    canvas.addEventListener(type, onPointer, options);
  }
  // Firefox pastes on this event, and Chromium on the release.
  canvas.addEventListener(
    'auxclick',
    (event) => event.button === MIDDLE_BUTTON && event.preventDefault(),
    options,
  );
  canvas.addEventListener('touchstart', onTouch, options);
  canvas.addEventListener('touchmove', onTouch, options);
  canvas.addEventListener('wheel', onWheel, options);
  canvas.addEventListener('gesturestart', onGesture, options);
  canvas.addEventListener('gesturechange', onGesture, options);
  canvas.addEventListener('keydown', onKeyDown, options);
  canvas.addEventListener('keyup', () => store.dispatch('keyUp'), options);
  canvas.addEventListener('blur', () => store.dispatch('keyUp'), options);
}
