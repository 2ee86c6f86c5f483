// From places in the editor's text, which do not count the prelude, to statements.
import type { Entry } from "../sheet/entries.ts";
import type { SheetModel } from "../sheet/model.ts";

/** The last statement that begins at or before a place, or else the first one. */
export function entryNear({ entries, prelude }: SheetModel, position: number): Entry | undefined {
  return entries.findLast(({ extent }) => extent.from <= position + prelude.length) ?? entries[0];
}

/** The statement on the line of a place. A comment or an empty line has none. */
export function entryOnLine(model: SheetModel, position: number): Entry | undefined {
  const entry = entryNear(model, position);
  if (!entry) return undefined;
  const from = entry.extent.from - model.prelude.length;
  const to = entry.extent.to - model.prelude.length;
  const between = position < from ? model.source.slice(position, from) : model.source.slice(to, position);
  return between.includes("\n") ? undefined : entry;
}
