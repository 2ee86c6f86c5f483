/** A step position that stays at the end, however many steps there come to be. */
export const LAST_STEP = -1;

/** All that a link or a saved sheet keeps. */
export interface SheetState {
  source: string;
  /** The position of each stepper that has been moved, by the line of its statement. */
  steps: Record<string, number>;
  /** The lines whose steppers are in practice mode. */
  practice: number[];
  /** The moves made in practice mode, and the tries at exercises, by line. */
  moves?: Record<string, string[]>;
}

/** A sheet that nobody has stepped through. */
export function freshState(source: string): SheetState {
  return { source, steps: {}, practice: [] };
}

/** The state in stored data, or nothing if it has none. Unknown fields and malformed positions are left out. */
export function stateIn(data: unknown): SheetState | undefined {
  const { source, steps, practice, moves } = Object(data);
  if (typeof source !== "string") return undefined;
  const isPosition = (step: unknown): step is number => Number.isSafeInteger(step) && Number(step) >= LAST_STEP;
  const areMoves = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((move) => typeof move === "string");
  return {
    source,
    steps: byLine(steps, isPosition),
    practice: Array.isArray(practice) ? practice.filter(Number.isSafeInteger) : [],
    ...(moves ? { moves: byLine(moves, areMoves) } : {}),
  };
}

function byLine<Item>(data: unknown, isItem: (item: unknown) => item is Item): Record<string, Item> {
  const entries = typeof data === "object" ? Object.entries(data ?? {}) : [];
  return Object.fromEntries(entries.filter(([line, item]) => /^\d+$/.test(line) && isItem(item)));
}

/** A name for a sheet that has none: its first comment, or else its first statement. */
export function titleOf(source: string): string {
  const lines = source
    .slice(0, 2000)
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !/^dialect\s+\w+;?$/.test(line));
  const heading = lines[0]?.startsWith("#") ? lines[0] : lines.find((line) => line && !/^(ring\b|#)/.test(line));
  return [...(heading ?? "").replace(/^#+\s*/, "")].slice(0, 48).join("").trim() || "Untitled";
}
