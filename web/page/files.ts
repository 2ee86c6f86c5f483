import { isArchive } from "../files/archive.ts";
import { decodeSheet, LARGEST_FILE_BYTES } from "../files/decode.ts";
import { freshState } from "../sheet/state.ts";
import type { Desk } from "./desk.ts";
import { importSheets } from "./import.ts";

/** Adds a text file to the visitor's sheets and shows it, or says why not. A file of "Download all" adds many. */
export async function openFile(desk: Desk, file: File): Promise<void> {
  try {
    const { text, warning } = decodeSheet(new Uint8Array(await file.slice(0, LARGEST_FILE_BYTES + 1).arrayBuffer()));
    if (isArchive(text)) return importSheets(desk, text);
    desk.open(desk.shelf.add(file.name.replace(/\.\w+$/, ""), freshState(text)));
    if (warning) desk.tell(`${file.name}: ${warning}.`);
  } catch (error) {
    desk.tell(`Cannot open ${file.name}: ${(error as Error).message}.`);
  }
}
