// Tells of a change of the moment that is neither in the figure nor of the open tab.

const changes = new EventTarget();

export function momentChanged(): void {
  changes.dispatchEvent(new Event('change'));
}

export function onMomentChange(listener: () => void, signal?: AbortSignal): void {
  changes.addEventListener('change', listener, { signal });
}
