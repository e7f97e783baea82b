// Which tab of the side panel is open.

import { carryOver } from './storage/reload.js';

export const TABS = ['Explore', 'Learn', 'Compare', 'Apply'] as const;
export type Tab = (typeof TABS)[number];

const changes = new EventTarget();
const before = carryOver('tab', (): Tab => openTab);

export let openTab: Tab = before && TABS.includes(before) ? before : 'Explore';

export function showTab(tab: Tab): void {
  if (tab === openTab) return;
  openTab = tab;
  changes.dispatchEvent(new Event('change'));
}

export function onTabChange(listener: () => void): void {
  changes.addEventListener('change', listener);
}
