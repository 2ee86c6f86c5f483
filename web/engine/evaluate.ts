import { OWN_DIALECT } from "../sheet/dialect.ts";
import type { Cell, Outline, Passage } from "../wire.ts";
import type { Allowance, Hold } from "./allowance.ts";
import { Interruption, type Thread } from "./thread.ts";

/** Follows an evaluation. After an interruption it hears the sheet again from the top. */
export interface Observer {
  /** Once true, the evaluation ends at the next statement. */
  abandoned?: boolean;
  onOutline?(outline: Outline): void;
  onStart?(index: number, statement: Passage): void;
  onProgress?(progress: string): void;
  onCell?(index: number, cell: Cell): void;
}

/** Evaluates a sheet cell by cell. A statement that takes the worker down fails alone: a fresh one does the rest. */
export async function evaluate(
  thread: Thread,
  source: string,
  allowance: Allowance,
  observer: Observer = {},
): Promise<Cell[]> {
  while (!observer.abandoned) {
    try {
      const cells = await attempt(thread, source, allowance, observer);
      if (cells) return cells;
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      if (error.kind === "offline") throw error;
      if (error.kind === "crashed") return unreadable(observer);
    }
  }
  return [];
}

/** One pass through the sheet, or nothing if a statement was interrupted and is now held. */
async function attempt(
  thread: Thread,
  source: string,
  allowance: Allowance,
  observer: Observer,
): Promise<Cell[] | undefined> {
  const outline = await thread.ask({ call: "open", source });
  if (observer.abandoned) return undefined;
  observer.onOutline?.(outline);
  if (observer.abandoned) return undefined;
  const { statements } = outline;
  const cells: Cell[] = [];
  for (const [index, statement] of statements.entries()) {
    const hold = allowance.holdOn(statements, index);
    const seconds = allowance.seconds(statement);
    let cell: Cell;
    observer.onStart?.(index, statement);
    if (hold) {
      cell = await thread.ask({ call: "next", seconds, skip: hold.reason });
      if (hold.resumable && cell.error) cell.error.out_of_time = true;
    } else {
      try {
        cell = await thread.ask({ call: "next", seconds }, (progress) => observer.onProgress?.(progress));
      } catch (error) {
        if (!(error instanceof Interruption)) throw error;
        if (error.kind !== "superseded" && error.kind !== "incomplete")
          allowance.hold(statements, index, holdAfter(error, seconds));
        return undefined;
      }
      if (cell.error?.out_of_time) allowance.hold(statements, index, { reason: cell.error.message, resumable: true });
    }
    if (observer.abandoned) return undefined;
    cells.push(cell);
    observer.onCell?.(index, cell);
  }
  return cells;
}

function holdAfter({ kind, message }: Interruption, seconds: number): Hold {
  if (kind === "stopped") return { reason: "Stopped before it finished.", resumable: true };
  if (kind === "offline") return { reason: message, resumable: true };
  if (kind === "overdue") return { reason: `No answer within ${seconds} s.`, resumable: true };
  return {
    reason: `The engine ran out of memory on this statement, or met an internal error (${message}).`,
    resumable: false,
  };
}

/** The answer for a sheet that takes the worker down before any statement can be blamed. */
function unreadable(observer: Observer): Cell[] {
  const span = { from: 0, to: 0 };
  const message = "The engine ran out of memory, or met an internal error, while reading this sheet.";
  const cell: Cell = { line: 1, span, error: { code: "limit", message, line: 1, column: 1, span } };
  observer.onOutline?.({
    statements: [{ line: 1, span, text: "" }],
    comments: [],
    tokens: [],
    dialect: OWN_DIALECT,
    dialects: [],
  });
  observer.onCell?.(0, cell);
  return [cell];
}
