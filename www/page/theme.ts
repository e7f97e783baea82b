// Light and dark. The page follows the system, unless the switch has been set against it.

import { ignoreErrors } from './storage/ignore-errors.js';
import { iconButton } from '../ui/button.js';
import { Component } from './common/component.js';

const STORAGE_KEY = 'vesica:theme';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const { dataset } = document.documentElement;

export class ThemeSwitch extends Component {
  constructor() {
    super();
    const stored = ignoreErrors(() => localStorage.getItem(STORAGE_KEY));
    if (stored === 'light' || stored === 'dark') dataset.theme = stored;
    systemIsDark.addEventListener('change', () => this.requestUpdate());
  }

  protected override render() {
    const dark = (dataset.theme ?? systemTheme()) === 'dark';
    const other = dark ? 'light' : 'dark';
    return iconButton(dark ? 'sun' : 'moon', `Use the ${other} theme`, () => this.#use(other));
  }

  #use(theme: string): void {
    if (theme === systemTheme()) {
      delete dataset.theme;
      ignoreErrors(() => localStorage.removeItem(STORAGE_KEY));
    } else {
      dataset.theme = theme;
      ignoreErrors(() => localStorage.setItem(STORAGE_KEY, theme));
    }
    this.requestUpdate();
  }
}

function systemTheme(): string {
  return systemIsDark.matches ? 'dark' : 'light';
}

customElements.define('page-theme', ThemeSwitch);
