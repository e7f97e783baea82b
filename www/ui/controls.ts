// Controls and table parts for the page and the demonstrations.

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';

type SliderState = { label: string; value: number; max: number; valueText?: string };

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
export function select<Value extends string | number>(
  label: string,
  options: [Value, string][],
  chosen: Value,
  choose: (value: Value) => void,
) {
  const option = ([value, name]: [Value, string]) =>
    html`<option value=${value} .selected=${live(value === chosen)}>${name}</option>`;
  const onChange = ({ target }: Event) =>
    choose(options[(target as HTMLSelectElement).selectedIndex][0]);
  return html`<select aria-label=${label} @change=${onChange}>
    ${options.map(option)}
  </select>`;
}

/** A control under its visible name. The control must also carry that name as its `aria-label`. */
export function field(label: unknown, control: unknown) {
  return html`<div class="field"><span aria-hidden="true">${label}</span>${control}</div>`;
}

/** A slider from 0 to `max`. A screen reader says `valueText`, if there is one, for the value. */
export function slider(
  { label, value, max, valueText }: SliderState,
  choose: (value: number) => void,
) {
  return html`<input
    type="range"
    aria-label=${label}
    aria-valuetext=${valueText ?? nothing}
    max=${max}
    .value=${live(String(value))}
    @input=${({ target }: Event) => choose((target as HTMLInputElement).valueAsNumber)}
  />`;
}

/** A slider that offers `values` for m, in ascending order. */
export function mSlider(m: number, values: number[], choose: (m: number) => void) {
  const [value, max] = [values.findLastIndex((it) => it <= m), values.length - 1];
  const state = { label: 'm, points per full turn', value, max, valueText: String(m) };
  return html`<label class="m-slider">
    <span><var>m</var> = ${m}</span>
    ${slider(state, (index) => choose(values[index]))}
  </label>`;
}

export function tableParts(columns: unknown[], rows: unknown) {
  // prettier-ignore
  return html`<thead><tr>${columns.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows}</tbody>`;
}
