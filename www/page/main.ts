// Starts the page.

import { figure, store } from './figure.js';
import { startKeeping } from './keep/index.js';
import { Panel } from './panel.js';
import { messageOf } from './ui/notice.js';

const byId = (id: string) => document.getElementById(id)!;

async function start(): Promise<void> {
  await figure.ready;
  store.dispatch({ setImmersive: true });
  await startKeeping(byId('actions'));
  byId('panel').append(new Panel());
}

start().then(
  () => (document.body.dataset.state = 'ready'),
  (error: unknown) => {
    document.body.dataset.state = 'failed';
    byId('cause').textContent = messageOf(error);
    byId('failure').hidden = false;
  },
);
