// Starts the page.

import { render } from 'lit';
import { messageOf } from '../lib/message-of.js';
import { ACTIONS } from './actions.js';
import { Caption } from './caption.js';
import { submitBeforePress } from './common/text-field.js';
import { figure, store } from './figure.js';
import { onShortcut, openHelp } from './help.js';
import { Hint } from './hint.js';
import { acceptDropsAndPastes } from './import/drop-and-paste.js';
import { openFirstMoment } from './moment/startup.js';
import { followSceneConfidence } from './notation.js';
import { Panel } from './panel.js';
import { autosave } from './storage/autosave.js';
import { ReturnBar } from './storage/return-bar.js';
import { ThemeSwitch } from './theme.js';
import { Toolbar } from './toolbar.js';
import { iconButton } from '../ui/button.js';
import { Progress } from './worker/progress.js';
import { solveInWorker } from './worker/solver.js';

const byId = (id: string) => document.getElementById(id)!;

async function start(): Promise<void> {
  render([new ThemeSwitch(), iconButton('help', 'Help', openHelp)], byId('settings'));
  await figure.ready;
  store.dispatch({ setImmersive: true });
  solveInWorker();
  followSceneConfidence();
  await openFirstMoment();
  autosave();
  acceptDropsAndPastes();
  render(ACTIONS, byId('actions'));
  const [hint, toolbar] = [new Hint(), new Toolbar()];
  figure.after(hint, new Progress(), toolbar, new Caption());
  store.covers.push(hint, toolbar);
  byId('panel').append(new Panel(), new ReturnBar());
  addEventListener('keydown', onShortcut);
  submitBeforePress(figure);
}

start().then(
  () => (document.body.dataset.state = 'ready'),
  (error: unknown) => {
    document.body.dataset.state = 'failed';
    byId('cause').textContent = messageOf(error);
    byId('failure').hidden = false;
  },
);
