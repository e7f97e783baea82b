// Reads the moment from the parts of the page, and puts one on screen.

import { nextFrame } from '../../element/frame.js';
import { demosOnScreen, restoreDemos } from '../apply/follow.js';
import { compareChoices, restoreChoices } from '../compare/choices.js';
import { type Snapshot, figureTools, store } from '../figure.js';
import { LAST_STEP, lessonNavigation } from '../learn/navigation.js';
import { MAX_LINK } from '../storage/address.js';
import { persistence } from '../storage/persistence.js';
import { type Tab, onTabChange, openTab, showTab } from '../tabs.js';
import { type Moment, type OnFault, tabOf, writeLink } from './moment.js';

/** The scene and its revision when the open tab was last chosen or confirmed. */
let seen = { sceneId: -1, revision: -1 };

/** The moment without its scene, whose link may take a while to write. */
export function panelMoment() {
  const { playing, ...demos } = demosOnScreen();
  return {
    tab: openTab,
    playing: playing || lessonNavigation.playing,
    ...lessonNavigation.moment,
    ...compareChoices,
    ...demos,
  } satisfies Moment;
}

export function momentOnScreen() {
  followScene();
  return { scene: persistence.link, ...panelMoment() } satisfies Moment;
}

/** The fragment of a link to what is on screen. There is none to a scene that is too big for a link. */
export function linkToScreen(): string | undefined {
  const moment = momentOnScreen();
  if (moment.tab !== 'Apply' || !moment.demo) {
    if (moment.scene.length > MAX_LINK) return undefined;
    // This has the comparison and the confidence level too, for programs that read only the scene.
    moment.scene = figureTools.shownLink();
  }
  const { step, method, overlays, compare } = store.snapshot;
  if (step !== LAST_STEP) delete moment.attempt;
  const shownCompare = compare.length > 0 ? compare : overlays.filter((it) => it !== method);
  if (shownCompare.length > 0) delete moment.overlays;
  return writeLink(moment, tabOfScene({ step, compare: shownCompare }));
}

/** Shows all of a moment but its scene, which must be in the figure already. */
export function showMoment(moment: Moment, onFault: OnFault): void {
  const tab = tabOf(moment, tabOfScene());
  const playingIn = (it: Tab) => tab === it && moment.playing;
  lessonNavigation.restore({ ...moment, playing: playingIn('Learn') }, tab === 'Learn', onFault);
  restoreChoices(moment);
  restoreDemos({ ...moment, playing: playingIn('Apply') }, onFault);
  showTab(tab);
  markSeen();
}

/** From now on, a scene that comes by an import, an undo or a script opens the tab that shows it. */
export function letScenesOpenTabs(): void {
  store.subscribe(() => openTab !== 'Learn' && nextFrame(followScene));
  onTabChange(markSeen);
}

function followScene(): void {
  const { sceneId, revision } = store.snapshot;
  const [isNew, isChanged] = [sceneId !== seen.sceneId, revision !== seen.revision];
  markSeen();
  if (openTab === 'Learn') return;
  const tab = tabOfScene();
  // The lesson gives up its step only once its tab has left the document.
  const hasNewStep = tab === 'Learn' && !lessonNavigation.isOpen;
  if (hasNewStep || (tab === 'Compare' && isNew)) showTab(tab);
  else if (openTab === 'Apply' && isChanged) showTab('Explore');
}

function markSeen(): void {
  const { sceneId, revision } = store.snapshot;
  seen = { sceneId, revision };
}

function tabOfScene({ step, compare }: Pick<Snapshot, 'step' | 'compare'> = store.snapshot): Tab {
  return step !== null ? 'Learn' : compare.length > 0 ? 'Compare' : 'Explore';
}
