// The file of "Download all": every saved sheet, as JSON. See docs/formats.md.
import { fieldsOf, newId, type SavedSheet, sheetIn } from "../storage/saved-sheet.ts";

const FORMAT = "staircase-sheets";
const VERSION = 1;

export function writeArchive(sheets: SavedSheet[]): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, sheets: sheets.map(fieldsOf) }, null, 2)}\n`;
}

/** Whether a text means to be such a file, even a damaged one. */
export function isArchive(text: string): boolean {
  return /^\s*\{/.test(text) && new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text);
}

/** The sheets in such a file, each with a new id. It throws if any of them cannot be read. */
export function readArchive(text: string): SavedSheet[] {
  const { version, sheets } = parsed(text);
  if (Number(version) > VERSION) {
    throw new Error("it was made by a newer version of Staircase, so reload the page and try again");
  }
  if (version !== VERSION || !Array.isArray(sheets)) throw new Error("it lacks its version or its list of sheets");
  return sheets.map((fields, index) => {
    const sheet = sheetIn(fields, newId());
    if (!sheet) throw new Error(`sheet ${index + 1} in it has no text`);
    return sheet;
  });
}

function parsed(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`it is cut short or damaged (${(error as Error).message})`);
  }
}
