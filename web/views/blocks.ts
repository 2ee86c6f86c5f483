import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { prose } from "../typeset/math.ts";
import type { Block, Cell, Detail } from "../wire.ts";
import type { CardContext } from "./context.ts";
import { formulaLines, sideways } from "./formulas.ts";
import { lazyView } from "./lazy.ts";
import { monomialsView, walkView } from "./monomials.ts";
import { pictureView } from "./pictures/index.ts";
import { sideView } from "./side.ts";
import { define, View } from "./view.ts";

type Table = Extract<Block, { kind: "table" }>;

/** Lines of formulas, or entries of a table, that are typeset at a time. */
const LINES_AT_A_TIME = 40;
const ENTRIES_AT_A_TIME = 400;

const loadLattice = () => import("./projects/lattice.ts");
const loadChart = () => import("./projects/chart.ts");

/** A part of an answer under a heading. Nothing in it is typeset or evaluated until it is unfolded. */
export function detailView({ title, open, blocks }: Detail, context: CardContext): TemplateResult {
  return foldView(prose(title), open, () => blocksView(blocks, context));
}

export function foldView(title: unknown, open: boolean, content: () => unknown): TemplateResult {
  return html`<staircase-fold .heading=${title} .open=${open} .content=${content}></staircase-fold>`;
}

export function blocksView(blocks: Block[], context: CardContext): TemplateResult {
  return html`<div class="blocks">${blocks.map((block) => blockView(block, context))}</div>`;
}

function blockView(block: Block, context: CardContext): TemplateResult {
  switch (block.kind) {
    case "prose":
      return sideways(html`<p>${prose(block.text)}</p>`);
    case "math":
      return inPortions(block.lines.length, LINES_AT_A_TIME, (count) => formulaLines(block.lines.slice(0, count)));
    case "table": {
      const rows = Math.ceil(ENTRIES_AT_A_TIME / (block.rows[0]?.length || 1));
      return inPortions(block.rows.length, rows, (count) => tableView(block, count));
    }
    case "sheet":
      return html`<div class="offered-lines row">
        <pre>${block.source}</pre>
        ${context.editable ? html`<button @click=${() => context.addLines(block.source)}>${block.label}</button>` : nothing}
      </div>`;
    case "figure": {
      const picture = (cell: Cell, inner: CardContext): unknown =>
        pictureView(cell, { ...inner, labelsOnly: block.labels_only }) ?? formulaLines([cell.latex ?? ""]);
      return html`<figure>
        ${sideView(block.source, context, picture)}
        ${block.caption ? html`<figcaption class="muted">${prose(block.caption)}</figcaption>` : nothing}
      </figure>`;
    }
    case "monomials":
      return block.current
        ? walkView({ ...block, current: block.current })
        : monomialsView({ ...block, current: undefined });
    case "lattice":
      return lazyView(loadLattice, html`<staircase-lattice .value=${block}></staircase-lattice>`);
    case "chart":
      return lazyView(loadChart, html`<staircase-chart .value=${block} .context=${context}></staircase-chart>`);
  }
}

/** A screen reader repeats a heading for each entry, and needs it as text for that. */
function columnHeading(text: string): TemplateResult {
  if (!text) return html`<td></td>`;
  const plain = text.replace(/\\math[a-z]+|[$\\{}_]/g, "");
  return html`<th scope="col"><span aria-hidden="true">${prose(text)}</span><span class="visually-hidden">${plain}</span></th>`;
}

function tableView({ head, rows, marked }: Table, count: number): TemplateResult {
  const row = (entries: string[], i: number): TemplateResult =>
    html`<tr class=${marked.includes(i) ? "marked" : ""}>${entries.map((entry) => html`<td>${prose(entry)}</td>`)}</tr>`;
  return sideways(html`<table class="data">
    ${head.length ? html`<thead><tr>${head.map(columnHeading)}</tr></thead>` : nothing}
    <tbody>${rows.slice(0, count).map(row)}</tbody>
  </table>`);
}

/** The first so many of `total` items, with a button for more. */
export function inPortions(total: number, portion: number, first: (count: number) => TemplateResult): TemplateResult {
  if (total <= portion) return first(total);
  return html`<staircase-portions .total=${total} .portion=${portion} .first=${first}></staircase-portions>`;
}

class Portions extends View {
  @property({ attribute: false }) total = 0;
  @property({ attribute: false }) portion = 1;
  @property({ attribute: false }) first!: (count: number) => TemplateResult;
  @state() private portions = 1;

  protected override render(): TemplateResult {
    const count = Math.min(this.total, this.portions * this.portion);
    const more = html`<button class="quiet" @click=${() => this.portions++}>Show more (${this.total - count} left)</button>`;
    return html`${this.first(count)}${count < this.total ? more : nothing}`;
  }
}

class Fold extends View {
  @property({ attribute: false }) heading: unknown;
  @property({ attribute: false }) open = false;
  @property({ attribute: false }) content!: () => unknown;

  protected override render(): TemplateResult {
    const follow = (event: Event): void => {
      this.open = (event.target as HTMLDetailsElement).open;
    };
    return html`<details .open=${this.open} @toggle=${follow}>
      <summary>${this.heading}</summary>
      ${this.open ? this.content() : nothing}
    </details>`;
  }
}

define("staircase-portions", Portions);
define("staircase-fold", Fold);
