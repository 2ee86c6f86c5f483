import { html, nothing, type TemplateResult } from "lit";
import type { Entry } from "../sheet/entries.ts";
import { math } from "../typeset/math.ts";
import { cardHeading, isDeclaration } from "../views/answer.ts";
import type { Typing } from "./typing.ts";

/** A longer result is named instead of typeset. */
const LONGEST_LATEX = 400;

/** A glimpse of the result of the line being typed, whose card a phone's keyboard hides. It leads to that card. */
export function peek(entry: Entry | undefined, typing: Typing, showCard: () => void): TemplateResult | typeof nothing {
  if (!entry) return nothing;
  return html`<button class="peek" @pointerdown=${(event: Event) => event.preventDefault()} @click=${showCard}>
    ${glimpse(entry, typing)}
    <span class="muted">Show</span>
  </button>`;
}

function glimpse(entry: Entry, typing: Typing): TemplateResult {
  const error = typing.tellsError(entry) ? entry.cell?.error : undefined;
  if (error) return html`<span class="error">${error.message}</span>`;
  const { cell, isHeld } = typing.appearanceOf(entry);
  if (!cell) return html`<span>…</span>`;
  const { latex = "" } = cell;
  const isShort = latex && latex.length <= LONGEST_LATEX && !latex.includes("\\\\") && !isDeclaration(cell);
  return html`<span class=${isHeld ? "stale" : ""} ?inert=${isHeld}>${isShort ? math(latex) : cardHeading(cell)}</span>`;
}
