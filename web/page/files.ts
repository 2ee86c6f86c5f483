import { decodeSheet, LARGEST_FILE_BYTES } from "../files/decode.ts";
import { freshState } from "../sheet/state.ts";
import type { Desk } from "./desk.ts";

/** Adds a text file to the visitor's sheets and shows it, or says why not. */
export async function openFile(desk: Desk, file: File): Promise<void> {
  try {
    const { text, warning } = decodeSheet(new Uint8Array(await file.slice(0, LARGEST_FILE_BYTES + 1).arrayBuffer()));
    desk.open(desk.shelf.add(file.name.replace(/\.\w+$/, ""), freshState(text)));
    if (warning) desk.tell(`${file.name}: ${warning}.`);
  } catch (error) {
    desk.tell(`Cannot open ${file.name}: ${(error as Error).message}.`);
  }
}
