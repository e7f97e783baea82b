// An author's table of words, and the facts of its language that Rust needs beside it.

import type { Translation } from './generated/vesica.js';
import { mismatch } from './mismatch.js';

/**
 * Texts that replace a figure's English ones, by key. `lang` is the table's language, such as `'de'`,
 * which decides the decimal mark and the plural forms.
 */
export type Words = Readonly<Record<string, string>>;

/** Rust wants the plural category of so many counts. */
const PLURAL_COUNTS = 200;

/** @internal */
export function checkWords(words: unknown): Words {
  if (typeof words === 'object' && words !== null && !Array.isArray(words)) return words as Words;
  throw mismatch('words', 'an object of keys and texts', words);
}

/**
 * Throws if `lang` is not a language tag. Rust checks the rest of the table.
 * @internal
 */
export function translationOf(words: Words): Translation {
  const { lang = 'en' } = checkWords(words);
  // For a language that it does not know, `Intl` would otherwise use the reader's.
  const locales = [lang, 'en'];
  try {
    const rules = new Intl.PluralRules(locales);
    return {
      table: JSON.stringify(words),
      decimal: (0.5).toLocaleString(locales, { numberingSystem: 'latn' })[1],
      plurals: Array.from({ length: PLURAL_COUNTS }, (_, count) => rules.select(count)),
    };
  } catch {
    throw mismatch('"lang"', 'a language tag such as "de" or "pt-BR"', lang);
  }
}
