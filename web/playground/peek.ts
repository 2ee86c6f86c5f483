import { html, nothing, type TemplateResult } from "lit";
import type { Entry } from "../sheet/entries.ts";
import { math } from "../typeset/math.ts";
import { cardHeading, isDeclaration } from "../views/answer.ts";

/** A longer result is named instead of typeset. */
const LONGEST_LATEX = 400;

/** A glimpse of the result of the line being typed, whose card a phone's keyboard hides. It leads to that card. */
export function peek(entry: Entry | undefined, showCard: () => void): TemplateResult | typeof nothing {
  const cell = entry?.cell;
  if (!cell || isDeclaration(cell)) return nothing;
  const { error, latex = "" } = cell;
  const isShort = latex && latex.length <= LONGEST_LATEX && !latex.includes("\\\\");
  return html`<button class="peek" @pointerdown=${(event: Event) => event.preventDefault()} @click=${showCard}>
    <span class=${error ? "error" : ""}>${error?.message ?? (isShort ? math(latex) : cardHeading(cell))}</span>
    <span class="muted">Show ↓</span>
  </button>`;
}
