// The licences of the libraries whose code ends up in dist/.

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot, output } from './shell.js';
import { TARGET } from './toolchain.js';

/** Those of the page. vesica-demos.js bundles the first two, and the modules and vesica.js none. */
const NPM_PACKAGES = [
  'lit',
  'uplot',
  'idb-keyval',
  'lean-qr',
  'saxen',
  '@zip.js/zip.js',
  // PDFKit, what it bundles, and the fonts of a PDF.
  'pdfkit',
  'fontkit',
  'linebreak',
  'png-js',
  'fflate',
  'brotli',
  'dfa',
  'restructure',
  'unicode-properties',
  'unicode-trie',
  '@noble/ciphers',
  '@noble/hashes',
  '@expo-google-fonts/source-sans-3',
  '@expo-google-fonts/stix-two-text',
];

/** The glyphs of formulas. The lesson's math font is under the same notice. */
const STIX = fromRoot('crates/vesica-figure/src/formula/font');

/** @typedef {{ name: string, version: string, source: string | null, manifest_path: string }} Crate */

export function notices() {
  const packages = NPM_PACKAGES.map((name) => fromRoot(`node_modules/${name}`));
  const folders = [...crates('vesica-wasm', TARGET), ...packages, STIX];
  return document([...folders.map(section), brotliDecoder()]);
}

/** Those of the Python extension, which is built for this machine. */
export function extensionNotices() {
  const host = output('rustc', ['--print', 'host-tuple']);
  return document([...crates('vesica-python', host), STIX].map(section));
}

/** @param {string} folder */
const section = (folder) => `== ${path.basename(folder)} ==\n\n${licence(folder)}`;

/** @param {string[]} sections */
function document(sections) {
  const intro = "Vesica is built with Rust's standard library (MIT OR Apache-2.0), and with these.";
  return `${[intro, ...sections].join('\n\n')}\n`;
}

/**
 * The folders of other projects' crates that one of ours links.
 * @param {string} crate
 * @param {string} target
 */
function crates(crate, target) {
  const which = [
    '--package',
    crate,
    '--all-features',
    '--target',
    target,
    '--edges',
    'normal,no-proc-macro',
  ];
  const linked = output('cargo', ['tree', ...which, '--prefix', 'none']).split(/\r?\n/);
  const query = [
    'metadata',
    '--format-version',
    '1',
    '--all-features',
    '--filter-platform',
    target,
  ];
  const metadata = output('cargo', query, { maxBuffer: Infinity });
  return /** @type {Crate[]} */ (JSON.parse(metadata).packages)
    .filter(({ name, version, source }) => source && linked.includes(`${name} v${version}`))
    .map((found) => path.dirname(found.manifest_path));
}

/**
 * The MIT text where there is a choice, and otherwise all that there are.
 * @param {string} folder
 */
function licence(folder) {
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  if (files.length === 0) return declaredLicence(folder);
  const mit = files.filter((file) => /mit/i.test(file));
  const texts = (mit.length ? mit : files).map((file) =>
    readFileSync(path.join(folder, file), 'utf8').trim(),
  );
  return texts.join('\n\n');
}

/**
 * For an npm package that ships no text of its licence.
 * @param {string} folder
 */
function declaredLicence(folder) {
  const { author, license } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return `By ${author}, under the ${license} licence.`;
}

/** The package `brotli` carries Google's decoder, whose notice is only at the top of its source. */
function brotliDecoder() {
  const source = readFileSync(fromRoot('node_modules/brotli/dec/decode.js'), 'utf8');
  const notice = source.slice('/*'.length, source.indexOf('*/')).trim();
  return `== The decoder in brotli ==\n\n${notice}\n\n${readFileSync(fromRoot('LICENSE-APACHE'), 'utf8').trim()}`;
}
