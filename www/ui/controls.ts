// Controls and table parts for the page and the demonstrations.

import { html } from 'lit';
import { live } from 'lit/directives/live.js';

/** A row of radio buttons. `options` pairs each value with its name. */
export function radioGroup<Value>(
  label: string,
  options: [Value, unknown][],
  chosen: Value,
  choose: (value: Value) => void,
) {
  const radio = ([value, name]: [Value, unknown]) =>
    html`<label>
      <input
        type="radio"
        name=${label}
        .checked=${live(value === chosen)}
        @change=${() => choose(value)}
      />
      <span>${name}</span>
    </label>`;
  return html`<div class="choices" role="radiogroup" aria-label=${label}>
    ${options.map(radio)}
  </div>`;
}

/** A drop-down list. `options` pairs each value with its name. */
export function select<Value extends string>(
  label: string,
  options: [Value, string][],
  chosen: Value,
  choose: (value: Value) => void,
) {
  const option = ([value, name]: [Value, string]) =>
    html`<option value=${value} .selected=${live(value === chosen)}>${name}</option>`;
  const onChange = ({ target }: Event) => choose((target as HTMLSelectElement).value as Value);
  return html`<select aria-label=${label} @change=${onChange}>
    ${options.map(option)}
  </select>`;
}

/** A slider that offers `values` for m, in ascending order. */
export function mSlider(m: number, values: number[], choose: (m: number) => void) {
  return html`<label class="m-slider">
    <span><var>m</var> = ${m}</span>
    <input
      type="range"
      aria-label="m, points per full turn"
      aria-valuetext=${m}
      max=${values.length - 1}
      .value=${live(String(values.findLastIndex((value) => value <= m)))}
      @input=${({ target }: Event) => choose(values[(target as HTMLInputElement).valueAsNumber])}
    />
  </label>`;
}

export function tableParts(columns: unknown[], rows: unknown) {
  // prettier-ignore
  return html`<thead><tr>${columns.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows}</tbody>`;
}
