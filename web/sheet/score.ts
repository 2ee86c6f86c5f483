import type { SideSheet } from "../engine/side-sheet.ts";
import type { Cell } from "../wire.ts";
import type { Entry } from "./entries.ts";
import type { Settings } from "./settings.ts";

export function canPractise({ value }: Cell): boolean {
  return value?.type === "division" || value?.type === "buchberger";
}

/**
 * The share of a sheet's exercises and practice runs that are done right without a shown answer; or nothing, if it has
 * none. The moves are judged again, since a card that is far from the screen has not done that.
 */
export async function scoreOf(entries: Entry[], settings: Settings, sheet: SideSheet): Promise<number | undefined> {
  const isAsked = ({ cell, isPractice }: Entry): boolean =>
    cell !== undefined && (cell.value?.type === "exercise" || (canPractise(cell) && (isPractice ?? settings.practice)));
  const isSolved = async ({ cell, context, moves, step }: Entry): Promise<boolean> => {
    if (!cell || !context || !moves?.length) return false;
    const start = Math.max(0, step ?? settings.firstStep ?? 0);
    const reply = await sheet.attempt({ source: context.source, at: cell.span.from, step: start, moves });
    return "progress" in reply && reply.progress.is_solved;
  };
  const marks = await Promise.all(entries.filter(isAsked).map(isSolved));
  return marks.length ? marks.filter(Boolean).length / marks.length : undefined;
}
