// Sets a line of text in the fonts that a PDF embeds.

import sansUrl from '@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf?url';
import italicUrl from '@expo-google-fonts/stix-two-text/400Regular_Italic/STIXTwoText_400Regular_Italic.ttf?url';
import serifUrl from '@expo-google-fonts/stix-two-text/400Regular/STIXTwoText_400Regular.ttf?url';
import boldUrl from '@expo-google-fonts/stix-two-text/700Bold/STIXTwoText_700Bold.ttf?url';
import boldItalicUrl from '@expo-google-fonts/stix-two-text/700Bold_Italic/STIXTwoText_700Bold_Italic.ttf?url';
import { type Font, create } from 'fontkit';
import type { DisplayText } from '../../element/page-store.js';

/** Letters in one font. Lengths are in pixels from the start of the line's baseline, with y down. */
export type Run = {
  font: Font;
  text: string;
  left: number;
  width: number;
  /** SVG path data. */
  outlines: string;
};

/** The most characters that an error lists. */
const MAX_LISTED = 12;

type FontName = DisplayText['font'];

const URLS: Record<FontName, string> = {
  sans: sansUrl,
  italic: italicUrl,
  serif: serifUrl,
  bold: boldUrl,
  boldItalic: boldItalicUrl,
};
/** These stand in for what another font lacks. The rest are loaded only for a formula that uses them. */
const FALLBACKS: FontName[] = ['sans', 'italic'];

export class Typesetter {
  readonly #fonts: Map<FontName, Font>;

  /**
   * A typesetter for these texts.
   * @throws If a font does not load, or an error that lists the characters that no font has.
   */
  static async load(texts: DisplayText[]): Promise<Typesetter> {
    const names = new Set([...FALLBACKS, ...texts.map(({ font }) => font)]);
    const fonts = Array.from(names, async (name) => [name, await loadFont(URLS[name])] as const);
    const typesetter = new Typesetter(new Map(await Promise.all(fonts)));
    typesetter.#check(texts);
    return typesetter;
  }

  private constructor(fonts: Map<FontName, Font>) {
    this.#fonts = fonts;
  }

  #check(texts: DisplayText[]): void {
    const lacking = ({ content, font }: DisplayText) =>
      characters(content).filter((character) => !this.#fontFor(character, font));
    const missing = [...new Set(texts.flatMap(lacking))];
    if (missing.length === 0) return;
    const listed = missing.slice(0, MAX_LISTED).map((it) => `${it} (${codePoints(it)})`);
    const rest = missing.length > MAX_LISTED ? ` and ${missing.length - MAX_LISTED} more` : '';
    throw new Error(
      `its fonts cannot set ${listed.join(', ')}${rest}; change the label, or export SVG or PNG`,
    );
  }

  /** The text must be one of those that it was loaded for. */
  runs({ content, font: name, size }: DisplayText): Run[] {
    const pieces: { font: Font; text: string }[] = [];
    for (const character of characters(content)) {
      const [font, last] = [this.#fontFor(character, name)!, pieces.at(-1)];
      if (last?.font === font) last.text += character;
      else pieces.push({ font, text: character });
    }
    let left = 0;
    return pieces.map(({ font, text }) => {
      const run = layOut(font, text, size, left);
      left += run.width;
      return run;
    });
  }

  #fontFor(character: string, name: FontName): Font | undefined {
    const fonts = [name, ...FALLBACKS].map((it) => this.#fonts.get(it)!);
    return fonts.find((font) =>
      [...character].every((it) => font.hasGlyphForCodePoint(it.codePointAt(0)!)),
    );
  }
}

async function loadFont(url: string): Promise<Font> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`HTTP status ${response.status}`);
    return create(new Uint8Array(await response.arrayBuffer())) as Font;
  } catch (cause) {
    throw new Error('its fonts did not load; try again, or export SVG', { cause });
  }
}

/** Each letter with its accents, which must come from the same font. */
function characters(text: string): string[] {
  const plain = text.normalize('NFC').replace(/[\p{Cc}\s]/gu, ' ');
  return plain.match(/.\p{M}*/gu) ?? [];
}

function codePoints(character: string): string {
  const hex = (it: string) => it.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return Array.from(character, (it) => `U+${hex(it)}`).join(' ');
}

function layOut(font: Font, text: string, size: number, left: number): Run {
  const scale = size / font.unitsPerEm;
  const { glyphs, positions } = font.layout(text);
  let [width, outlines] = [0, ''];
  for (const [index, { xAdvance, xOffset, yOffset }] of positions.entries()) {
    const [x, y] = [left + width + xOffset * scale, -yOffset * scale];
    outlines += glyphs[index].path.transform(scale, 0, 0, -scale, x, y).toSVG();
    width += xAdvance * scale;
  }
  return { font, text, left, width, outlines };
}
