import { type SheetState, stateIn } from "../sheet/state.ts";

export interface SavedSheet {
  id: string;
  /** Empty until the visitor gives one. */
  name: string;
  /** When its text last changed, in milliseconds since 1970. */
  edited: number;
  state: SheetState;
}

const VERSION = 1;
const PREFIX = "staircase:sheet:";

/**
 * The visitor's sheets, one to a key of localStorage, so that tabs at work on different sheets never meet.
 * A sheet that the store refuses is held in memory, and offered again with each later save.
 */
export class Shelf {
  readonly #refused = new Map<string, SavedSheet>();
  #refusal = "";

  /** Why some sheets are only in memory, if any are. */
  get problem(): string | undefined {
    return this.#refused.size ? this.#refusal : undefined;
  }

  /** The most recently edited first. */
  list(): SavedSheet[] {
    const ids = new Set([...storedIds(), ...this.#refused.keys()]);
    return [...ids].flatMap((id) => this.get(id) ?? []).sort((a, b) => b.edited - a.edited);
  }

  get(id: string): SavedSheet | undefined {
    return this.#refused.get(id) ?? stored(id);
  }

  isStored(id: string): boolean {
    return !this.#refused.has(id);
  }

  /** How many stored sheets this version cannot read. They are left as they are. */
  countUnreadable(): number {
    return storedIds().filter((id) => !stored(id)).length;
  }

  put(sheet: SavedSheet): void {
    this.#refused.set(sheet.id, sheet);
    this.#flush();
  }

  add(name: string, state: SheetState): SavedSheet {
    const id = Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");
    const sheet = { id, name, edited: Date.now(), state };
    this.put(sheet);
    return sheet;
  }

  remove(id: string): void {
    this.#refused.delete(id);
    if (stored(id)) localStorage.removeItem(PREFIX + id);
    this.#flush();
  }

  #flush(): void {
    for (const { id, name, edited, state } of this.#refused.values()) {
      try {
        localStorage.setItem(PREFIX + id, JSON.stringify({ version: VERSION, name, edited, ...state }));
        this.#refused.delete(id);
      } catch (error) {
        const isFull = (error as Error).name === "QuotaExceededError";
        this.#refusal = isFull ? "This browser’s storage is full" : "This browser does not let the page store anything";
      }
    }
  }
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
    const state = record.version === VERSION ? stateIn(record) : undefined;
    return state && { id, name: String(record.name ?? ""), edited: Number(record.edited) || 0, state };
  } catch {
    return undefined;
  }
}
