/** Some browsers read the file only after asking where to put it. */
const KEEP_MS = 60_000;

/** Saves `content` as a file. `type` is the MIME type of a string; a blob has its own. */
export function download(name: string, content: Blob | string, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(
    content instanceof Blob ? content : new Blob([content], { type }),
  );
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
