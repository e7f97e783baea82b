// The link to what is on screen as a QR code, for the room that it is presented to.

import { html, nothing } from 'lit';
import { messageOf } from '../../lib/message-of.js';
import { stepDirection } from '../../element/step-keys.js';
import { openDialog } from '../common/dialog.js';
import { notice } from '../common/notice.js';
import { formatCount } from '../common/numbers.js';
import { addressToShare } from '../moment/history.js';
import { isLocal } from '../storage/address.js';

/** The most bytes that the largest QR code holds. An address has one to a character. */
const MAX_LENGTH = 2953;
/** A code with more squares than this to a side is hard to scan from a distance. */
const DENSE_SIZE = 77;
/** The blank border that scanners need, in squares. */
const QUIET_ZONE = 4;

const USE_SHARE = 'Stop presenting, and hand out the link or the file under Share.';

export async function openQRCode(): Promise<void> {
  const dialog = openDialog('Open this on your own screen', await content(addressToShare()));
  dialog.classList.add('qr-dialog');
  // The presenter may be far from the keyboard, with only a clicker.
  dialog.addEventListener('keydown', (event) => stepDirection(event) && dialog.close());
}

async function content(address: string | undefined) {
  if (isLocal()) {
    const text =
      'This page is served from your own computer, so its link would open nowhere else in the room. Present from a copy on a web server to show a QR code.';
    return notice('info', text);
  }
  if (!address) return notice('warning', `This scene is too big for a link. ${USE_SHARE}`);
  if (address.length > MAX_LENGTH) {
    const cause = `This link has ${formatCount(address.length)} characters, and a QR code holds ${formatCount(MAX_LENGTH)}.`;
    return notice('warning', `${cause} ${USE_SHARE}`);
  }
  try {
    return await code(address);
  } catch (error) {
    return notice('error', `The QR code did not load. ${USE_SHARE} ${messageOf(error)}`);
  }
}

async function code(address: string) {
  const { generate } = await import('lean-qr');
  const [bitmap, canvas] = [generate(address), document.createElement('canvas')];
  // Dark on white in either theme, as not every scanner reads the reverse.
  bitmap.toCanvas(canvas, { on: [0, 0, 0], off: [255, 255, 255], pad: QUIET_ZONE });
  Object.assign(canvas, { role: 'img', ariaLabel: 'The link as a QR code' });
  const dense = 'This link is long, so its code may scan only from near the screen.';
  return html`<div class="stack">
    ${canvas} ${bitmap.size > DENSE_SIZE ? notice('warning', dense) : nothing}
    <p class="muted">${address}</p>
  </div>`;
}
