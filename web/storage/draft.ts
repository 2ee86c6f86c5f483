import { type SheetState, stateIn } from "../sheet/state.ts";

/** What one tab has on show, which a reload brings back. */
export interface Draft {
  /** The saved sheet that it belongs to. A link or an example has none until it is edited. */
  id?: string;
  name: string;
  state: SheetState;
  /** Whether the shelf failed to store it. */
  unsaved?: boolean;
}

const VERSION = 1;
const KEY = "staircase:tab";

/** Keeps the draft in sessionStorage or, failing that, in the tab's history. */
export function keepDraft({ state, ...rest }: Draft): void {
  const record = { version: VERSION, ...rest, ...state };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(record));
    if (history.state) history.replaceState(null, "");
  } catch {
    keepInHistory(record);
  }
}

function keepInHistory(record: object): void {
  try {
    history.replaceState(record, "");
  } catch {
    // Browsers ration this call. The next change tries again, and the page warns before it is left unsaved.
  }
}

export function keptDraft(): Draft | undefined {
  try {
    const record = history.state ?? JSON.parse(sessionStorage.getItem(KEY) ?? "");
    const state = record.version === VERSION ? stateIn(record) : undefined;
    const id = typeof record.id === "string" ? record.id : undefined;
    return state && { id, name: String(record.name ?? ""), state, unsaved: record.unsaved === true };
  } catch {
    return undefined;
  }
}
