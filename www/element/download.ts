// Fetches the files that `src` and `words` name.

import { checkInputSize, normalizeScene } from '../lib/generated/vesica.js';
import { isJson, quote } from './attributes.js';

/** The JSON of the scene at `address`. */
export async function downloadScene(address: string, signal: AbortSignal): Promise<string> {
  const text = await downloadText(address, 'scene', signal);
  if (isJson(text)) return normalizeScene(text);
  throw new Error(
    `src takes a scene in JSON, but ${quote(address)} starts with ${quote(text)}. ` +
      "For other formats, import the file in Vesica's page and save the scene.",
  );
}

/** `attribute` is the one that could hold the file's text itself. */
export async function downloadText(
  address: string,
  attribute: string,
  signal?: AbortSignal,
): Promise<string> {
  const response = await fetch(address, { signal }).catch((cause: unknown) => {
    const advice =
      location.protocol === 'file:'
        ? `A page opened from a file cannot read other files: use the ${attribute} attribute`
        : 'The network, CORS or the Content Security Policy is in the way';
    throw new Error(`could not fetch ${quote(address)}. ${advice}.`, { cause });
  });
  if (!response.ok) throw new Error(`${quote(address)} gave HTTP status ${response.status}`);
  return readText(response);
}

/** Gives up as soon as the file is known to be too large. */
async function readText({ body, headers }: Response): Promise<string> {
  checkInputSize(Number(headers.get('content-length')));
  const reader = body?.getReader();
  const chunks = [];
  let size = 0;
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    checkInputSize((size += chunk.length));
    chunks.push(chunk);
  }
  return new Blob(chunks).text();
}
