import type { SheetState } from "../sheet/state.ts";
import { fieldsOf, nameOf, newId, type SavedSheet, sheetIn, workIn } from "./saved-sheet.ts";

export type { SavedSheet };

/** A sheet that waits in memory for the store to take it. */
export interface HeldSheet extends SavedSheet {
  /** The `edited` of the stored version that it may replace, if there was one. */
  replaces?: number;
}

const VERSION = 1;
const PREFIX = "staircase:sheet:";

/**
 * The visitor's sheets, one to a key of localStorage, so that tabs at work on different sheets never meet.
 * A sheet that the store refuses is held in memory, and offered again with each later save.
 */
export class Shelf {
  readonly #held = new Map<string, HeldSheet>();
  #refusal = "";

  /** `onCopy` hears of a held sheet that became a copy, because another tab changed the stored one meanwhile. */
  constructor(private readonly onCopy: (id: string, copy: SavedSheet) => void) {}

  /** Why some sheets are only in memory, if any are. */
  get problem(): string | undefined {
    return this.#held.size ? this.#refusal : undefined;
  }

  get held(): HeldSheet[] {
    return [...this.#held.values()];
  }

  /** The most recently edited first. */
  list(): SavedSheet[] {
    const ids = new Set([...storedIds(), ...this.#held.keys()]);
    return [...ids].flatMap((id) => this.get(id) ?? []).sort((a, b) => b.edited - a.edited);
  }

  get(id: string): SavedSheet | undefined {
    return this.#held.get(id) ?? stored(id);
  }

  isStored(id: string): boolean {
    return !this.#held.has(id);
  }

  /** How many stored sheets this version cannot read. They are left as they are. */
  countUnreadable(): number {
    return storedIds().filter((id) => !stored(id)).length;
  }

  /** Saves a sheet in place of the version that `get` gives now. */
  put(sheet: SavedSheet): void {
    const held = this.#held.get(sheet.id);
    this.hold([{ ...sheet, replaces: held ? held.replaces : stored(sheet.id)?.edited }]);
  }

  add(name: string, state: SheetState): SavedSheet {
    const sheet = { id: newId(), name, edited: Date.now(), state };
    this.put(sheet);
    return sheet;
  }

  /** Takes sheets, and stores each as soon as it can. None overwrites a version other than the one it `replaces`. */
  hold(sheets: HeldSheet[]): void {
    for (const sheet of sheets) this.#held.set(sheet.id, sheet);
    this.#flush();
  }

  remove(id: string): void {
    const held = this.#held.get(id);
    this.#held.delete(id);
    if (stored(id) && !(held && isOvertaken(held))) localStorage.removeItem(PREFIX + id);
    this.#flush();
  }

  #flush(): void {
    for (const sheet of this.held.filter(isOvertaken)) this.#turnIntoCopy(sheet);
    for (const sheet of this.held) {
      try {
        localStorage.setItem(PREFIX + sheet.id, JSON.stringify({ version: VERSION, ...fieldsOf(sheet) }));
        this.#held.delete(sheet.id);
      } catch (error) {
        const isFull = (error as Error).name === "QuotaExceededError";
        this.#refusal = isFull ? "This browser’s storage is full" : "This browser does not let the page store anything";
      }
    }
  }

  #turnIntoCopy(sheet: HeldSheet): void {
    const copy = { id: newId(), name: `${nameOf(sheet)} (copy)`, edited: sheet.edited, state: sheet.state };
    this.#held.delete(sheet.id);
    this.#held.set(copy.id, copy);
    this.onCopy(sheet.id, copy);
  }
}

/** Whether another tab has stored other work under the id of a held sheet. */
function isOvertaken(sheet: HeldSheet): boolean {
  const current = stored(sheet.id);
  return current !== undefined && current.edited !== sheet.replaces && workIn(current.state) !== workIn(sheet.state);
}

function storedIds(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  } catch {
    return [];
  }
}

function stored(id: string): SavedSheet | undefined {
  try {
    const record = JSON.parse(localStorage.getItem(PREFIX + id) ?? "");
    return record.version === VERSION ? sheetIn(record, id) : undefined;
  } catch {
    return undefined;
  }
}
