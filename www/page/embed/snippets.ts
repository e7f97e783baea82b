// A scene as HTML for other sites.

import { type Scene, linkFromJSON, sceneFromJSON, serialize } from '../../lib/scene.js';

export type Look = {
  controls: 'none' | 'compact' | 'full';
  access: 'edit' | 'readonly';
  theme: 'auto' | 'light' | 'dark';
};

/** Names and values. An attribute that is only present has the value ''. */
export type Attributes = [string, string][];

/** A figure's tag. `summary` shows until the figure is live. `caption` is empty for none. */
export type Tag = { attributes: Attributes; summary: string; caption: string };

const TITLE = 'Ellipses, their intersection, and an ellipse around it';
/** Past this many ellipses and cuts no one edits their numbers in the tag, and a link is shorter. */
const MAX_SPELLED_OUT = 12;

/**
 * Numbers that an author can edit where they say it all, and otherwise the scene's link. Neither has
 * the caption, which goes inside the tag.
 */
export function sceneAttributes(scene: Scene): Attributes {
  const { ellipses, cuts = [], method, m, layers, compare, view, step, points, confidence } = scene;
  const inputs = [...ellipses, ...cuts];
  const isStyled = inputs.some(({ label, color }) => label || color);
  if (inputs.length > MAX_SPELLED_OUT || isStyled || points || confidence) {
    const link = linkFromJSON(serialize({ ...scene, caption: undefined }));
    return [['scene', link.replace('scene=', '')]];
  }
  const defaults = sceneFromJSON('{"version": 1, "ellipses": []}');
  const rows = ellipses.map(({ cx, cy, rx, ry, angle }) => [cx, cy, rx, ry, angle].join(' '));
  return present({
    ellipses: rows.join('; '),
    // A cut's keys are in the attribute's order: kind, x, y, angle, and any size.
    cuts: cuts.map((cut) => Object.values(cut).join(' ')).join('; ') || undefined,
    method,
    m: String(m),
    layers: layers.length < defaults.layers.length ? layers.join(' ') : undefined,
    compare: compare?.join(' '),
    view: view && [view.cx, view.cy, view.extent].join(' '),
    step: step?.toString(),
  });
}

export function lookAttributes({ controls, access, theme }: Look): Attributes {
  return present({
    controls,
    readonly: access === 'readonly' ? '' : undefined,
    theme: theme === 'auto' ? undefined : theme,
  });
}

export function tag(figure: Tag): string {
  return `<script src="vesica.js"></script>\n${element(figure)}\n`;
}

/** `page` is the address of embed.html. */
export function iframe(page: URL, link: string, look: Attributes): string {
  const parts = look.map(([name, value]) => (value ? `${name}=${value}` : name));
  const source = escape(`${page.href}#${[link, ...parts].join('&')}`);
  return `<iframe src="${source}" title="${TITLE}" width="640" height="480" style="max-width: 100%; border: 0" loading="lazy"></iframe>\n`;
}

/** A page that needs no other file. `script` is the text of vesica.js. */
export function standalone(figure: Tag, script: string): string {
  // Either would end the script early. They can stand only in its strings, where \x3C is the same.
  const safeScript = script.replace(/<(?=\/script|!--)/gi, String.raw`\x3C`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${TITLE}</title>
<style>body { margin: 0; font-family: system-ui, sans-serif } vesica-figure { width: 100%; height: 100dvh } vesica-figure::part(figcaption) { padding: 0.6em 0.9em }</style>
${element(figure)}
<script>${safeScript}</script>
</html>
`;
}

function element({ attributes, summary, caption }: Tag): string {
  const written = attributes.map(([name, value]) =>
    name === 'readonly' ? name : `${name}="${escape(value)}"`,
  );
  const slotted = caption && ` <span slot="caption">${escapeContent(caption)}</span>`;
  return `<vesica-figure ${written.join(' ')}>${escapeContent(summary)}${slotted}</vesica-figure>`;
}

function present(values: Record<string, string | undefined>): Attributes {
  return Object.entries(values).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
}

/** Also what Markdown or a site generator's templates would act on, and all that is not ASCII. */
function escape(text: string): string {
  return text.replace(/[&<>"{}`*[\]\\$]|[^ -~]/gu, (letter) =>
    letter === '&' ? '&amp;' : `&#${letter.codePointAt(0)};`,
  );
}

/** Between tags, Markdown also reads these as emphasis. In an attribute they can stay, as links need. */
function escapeContent(text: string): string {
  return escape(text).replaceAll('_', '&#95;').replaceAll('~', '&#126;');
}
