import type { Outline } from "../wire.ts";

export type Dialect = Outline["dialects"][number];

/** The dialect of all that the engine writes. */
export const OWN_DIALECT = "staircase";

/** The first line of a sheet that is to be read in this dialect. */
export function dialectLine(name: string): string {
  return `dialect ${name}`;
}

/** A sheet of text that the engine wrote, which is not to be taken for another system's. */
export function inOwnDialect(source: string): string {
  return `${dialectLine(OWN_DIALECT)}\n${source}`;
}
