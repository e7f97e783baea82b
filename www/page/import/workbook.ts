// Recognises workbooks, and loads the reader of `.xlsx` only when there is one to read.

/** Starts an `.xlsx` or `.ods` file, and any other ZIP archive. */
const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** Starts an `.xls` file, and an `.xlsx` file that has a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

export interface Sheet {
  name: string;
  isHidden?: boolean;
  /** The cells as TSV for `parse`, in the rows and columns that they have in the sheet. */
  text: string;
}

/** Whether the file is for `readWorkbook`, which reads it or says why it cannot. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);
}

/** The sheets that have cells, of which there is at least one. Throws an `Error` that names the cause. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  if (startsWith(bytes, COMPOUND_FILE)) {
    throw new Error(
      isEncrypted(bytes)
        ? 'the workbook has a password; save a copy without one, or paste its cells'
        : 'this is an old Office file, such as .xls; save it as .xlsx or CSV, or paste its cells',
    );
  }
  const { readSheets } = await import('./xlsx/sheets.js').catch((cause: unknown) => {
    throw new Error('the reader of workbooks did not load; reload the page, or paste the cells', {
      cause,
    });
  });
  return readSheets(bytes);
}

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** Office keeps an encrypted workbook in a stream of this name, and writes such names in UTF-16. */
function isEncrypted(compoundFile: Uint8Array): boolean {
  return new TextDecoder('utf-16le').decode(compoundFile).includes('EncryptedPackage');
}
