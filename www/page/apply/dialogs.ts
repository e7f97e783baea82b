// The Export, Share and Embed dialogs of a demonstration. Each pauses it, and is about that moment.

import { html } from 'lit';
import type { DemoStore } from '../../demo/store.js';
import { type Scene, sceneToJSON } from '../../lib/scene.js';
import { withScript } from '../embed/script.js';
import { PictureForm } from '../export/picture.js';
import { withLink } from '../export/share.js';
import { addressToShare } from '../moment/history.js';
import { isLocal } from '../storage/address.js';
import { openDialog } from '../common/dialog.js';
import { download } from '../common/download.js';
import { codeBox, copyButton, saveButton } from '../common/form.js';

const SCRIPT = 'vesica-demos.js';

export function dialogsOf(demo: DemoStore) {
  const open =
    (title: string, content: () => unknown, wide = false) =>
    () => {
      demo.dispatch('pause');
      openDialog(title, content(), { wide });
    };
  return {
    export: open('Export', () => picture(demo), true),
    share: open('Share', () =>
      withLink(
        addressToShare()!,
        'this moment, with all that you have set, dragged or steered',
        () => saveFile(demo),
      ),
    ),
    embed: open('Embed', () => snippet(demo)),
  };
}

function picture(demo: DemoStore) {
  const form = new PictureForm({
    exportPicture: (options) => demo.player.exportPicture(options),
    subscribe: (listener) => demo.subscribe(listener),
  });
  return html`<div class="dialog-parts">
    ${form}
    <p class="muted">For the numbers of this moment, open it in Explore and export them there.</p>
  </div>`;
}

/** The file has the moment's ellipses too, for programs that know nothing of demonstrations. */
function saveFile({ player }: DemoStore): void {
  const scene = { ...(JSON.parse(player.scene()) as Scene), demo: player.state() };
  download('vesica-scene.json', sceneToJSON(scene), 'application/json');
}

function snippet({ player }: DemoStore) {
  // A state has no character that HTML would need escaped, and an address has no quotation mark.
  const [name, ...state] = player.state().split(' ');
  const page = isLocal() ? '' : ` page="${location.origin}${location.pathname}"`;
  const code = `<script src="${SCRIPT}"></script>\n<vesica-demo name="${name}" state="${state.join(' ')}"${page}></vesica-demo>\n`;
  const save = () => withScript(SCRIPT, (script) => download(SCRIPT, script, 'text/javascript'));
  return html`<div class="stack">
    ${codeBox('HTML', code, 5)}
    <p class="muted">
      Put <code>${SCRIPT}</code> beside your page. The demonstration opens paused, at this moment.
    </p>
    <div class="row dialog-actions">
      ${copyButton('Copy HTML', () => code, { primary: true })}${saveButton(SCRIPT, save)}
    </div>
  </div>`;
}
