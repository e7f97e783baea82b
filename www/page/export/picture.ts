// The picture as SVG, PDF, PNG or TikZ, in the Export dialog.

import { html, nothing } from 'lit';
import { cancelFrame, nextFrame } from '../../element/frame.js';
import type { ExportOptions, ExportedPicture } from '../../element/page-store.js';
import { messageOf } from '../../lib/message-of.js';
import { UNITS, type Unit } from '../../lib/picture-options.js';
import { download } from '../common/download.js';
import { notice, toast } from '../common/notice.js';
import { formatCount } from '../common/numbers.js';
import { Form, copyButton, saveButton } from '../common/form.js';
import { TextField } from '../common/text-field.js';
import { paint, pixelsAt, pngProblem, toPNG } from './png.js';
import { exportOptions, followPageTheme, settingsControls, sideFields } from './settings.js';

type Choices = { format: 'svg' | 'pdf' | 'png' | 'tikz'; scale: string; dpi: string };

const SCALES = ['1', '2', '3', '4', '8'];
const RESOLUTIONS = ['150', '300', '600', '1200'];

/** The preview's longer side at its largest, in CSS pixels. */
const PREVIEW_SIDE = 500;

const chosen: Choices = { format: 'svg', scale: '2', dpi: '600' };

/** A figure or a demonstration. */
type PictureSource = {
  /** The caller must `free` it. */
  exportPicture(options: ExportOptions): ExportedPicture;
  subscribe(listener: () => void): () => void;
  /** A scene's caption. A demonstration has none. `set` refuses a text by throwing. */
  caption?: { get(): string; set(text: string): void };
};

export class PictureForm extends Form<Choices> {
  protected readonly chosen = chosen;

