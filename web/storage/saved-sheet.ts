import { type SheetState, stateIn, titleOf } from "../sheet/state.ts";

export interface SavedSheet {
  id: string;
  /** Empty until the visitor gives one. */
  name: string;
  /** When its work last changed, in milliseconds since 1970. Each change makes it larger. */
  edited: number;
  state: SheetState;
}

export function nameOf({ name, state }: Pick<SavedSheet, "name" | "state">): string {
  return name || titleOf(state.source);
}

/** What the visitor has typed, as text to compare. Step positions are left out, since they are quickly found again. */
export function workIn({ source, moves = {} }: SheetState): string {
  return JSON.stringify([source, moves]);
}

/** The JSON fields under which a sheet is stored. */
export function fieldsOf({ name, edited, state }: SavedSheet): object {
  return { name, edited, ...state };
}

/** The sheet in stored fields, or nothing if they hold none. */
export function sheetIn(fields: unknown, id: string): SavedSheet | undefined {
  const { name, edited } = Object(fields);
  const state = stateIn(fields);
  const isDate = !Number.isNaN(new Date(Number(edited)).getTime());
  return state && { id, name: String(name ?? ""), edited: isDate ? Number(edited) : 0, state };
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");
}
