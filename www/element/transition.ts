// The smooth change of the picture between two steps. Rust moves the view and the objects. What
// cannot move, such as a layer that goes, is blended out from a copy of the old picture.

import { animation, ease, TRANSITION_MS } from './animation.js';
import { create } from './dom.js';
import type { Store } from './store.js';

/** The share of the time that the blend takes. It is short, as the old picture does not move. */
const BLEND_SHARE = 0.3;

export class Transition {
  readonly #canvas: HTMLCanvasElement;
  readonly #store: Store;
  readonly #animation = animation(TRANSITION_MS, (time) => this.#show(time));
  #oldPicture?: HTMLCanvasElement;
  #time = 1;

  constructor(canvas: HTMLCanvasElement, store: Store) {
    [this.#canvas, this.#store] = [canvas, store];
    // A press acts on the objects where they really are.
    canvas.addEventListener('pointerdown', () => this.end());
  }

  /** Calls `change`, and moves from the picture on screen to the one that follows from it. */
  play(change: () => void): void {
    const { width, height } = this.#canvas;
    if (!width || !height) return change();
    this.#oldPicture = Object.assign(create('canvas'), { width, height });
    this.#oldPicture.getContext('2d')?.drawImage(this.#canvas, 0, 0);
    this.#store.dispatch('startTransition', { quiet: true });
    change();
    this.#animation.play();
  }

  end(): void {
    this.#animation.stop();
    if (this.#time < 1) this.#show(1);
  }

  /** Mixes the old picture into one that has just been painted. This works on transparent paper too. */
  blend(): void {
    const context = this.#oldPicture && this.#canvas.getContext('2d');
    if (!context) return;
    const { width, height } = this.#canvas;
    context.save();
    context.resetTransform();
    context.globalAlpha = 1 - this.#time / BLEND_SHARE;
    context.globalCompositeOperation = 'destination-out';
    context.fillStyle = '#000';
    context.fillRect(0, 0, width, height);
    context.globalCompositeOperation = 'lighter';
    context.drawImage(this.#oldPicture!, 0, 0, width, height);
    context.restore();
  }

  #show(time: number): void {
    this.#time = time;
    if (time >= BLEND_SHARE) this.#oldPicture = undefined;
    this.#store.dispatch({ setTransition: ease(time) }, { quiet: true });
  }
}
