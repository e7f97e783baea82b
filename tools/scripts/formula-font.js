// Writes the metrics and outlines that formulas are drawn with. The README beside them says how to run it.

import { readFileSync, writeFileSync } from 'node:fs';
import { create } from 'fontkit';
import { fromRoot } from './shell.js';
import { rounded, simplified } from './simplify-contour.js';

/** @typedef {import('fontkit').Font} Font */
/** @typedef {import('./simplify-contour.js').Point} Point */

const FOLDER = 'crates/vesica-figure/src/formula/font';
/** Units to the em, as in `font.rs`. */
const UNITS = 120;
/** Where Unicode keeps a letter in the style that a formula needs. */
const ITALIC = { ϵ: '𝜖', ϑ: '𝜗', ϕ: '𝜙', '∂': '𝜕' };
/** A scale, and a rise in the font's units, that give a sign the size that TeX's has in a superscript. */
const RESIZED = { '′': [1.55, -560], '⋆': [0.8, 55] };
const CALLIGRAPHIC = [...'𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵'];
const BLACKBOARD = [...'𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ'];

const [mathFile] = process.argv.slice(2);
if (!mathFile) throw new Error('give the path of the STIX Two Math font');
const math = /** @type {Font} */ (create(readFileSync(mathFile)));
const [upright, italic, signs, calligraphic, blackboard] = readFileSync(
  fromRoot(`${FOLDER}/letters.txt`),
  'utf8',
)
  .split('\n')
  .map((line) => [...line]);

/** @param {number} value */
const fitsByte = (value) => Math.abs(value) <= 127;
/** @param {string} capital */
const place = (capital) => capital.charCodeAt(0) - 'A'.charCodeAt(0);
const records = [
  ...textRecords(upright, '400Regular'),
  ...textRecords(upright, '700Bold'),
  ...textRecords(italic, '400Regular_Italic'),
  ...textRecords(italic, '700Bold_Italic'),
  ...signs.map((sign) => outlineRecord(Reflect.get(ITALIC, sign) ?? sign)),
  ...calligraphic.map((capital) => outlineRecord(CALLIGRAPHIC[place(capital)])),
  ...blackboard.map((capital) => outlineRecord(BLACKBOARD[place(capital)])),
];
writeFileSync(fromRoot(`${FOLDER}/glyphs.bin`), Uint8Array.from(records.flat()));

/**
 * @param {string[]} letters
 * @param {string} style
 */
function textRecords(letters, style) {
  const file = `node_modules/@expo-google-fonts/stix-two-text/${style}/STIXTwoText_${style}.ttf`;
  const font = /** @type {Font} */ (create(readFileSync(fromRoot(file))));
  return letters.map((letter) => {
    const { advanceWidth, bbox } = glyphOf(font, letter);
    // Upright letters stand as close as they do in a word.
    const overhangs = style.includes('Italic') ? [-bbox.minX, bbox.maxX - advanceWidth] : [0, 0];
    const lengths = [advanceWidth, ...overhangs, bbox.maxY, -bbox.minY];
    return [...lengths.map((length) => Math.max(0, inUnits(font, length))), 0];
  });
}

/** @param {string} letter */
function outlineRecord(letter) {
  const glyph = glyphOf(math, letter);
  const [scale, rise] = Reflect.get(RESIZED, letter) ?? [1, 0];
  const path = glyph.path.transform(scale, 0, 0, scale, 0, rise);
  const [advanceWidth, { bbox }] = [glyph.advanceWidth * scale, path];
  // An accent has no width of its own, and the layout decides its height.
  const isAccent = advanceWidth === 0;
  const [left, bottom] = isAccent ? [bbox.minX, bbox.minY] : [Math.min(bbox.minX, 0), 0];
  const width = isAccent ? bbox.maxX : advanceWidth;
  const lengths = [width - left, 0, bbox.maxX - width, bbox.maxY - bottom, bottom - bbox.minY];
  const record = lengths.map((length) => Math.max(0, inUnits(math, length)));
  // The eye sees the least flaw in a circle or a straight line, but not in a stroke of the pen.
  const shorten = [...CALLIGRAPHIC, ...Object.values(ITALIC)].includes(letter)
    ? simplified
    : rounded;
  for (const [first, ...rest] of contoursOf(path.translate(-left, -bottom)).map(shorten)) {
    if (![first.x, first.y].every(fitsByte)) throw new Error(`${letter} starts too far out`);
    const steps = rest.flatMap((point, at) => stepsBetween(rest[at - 1] ?? first, point));
    record.push(1 + steps.length, first.x, first.y, ...steps.flat());
  }
  return [...record, 0];
}

/**
 * The two bytes of each step from one point to the next. Only a straight line needs several.
 * @param {Point} from
 * @param {Point} to
 * @returns {number[][]}
 */
function stepsBetween(from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const flagged = 2 * dx + Number(to.isOnCurve);
  if (fitsByte(flagged) && fitsByte(dy)) return [[flagged, dy]];
  if (!from.isOnCurve || !to.isOnCurve) throw new Error('a curve is too long for its bytes');
  const middle = { x: from.x + (dx >> 1), y: from.y + (dy >> 1), isOnCurve: true };
  return [...stepsBetween(from, middle), ...stepsBetween(middle, to)];
}

/**
 * The points of a path of lines and quadratic curves, in our units.
 * @param {import('fontkit').Path} path
 */
function contoursOf({ commands }) {
  /** @type {Point[][]} */
  const contours = [];
  const scale = UNITS / math.unitsPerEm;
  for (const { command, args } of commands) {
    if (command === 'moveTo') contours.push([]);
    for (let at = 0; at < args.length; at += 2)
      contours
        .at(-1)
        ?.push({ x: args[at] * scale, y: args[at + 1] * scale, isOnCurve: at + 2 === args.length });
  }
  return contours;
}

/**
 * @param {Font} font
 * @param {string} letter
 */
function glyphOf(font, letter) {
  const code = letter.codePointAt(0) ?? 0;
  if (!font.hasGlyphForCodePoint(code)) throw new Error(`${font.fullName} has no ${letter}`);
  return font.glyphForCodePoint(code);
}

/**
 * @param {Font} font
 * @param {number} length
 */
function inUnits(font, length) {
  return Math.round((length * UNITS) / font.unitsPerEm);
}
