// The Apply tab. This module, and the demonstrations' wasm, load when the tab is first opened.

import '../../demo/demo.css';
import { init } from '../../demo/store.js';
import './apply.css';
import { Apply } from './apply.js';

/** Makes the tab's content, once. It is in the document only while the tab is open. */
export async function createApply(): Promise<HTMLElement> {
  await init();
  return new Apply();
}
