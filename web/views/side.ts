import { html, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { SideSheet } from "../engine/side-sheet.ts";
import { inOwnDialect, OWN_DIALECT } from "../sheet/dialect.ts";
import type { Cell } from "../wire.ts";
import type { CardContext } from "./context.ts";
import { define, View } from "./view.ts";

type Show = (cell: Cell, context: CardContext) => unknown;

/** The last cell of a sheet that the engine wrote, which is evaluated once this is on the page. */
export function sideView(source: string, context: CardContext, show: Show): TemplateResult {
  return html`<staircase-side .source=${inOwnDialect(source)} .context=${context} .show=${show}></staircase-side>`;
}

class Side extends View {
  @property({ attribute: false }) source = "";
  @property({ attribute: false }) context!: CardContext;
  @property({ attribute: false }) show!: Show;
  @state() private outcome?: { cell: Cell; context: CardContext } | { problem: string };
  #sheet?: SideSheet;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("source")) void this.#evaluate(this.source);
  }

  protected override render(): unknown {
    const { outcome } = this;
    if (!outcome) return html`<p class="muted" aria-busy="true">Working…</p>`;
    return "problem" in outcome
      ? html`<p class="error">${outcome.problem}</p>`
      : this.show(outcome.cell, outcome.context);
  }

  async #evaluate(source: string): Promise<void> {
    this.#sheet ??= this.context.sideSheet();
    try {
      const cells = await this.#sheet.evaluate(source);
      const cell = cells?.find(({ error }) => error) ?? cells?.at(-1);
      if (!cells || !cell || source !== this.source) return;
      const context: CardContext = {
        editable: false,
        source,
        dialect: { name: OWN_DIALECT, isNamed: true },
        edit: () => undefined,
        addLines: () => undefined,
        cellsAbove: () => cells.slice(0, -1),
        sideSheet: () => this.context.sideSheet(),
      };
      this.outcome = cell.error ? { problem: cell.error.message } : { cell, context };
    } catch (error) {
      this.outcome = { problem: (error as Error).message };
    }
  }
}

define("staircase-side", Side);
