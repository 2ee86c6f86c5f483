import { Allowance } from "./engine/allowance.ts";
import { evaluate } from "./engine/evaluate.ts";
import { pool } from "./engine/packaged.ts";
import { OWN_DIALECT } from "./sheet/dialect.ts";
import type { Cell, Outline } from "./wire.ts";

export type { Cell, CellError, Value } from "./wire.ts";

export interface RunRequest {
  /** The text of a sheet. */
  source: string;
  /** The time that each statement may take: 60 unless given, and `Infinity` for no limit. */
  seconds?: number;
}

export interface RunResult {
  /** One for each statement, in order. */
  cells: Cell[];
  /** The system whose conventions the sheet was read by: `staircase`, `sage`, `macaulay2` and so on. */
  dialect: string;
}

/** Evaluates a sheet in a worker. A mistake in the sheet is a cell's `error`; only a malformed request rejects. */
export async function run(request: RunRequest): Promise<RunResult> {
  if (typeof request?.source !== "string") throw new TypeError("run takes { source }, the text of a sheet");
  const { source, seconds = 60 } = request;
  if (typeof seconds !== "number" || !(seconds > 0)) throw new RangeError("seconds must be a number above 0");
  return pool.use(async (thread) => {
    // No call depends, for its answer or its time, on those before it.
    await thread.ask({ call: "forget" });
    let dialect = OWN_DIALECT;
    const onOutline = (outline: Outline): void => {
      dialect = outline.dialect;
    };
    const cells = await evaluate(thread, source, new Allowance(seconds), { onOutline });
    return { cells, dialect };
  });
}
