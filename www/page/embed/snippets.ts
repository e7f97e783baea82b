// A scene as HTML for other sites.

import { HIDEABLE } from '../../element/control-names.js';

export type Look = {
  controls: 'none' | 'compact' | 'full' | 'custom';
  /** The controls for 'custom', with spaces between. */
  custom: string;
  /** Which of "result" and "inset" to show, with spaces between. */
  shown: string;
  access: 'edit' | 'readonly';
  theme: 'auto' | 'light' | 'dark';
};

/** Names and values. An attribute that is only present has the value ''. */
export type Attributes = [string, string][];

/** A figure's tag. `summary` shows until the figure is live. `caption` is empty for none. */
export type Tag = { attributes: Attributes; summary: string; caption: string };

const TITLE = 'Ellipses, their intersection, and an ellipse around it';

export function lookAttributes({ controls, custom, shown, access, theme }: Look): Attributes {
  return present({
    controls: controls === 'custom' ? custom || 'none' : controls,
    hide: HIDEABLE.filter((name) => !shown.includes(name)).join(' ') || undefined,
    readonly: access === 'readonly' ? '' : undefined,
    theme: theme === 'auto' ? undefined : theme,
  });
}

export function tag(figure: Tag): string {
  return `<script src="vesica.js"></script>\n${element(figure)}\n`;
}

/** `page` is the address of embed.html. */
export function iframe(page: URL, link: string, look: Attributes): string {
  const parts = look.map(([name, value]) =>
    value ? `${name}=${value.replaceAll(' ', '+')}` : name,
  );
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
