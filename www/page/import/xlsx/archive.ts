// The ZIP archive of a workbook.

import {
  type FileEntry,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import { Refusal, checkLimit } from './limits.js';

/** Returns a function that unpacks the XML at a path, or else gives `fallback` if there is one. */
export async function openArchive(bytes: Uint8Array) {
  const options = { useWebWorkers: false, checkCrc32: true };
  const archive = new ZipReader(new Uint8ArrayReader(bytes), options);
  const files: FileEntry[] = [];
  for await (const entry of archive.getEntriesGenerator()) {
    if (!entry.directory) checkLimit('parts', files.push(entry));
  }
  checkIsXlsx(files);

  const needed = files.filter(({ filename }) => /^xl\/.*\.xml(\.rels)?$/.test(filename));
  // zip.js stops with an error as soon as an entry outgrows the size that it declares.
  const size = needed.reduce((sum, file) => sum + file.uncompressedSize, 0);
  checkLimit('unpackedBytes', size);
  const unread = new Map(needed.map((file) => [file.filename, file]));
  return async (path: string, fallback?: string): Promise<string> => {
    const file = unread.get(path);
    // Each part is unpacked only once, or many sheets could share one and so pass the limit.
    unread.delete(path);
    if (file) return new TextDecoder().decode(await file.getData(new Uint8ArrayWriter()));
    if (fallback) return fallback;
    throw new Error(`${path} is missing`);
  };
}

function checkIsXlsx(files: FileEntry[]): void {
  const has = (path: string): boolean => files.some(({ filename }) => filename === path);
  const advice = 'save it as .xlsx or CSV, or paste its cells';
  if (files.some(({ encrypted }) => encrypted)) {
    throw new Refusal('the archive has a password; unpack it first');
  }
  if (has('xl/workbook.xml')) return;
  if (has('xl/workbook.bin')) throw new Refusal(`this is an .xlsb workbook; ${advice}`);
  if (has('geogebra.xml')) throw new Refusal('this is a GeoGebra file; export its drawing as SVG');
  if (has('word/document.xml') || has('ppt/presentation.xml'))
    throw new Refusal('this is a Word or PowerPoint file; paste the cells of its table');
  if (has('content.xml'))
    throw new Refusal(`this is an OpenDocument file, such as .ods; ${advice}`);
  throw new Refusal('this is an archive, but not an .xlsx workbook; unpack it first');
}
