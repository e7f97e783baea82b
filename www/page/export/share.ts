// The Share dialog.

import { html, nothing } from 'lit';
import { store } from '../figure.js';
import { openDialog } from '../common/dialog.js';
import { notice } from '../common/notice.js';
import { formatCount } from '../common/numbers.js';
import { codeBox, copyButton, saveButton } from '../common/form.js';
import { saveScene } from './files.js';
import { addressToShare } from '../moment/history.js';
import { MAX_LINK, isLocal } from '../storage/address.js';
import { persistence } from '../storage/persistence.js';

/** Some mail and chat programs cut a longer address. */
const SAFE_LENGTH = 2000;

export function openShare(): void {
  const address = addressToShare();
  const place = store.snapshot.step ? 'at this point of the lesson' : 'as you see it';
  const contents = `the whole scene, with every digit, and opens it ${place}`;
  openDialog(
    'Share',
    address ? withLink(address, contents, saveScene) : withoutLink(persistence.link),
  );
}

/** `contents` says what the link holds, and `saveFile` saves the same as a file. */
export function withLink(address: string, contents: string, saveFile: () => void) {
  const long = `At ${formatCount(address.length)} characters, this link may be cut by a mail or chat program. A file is safer.`;
  const local = 'This page is served from your own computer, so the link opens only there.';
  return html`<div class="stack">
    <p>The link holds ${contents}. Nothing is stored on a server.</p>
    ${codeBox('Link', address, 4)}
    ${address.length > SAFE_LENGTH ? notice('warning', long) : nothing}
    ${isLocal() ? notice('info', local) : nothing}
    <div class="row dialog-actions">
      ${copyButton('Copy link', () => address, { primary: true })}
      ${saveButton('Scene file', saveFile)}
    </div>
  </div>`;
}

function withoutLink({ length }: string) {
  const cause = `This scene is too big for a link: it takes ${formatCount(length)} characters, and the limit is ${formatCount(MAX_LINK)}.`;
  return html`<div class="stack">
    ${notice('warning', cause)}
    <p>Send it as a file, which opens when it is dropped on this page.</p>
    <div class="row">${saveButton('Scene file', saveScene, { primary: true })}</div>
  </div>`;
}
