import { repeat } from "lit/directives/repeat.js";
import type { Entry } from "../sheet/entries.ts";
import type { Comment, SheetModel } from "../sheet/model.ts";
import { type CardOptions, cardView } from "./card.ts";
import { type Paragraph, paragraphsOf, paragraphView } from "./comments.ts";
import type { Markers } from "./markers.ts";

/** Something among the results: the card of a statement, or a paragraph of comments. */
export type Item = Entry | Paragraph;

export function isEntry(item: Item): item is Entry {
  return "statement" in item;
}

export function lineOf(item: Item): number {
  return isEntry(item) ? item.statement.line : item.line;
}

/** What an item is known by from one drawing to the next. Paragraphs are made anew each time. */
export function keyOf(item: Item): Entry | number {
  return isEntry(item) ? item : item.line;
}

export function itemsOf(entries: Entry[], comments: Comment[]): Item[] {
  return [...entries, ...paragraphsOf(comments)].sort((a, b) => lineOf(a) - lineOf(b));
}

/** The statements' cards, with the comments between them as prose. */
export function results(model: SheetModel, items: Item[], markers: Markers, options: CardOptions): unknown {
  const view = (item: Item, index: number): unknown =>
    isEntry(item) ? cardView(model, item, index, options) : paragraphView(item, options.presenter.hides(item));
  return repeat(items, keyOf, (item, index) => markers.track(view(item, index)));
}
