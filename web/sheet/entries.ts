import type { CardContext, Change } from "../views/context.ts";
import type { Cell, Passage, Span } from "../wire.ts";

/** A statement as the page knows it. It lives through edits, and so do its card and its step. */
export interface Entry {
  statement: Passage;
  /** Where it is in the text now, which may have changed since it was read. */
  extent: Span;
  /** Its latest answer, which is kept on show until there is a newer one. */
  cell?: Cell;
  context?: CardContext;
  /** Whether `cell` comes from the evaluation in hand. */
  fresh: boolean;
  /** The fix that its error carries, or the edit that draws another exercise, at its place in the text now. Typing there takes it away. */
  fix?: Change;
  step?: number;
  /** Whether its stepper is in practice mode, once the visitor has said. */
  isPractice?: boolean;
  /** The moves made in practice mode, from `step` on, or the tries at an exercise. */
  moves?: string[];
  /** What a control last put in the place of the statement. */
  written?: string;
}

/** The entries for a new reading of the sheet: old ones where the text is the same, or else where the place is. */
export function carryOver(entries: Entry[], statements: Passage[]): Entry[] {
  const byText = new Map<string, Entry[]>();
  for (const entry of entries) {
    const twins = byText.get(entry.statement.text);
    if (twins) twins.push(entry);
    else byText.set(entry.statement.text, [entry]);
  }
  const unchanged = statements.map(({ text }) => byText.get(text)?.shift());
  const spare = [...byText.values()].flat();
  return statements.map((statement, i) => {
    const { span } = statement;
    const takeOverlapping = (): Entry | undefined => {
      const index = spare.findIndex(({ extent }) => extent.from <= span.to && span.from <= extent.to);
      return index < 0 ? undefined : spare.splice(index, 1)[0];
    };
    return Object.assign(unchanged[i] ?? takeOverlapping() ?? {}, { statement, extent: span, fresh: false });
  });
}

/** Gives a cell its predecessor's `value` if that is equal, so that views can tell nothing changed. */
export function reuseValue(previous: Cell | undefined, cell: Cell): Cell {
  const isSame = previous && !cell.abridged && JSON.stringify(previous.value) === JSON.stringify(cell.value);
  return isSame ? { ...cell, value: previous.value } : cell;
}
