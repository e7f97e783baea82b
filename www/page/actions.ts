// The header's buttons.

import { demoDialogs } from './apply/follow.js';
import { openEmbed } from './embed/dialog.js';
import { openExport } from './export/dialog.js';
import { openShare } from './export/share.js';
import { openImport } from './import/dialog.js';
import { openGallery } from './learn/gallery.js';
import { headerButton } from '../ui/button.js';

export const ACTIONS = [
  headerButton('gallery', 'Gallery', openGallery),
  headerButton('import', 'Import', openImport),
  headerButton('export', 'Export', () => (demoDialogs?.export ?? openExport)()),
  headerButton('share', 'Share', () => (demoDialogs?.share ?? openShare)()),
  headerButton('embed', 'Embed', () => (demoDialogs?.embed ?? openEmbed)()),
];
