import { readArchive } from "../files/archive.ts";
import { type SavedSheet, workIn } from "../storage/saved-sheet.ts";
import type { Desk } from "./desk.ts";

/** Adds the sheets of a "Download all" file to the visitor's own. It replaces none, and adds none twice. */
export function importSheets(desk: Desk, text: string): void {
  const identity = ({ name, state }: SavedSheet): string => JSON.stringify([name, workIn(state)]);
  const present = new Set(desk.shelf.list().map(identity));
  const sheets = readArchive(text);
  const missing = sheets.filter((sheet) => !present.has(identity(sheet)));
  desk.restore(missing);
  const skipped = sheets.length - missing.length;
  const added = `Added ${counted(missing.length)} to My sheets.`;
  desk.tell(skipped ? `${added} You had ${counted(skipped)} of this file already.` : added);
}

function counted(sheets: number): string {
  return sheets === 1 ? "1 sheet" : `${sheets} sheets`;
}
