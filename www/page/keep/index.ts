// Keeping, sharing, importing and exporting scenes.

import { render } from 'lit';
import { store } from '../figure.js';
import { headerButton } from '../ui/button.js';
import { autosave } from './autosave.js';
import { openEmbed } from './embed.js';
import { openExport } from './export.js';
import { openImport } from './import.js';
import { Importer } from './importer.js';
import { acceptDropsAndPastes } from './intake.js';
import './keep.css';
import { Keeper } from './keeper.js';
import { openShare } from './share.js';

export const keeper = new Keeper();

/**
 * Puts the opening scene in the figure, and the header's buttons in `actions`. The figure is live
 * by now, and stays unseen until this is done.
 */
export async function startKeeping(actions: HTMLElement): Promise<void> {
  keeper.start();
  store.dispatch('forgetHistory');
  autosave(keeper);

  const importer = new Importer(keeper);
  acceptDropsAndPastes(importer);
  render(
    [
      headerButton('import', 'Import', () => openImport(importer, keeper)),
      headerButton('export', 'Export', openExport),
      headerButton('share', 'Share', openShare),
      headerButton('embed', 'Embed', openEmbed),
    ],
    actions,
  );
}
