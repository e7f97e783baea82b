// Which tab of the side panel is open.

export const TABS = ['Explore', 'Learn', 'Compare', 'Apply'] as const;
export type Tab = (typeof TABS)[number];

const changes = new EventTarget();

export let openTab: Tab = 'Explore';

export function showTab(tab: Tab): void {
  if (tab === openTab) return;
  openTab = tab;
  changes.dispatchEvent(new Event('change'));
}

export function onTabChange(listener: () => void): void {
  changes.addEventListener('change', listener);
}
