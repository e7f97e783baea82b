// Starts the page.

import { render } from 'lit';
import { figure, store } from './figure.js';
import { onShortcut, openHelp } from './help.js';
import { Hint } from './hint.js';
import { startKeeping } from './keep/index.js';
import { Panel } from './panel.js';
import { ThemeSwitch } from './theme.js';
import { Toolbar } from './toolbar.js';
import { iconButton } from './ui/button.js';
import { messageOf } from './ui/notice.js';
import { delegate } from './worker/delegate.js';
import { Progress } from './worker/progress.js';

const byId = (id: string) => document.getElementById(id)!;

async function start(): Promise<void> {
  render([new ThemeSwitch(), iconButton('help', 'Help', openHelp)], byId('settings'));
  await figure.ready;
  store.dispatch({ setImmersive: true });
  delegate();
  await startKeeping(byId('actions'));
  figure.after(new Hint(), new Progress(), new Toolbar());
  byId('panel').append(new Panel());
  addEventListener('keydown', onShortcut);
}

start().then(
  () => (document.body.dataset.state = 'ready'),
  (error: unknown) => {
    document.body.dataset.state = 'failed';
    byId('cause').textContent = messageOf(error);
    byId('failure').hidden = false;
  },
);
