import { type SheetState, stateIn } from "../sheet/state.ts";
import { fieldsOf, sheetIn } from "./saved-sheet.ts";
import type { HeldSheet } from "./shelf.ts";

/** What one tab has on show. */
export interface Draft {
  /** The saved sheet that it belongs to. A link or an example has none until the visitor works on it. */
  readonly id?: string;
  readonly name: string;
  readonly state: SheetState;
}

/** What a reload brings back. */
export interface Tab {
  draft: Draft;
  /** The sheets that the shelf has failed to store. */
  held: HeldSheet[];
}

const VERSION = 1;
const KEY = "staircase:tab";

/** Keeps a tab in sessionStorage or, failing that, in its history. Answers whether either took it. */
export function keepTab({ draft, held }: Tab): boolean {
  const record = {
    version: VERSION,
    id: draft.id,
    name: draft.name,
    unsaved: held.some(({ id }) => id === draft.id),
    held: held.map((sheet) => ({ id: sheet.id, replaces: sheet.replaces, ...fieldsOf(sheet) })),
    ...draft.state,
  };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(record));
  } catch {
    return keepInHistory(record);
  }
  // A record in the history is read first, so an old one must go.
  return history.state?.version ? keepInHistory({}) : true;
}

function keepInHistory(record: object): boolean {
  try {
    // The Back button needs `visit`.
    history.replaceState({ ...record, visit: history.state?.visit }, "");
    return true;
  } catch {
    // Browsers ration this call.
    return false;
  }
}

export function keptTab(): Tab | undefined {
  try {
    const record = history.state?.version ? history.state : JSON.parse(sessionStorage.getItem(KEY) ?? "");
    const state = record.version === VERSION ? stateIn(record) : undefined;
    if (!state) return undefined;
    const id = typeof record.id === "string" ? record.id : undefined;
    const draft = { id, name: String(record.name ?? ""), state };
    // The first release held no sheet but the one on show.
    const held = record.held ?? (record.unsaved ? [{ ...record, edited: Date.now() }] : []);
    return { draft, held: held.flatMap(heldIn) };
  } catch {
    return undefined;
  }
}

function heldIn(fields: unknown): HeldSheet[] {
  const { id, replaces } = Object(fields);
  const sheet = typeof id === "string" ? sheetIn(fields, id) : undefined;
  return sheet ? [{ ...sheet, replaces }] : [];
}
