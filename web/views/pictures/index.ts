import type { TemplateResult } from "lit";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";

/** The body of a card whose value is a picture, or nothing for any other value. */
export function pictureView(_cell: Cell, _context: CardContext): TemplateResult | undefined {
  return undefined;
}
