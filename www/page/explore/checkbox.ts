import { html } from 'lit';
import { live } from 'lit/directives/live.js';

export function checkbox(
  label: string,
  checked: boolean,
  set: (on: boolean) => void,
  disabled = false,
) {
  return html`<label class="check">
    <input
      type="checkbox"
      .checked=${live(checked)}
      ?disabled=${disabled}
      @change=${({ target }: Event) => set((target as HTMLInputElement).checked)}
    />
    ${label}
  </label>`;
}
