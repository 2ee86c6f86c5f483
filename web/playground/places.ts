// From places in the editor's text, which do not count the prelude, to statements, and from those to cards.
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

export function cardOf(root: ParentNode, entry: Entry | undefined): HTMLElement | null {
  return root.querySelector(`.card[data-line="${entry?.statement.line}"]`);
}

/** The statement of the card that is this element, or holds it. */
export function entryOfCard(element: EventTarget | null | undefined): Entry | undefined {
  const card = element instanceof Element ? element.closest(".card") : null;
  return card ? Reflect.get(card, "entry") : undefined;
}
