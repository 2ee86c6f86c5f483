import type { SideSheet } from "../engine/side-sheet.ts";
import type { Cell, Span } from "../wire.ts";

/** Text to put in place of a stretch of the sheet. */
export interface Change extends Span {
  insert: string;
}

/** What the view of a cell may do to its sheet. Each cell comes with its own. */
export interface CardContext {
  /** False in a read-only widget and in a figure. `addLines` then does nothing, and only a slider may `edit`. */
  readonly editable: boolean;
  /** The sheet that the cell came from, which its spans refer to. */
  readonly source: string;
  /** The dialect of `source`, and whether a line of it says so. */
  readonly dialect: { name: string; isNamed: boolean };
  /**
   * Rewrites the cell's statement. The changes refer to `source`, lie within `cell.span` and do not overlap.
   * A second call on one context replaces the first. One that would overwrite newer typing is dropped.
   */
  edit(changes: Change[]): void;
  /** Adds lines just below the statement, where its ring and names are in force. */
  addLines(lines: string): void;
  /** Writes a monomial order into the ring line that is in force at the cell, where the sheet can be edited. */
  readonly setOrder?: (order: string) => void;
  /** Rewrites the seed, where the cell is an exercise that was drawn at random. It works in a read-only widget too. */
  readonly another?: () => void;
  /** The curves of a plot are rounded, so it shows their labels, but not their formulas or their crossings. */
  readonly labelsOnly?: boolean;
  /** The cells of the statements before this one. */
  cellsAbove(): Cell[];
  /** A new queue for evaluating sheets other than the one on show. */
  sideSheet(): SideSheet;
}
