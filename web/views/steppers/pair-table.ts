import { html, nothing, type TemplateResult } from "lit";
import { math } from "../../typeset/math.ts";
import type { BuchbergerRun, BuchbergerStep } from "../../typeset/polynomials.ts";
import { sideways } from "../formulas.ts";

/** A larger table shows the part around the pair in play. */
const SIDE_SHOWN = 8;

/** The pairs of the first `size` elements, and what became of each by `step`. Clicking one goes to it. */
export function pairTable({ steps }: BuchbergerRun, step: number, size: number, go: (step: number) => void): unknown {
  if (size < 2) return nothing;
  const current: BuchbergerStep | undefined = steps[Math.min(step, steps.length) - 1];
  const rows = around(current?.pair[1] ?? 2, 2, size);
  const columns = around(current?.pair[0] ?? 1, 1, rows[rows.length - 1] - 1);
  const positions = new Map<string, number>();
  for (const [index, { pair, pass }] of steps.entries()) {
    const isShown = pass === (current ?? steps[0]).pass && rows.includes(pair[1]) && columns.includes(pair[0]);
    if (isShown) positions.set(String(pair), index + 1);
  }
  const entry = (i: number, j: number): TemplateResult => {
    if (i >= j) return html`<td></td>`;
    const position = positions.get(`${i},${j}`);
    const isDone = position !== undefined && position <= step;
    const kind = position === step ? "current" : isDone ? "done" : "waiting";
    return html`<td class="pair ${kind}" @click=${() => position && go(position)}>${isDone ? outcome(steps[position - 1]) : "·"}</td>`;
  };
  return sideways(html`<table class="pairs" aria-label="Pairs and their outcomes">
    <tr><td></td>${columns.map((i) => html`<th scope="col">${i}</th>`)}</tr>
    ${rows.map((j) => html`<tr><th scope="row">${j}</th>${columns.map((i) => entry(i, j))}</tr>`)}
  </table>`);
}

/** A run of indices from `first` to `last` that takes in `centre`. */
function around(centre: number, first: number, last: number): number[] {
  const start = Math.max(first, Math.min(centre - SIDE_SHOWN / 2, last - SIDE_SHOWN + 1));
  return Array.from({ length: Math.min(SIDE_SHOWN, last - start + 1) }, (_, i) => start + i);
}

function outcome({ outcome, element }: BuchbergerStep): TemplateResult {
  if (outcome === "coprime" || outcome === "chain") return html`<small>${outcome}</small>`;
  return math(outcome === "zero" ? "0" : outcome === "new" ? `f_{${element}}` : `(f_{${element}})`);
}
