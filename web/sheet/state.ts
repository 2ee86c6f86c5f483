/** A step position that stays at the end, however many steps there come to be. */
export const LAST_STEP = -1;

/** All that a link or a saved sheet keeps. */
export interface SheetState {
  source: string;
  /** The position of each stepper that has been moved, by the line of its statement. */
  steps: Record<string, number>;
}

/** The state in stored data, or nothing if it has none. Unknown fields and malformed steps are left out. */
export function stateIn(data: unknown): SheetState | undefined {
  const { source, steps } = Object(data);
  if (typeof source !== "string") return undefined;
  const isPosition = (entry: [string, unknown]): entry is [string, number] =>
    /^\d+$/.test(entry[0]) && Number.isSafeInteger(entry[1]) && Number(entry[1]) >= LAST_STEP;
  return { source, steps: Object.fromEntries(Object.entries(Object(steps)).filter(isPosition)) };
}
