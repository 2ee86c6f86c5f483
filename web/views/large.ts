import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { download } from "../files/download.ts";
import type { Cell } from "../wire.ts";
import { define, View } from "./view.ts";

const PORTION = 20_000;

/** Lets an abridged value be read in portions, or downloaded. */
export function largeView(cell: Cell): TemplateResult {
  return html`<staircase-large .cell=${cell}></staircase-large>`;
}

/** A cell's result as text with nothing left out: in the language of sheets where that has a form for it. */
export function fullText({ abridged, text = "", value }: Cell): string {
  if (!abridged || !value) return text;
  if (value.type === "polynomial" || value.type === "integer") return String(value.value);
  if (value.type === "list") return `[${value.items.join(",\n")}]`;
  if (value.type === "matrix") return `[${value.rows.map((row) => `[${row.join(", ")}]`).join(",\n")}]`;
  if (value.type === "ideal") return `<${value.generators.join(",\n")}>`;
  return "reduced" in value ? `<${value.reduced.join(",\n")}>` : JSON.stringify(value, undefined, 1);
}

class Large extends View {
  @property({ attribute: false }) cell!: Cell;
  /** The portion on show, from 1; 0 when folded. */
  @state() private portion = 0;
  #text = "";

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("cell")) this.#text = fullText(this.cell);
  }

  protected override render(): TemplateResult {
    const text = this.#text;
    const count = Math.ceil(text.length / PORTION);
    const portion = Math.min(this.portion, count);
    const show = (wanted: number) => (): void => {
      this.portion = wanted;
    };
    const size = text.length < 1e6 ? `${Math.ceil(text.length / 1e3)} kB` : `${(text.length / 1e6).toFixed(1)} MB`;
    const pager = html`
      <button aria-label="Previous part" aria-disabled=${portion === 1} @click=${show(Math.max(1, portion - 1))}>‹</button>
      <span class="muted">Part ${portion} of ${count}</span>
      <button aria-label="Next part" aria-disabled=${portion === count} @click=${show(Math.min(count, portion + 1))}>›</button>`;
    return html`
      <div class="row">
        <button aria-expanded=${portion > 0} @click=${show(portion ? 0 : 1)}>${portion ? "Fold" : "Show in full"}</button>
        <button @click=${() => download(`result-${this.cell.line}.txt`, `${text}\n`)}>Download (${size})</button>
        ${portion && count > 1 ? pager : nothing}
      </div>
      ${portion ? html`<pre class="portion" tabindex="0">${text.slice((portion - 1) * PORTION, portion * PORTION)}</pre>` : nothing}
    `;
  }
}

define("staircase-large", Large);