  readonly #source: PictureSource;
  readonly #sides = sideFields(this, () => this.#redraw());
  readonly #caption = new TextField(this, 'export-caption', (text) => {
    this.#source.caption?.set(text.trim());
    // At once, since a click on a download button may be what hands the text over.
    this.#redraw();
  });
  /** The last picture that could be made, which stays on show while the settings give none. */
  #picture?: ExportedPicture;
  #options: ExportOptions = {};
  /** Why the present settings give no picture. */
  #problem?: string;
  #unsubscribe?: () => void;

  constructor(source: PictureSource) {
    super();
    this.#source = source;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    followPageTheme();
    // The figure can change under the dialog, as when a phone is turned.
    this.#unsubscribe = this.#source.subscribe(() => nextFrame(this.#redraw));
    this.#redraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
    cancelFrame(this.#redraw);
    this.#picture?.free();
    this.#picture = undefined;
  }

  readonly #redraw = () => {
    try {
      const options = exportOptions(this.#source.caption?.get());
      const picture = this.#source.exportPicture(options);
      this.#picture?.free();
      [this.#picture, this.#options, this.#problem] = [picture, options, undefined];
    } catch (error) {
      this.#problem = `There is no picture: ${messageOf(error)}.`;
    }
    this.requestUpdate();
  };

  get #unit(): Unit {
    return this.#options.unit ?? 'px';
  }

  /** The PNG's pixels to each of the picture's. */
  get #pngScale(): number {
    return this.#unit === 'px' ? Number(chosen.scale) : Number(chosen.dpi) / UNITS.in.pixels;
  }

  protected override render() {
    const refused = Object.values(this.#sides).filter((side) => side.refusal);
    const picture = this.#problem || refused.length ? undefined : this.#picture;
    const tooLarge = picture && chosen.format === 'png' && pngProblem(picture, this.#pngScale);
    const problem = this.#problem ?? tooLarge;
    const actions = { svg, pdf, png: this.#png, tikz: this.#tikz }[chosen.format];
    return html`<section class="stack">
      <h3 class="heading">Picture</h3>
      <div class="export-picture">
        <div class="dialog-preview">
          <canvas
            class=${this.#options.dark ? 'dark' : nothing}
            role="img"
            aria-label="Preview of the picture"
          ></canvas>
          <p class="muted">${picture ? sizeOf(picture, this.#unit) : nothing}</p>
        </div>
        <div class="stack">
          ${settingsControls(this.#sides, this.#redraw, this.#captionField())}
          ${refused.map((side) => side.error())}
          ${this.choice('format', 'Format', [
            ['svg', 'SVG'],
            ['pdf', 'PDF'],
            ['png', 'PNG'],
            ['tikz', 'TikZ'],
          ])}
          ${picture ? actions(picture) : nothing}
          <div class="dialog-alert" role="alert">
            ${problem ? notice('warning', problem) : nothing}
          </div>
        </div>
      </div>
    </section>`;
  }

  #captionField() {
    const { caption } = this.#source;
    if (!caption) return undefined;
    const words = {
      label: 'Text of the caption',
      placeholder: 'Your own words, under the picture',
    };
    return html`<div class="field export-caption">
      ${this.#caption.input(caption.get(), words)}${this.#caption.error()}
    </div>`;
  }

  protected override updated(): void {
    if (!this.#picture) return;
    const scale = (PREVIEW_SIDE * devicePixelRatio) / Math.max(...this.#picture.size());
    paint(this.#picture, scale, this.querySelector('canvas')!);
  }

  readonly #png = (picture: ExportedPicture) => {
    const [scale, inPixels] = [this.#pngScale, this.#unit === 'px'];
    const disabled = Boolean(pngProblem(picture, scale));
    const save = () =>
      saveAs('vesica.png', () => toPNG(picture, scale, inPixels ? undefined : Number(chosen.dpi)));
    const size = `${pixelsAt(picture, scale).map(formatCount).join(' × ')} pixels`;
    return html`
      ${
        inPixels
          ? this.choice(
              'scale',
              'Scale',
              SCALES.map((it) => [it, `${it}×`]),
            )
          : this.choice(
              'dpi',
              'Resolution',
              RESOLUTIONS.map((it) => [it, `${it} dpi`]),
            )
      }
      <div class="row">
        ${saveButton('Download PNG', save, { primary: true, disabled })}
        ${disabled ? nothing : html`<span class="muted">${size}</span>`}
      </div>
    `;
  };

  readonly #tikz = (picture: ExportedPicture) => {
    const text = () => picture.tikz();
    const save = () => download('vesica.tex', text(), 'application/x-tex');
    return html`<div class="row">
        ${saveButton('Download TikZ', save, { primary: true })}${copyButton('Copy TikZ', text)}
      </div>
      <p class="muted">
        ${this.#unit === 'px' ? 'At most 12 cm wide.' : nothing} Load the <code>tikz</code> package,
        then <code>\\input{vesica}</code>.
      </p>`;
  };
}

function svg(picture: ExportedPicture) {
  const text = () => picture.svg();
  const save = () => download('vesica.svg', text(), 'image/svg+xml');
  return html`<div class="row">
      ${saveButton('Download SVG', save, { primary: true })}${copyButton('Copy SVG', text)}
    </div>
    <p class="muted">Sharp at any size, with labels that can be edited as text.</p>`;
}

function pdf(picture: ExportedPicture) {
  const write = async () => {
    // Taken first, since the picture is freed if a setting changes while the writer loads.
    const list = picture.displayList();
    const { toPDF } = await import('./pdf.js').catch((cause: unknown) => {
      throw new Error('the writer of PDF did not load; reload the page, or export SVG', { cause });
    });
    return toPDF(list);
  };
  const save = () => saveAs('vesica.pdf', write);
  return html`<div class="row">${saveButton('Download PDF', save, { primary: true })}</div>
    <p class="muted">Sharp at any size, with its fonts inside, as journals ask.</p>`;
}

async function saveAs(name: string, write: () => Promise<Blob>): Promise<void> {
  try {
    download(name, await write());
  } catch (error) {
    toast(`Could not write ${name}: ${messageOf(error)}.`, { tone: 'error' });
  }
}

/** "85 × 64 mm" and the like. */
function sizeOf(picture: ExportedPicture, unit: Unit): string {
  const { pixels, decimals } = UNITS[unit];
  const sides = Array.from(picture.size(), (side) => Number((side / pixels).toFixed(decimals)));
  return `${sides.join(' × ')} ${unit}`;
}

customElements.define('export-picture', PictureForm);
