import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { math } from "../../typeset/math.ts";
import type { DivisionRun } from "../../typeset/polynomials.ts";
import { sumLatex, type Terms, termLatex } from "../../typeset/sum.ts";
import type { Term } from "../../wire.ts";
import { scrollSidewaysTo } from "../scroller.ts";

interface Row {
  kind: "dividend" | "subtracted" | "left";
  /** By monomial, leading term first. */
  terms: Map<string, Term>;
  /** The remainder so far, on a row that a term has just left for it. */
  remainder?: string;
}

/** A long run shows its latest steps, and a wide one its leading columns. */
const STEPS_SHOWN = 14;
const STEPS_SHOWN_WHEN_WIDE = 4;
const COLUMNS_SHOWN = 18;
/** Long terms are slow to typeset, so a row has about so many characters of LaTeX, or else the fewest columns. */
const ROW_LENGTH = 300;
const FEWEST_COLUMNS = 5;

/** What the last row does with its leading term: highlights it, shows it plainly, or hides it among the others. */
export type Lead = "marked" | "plain" | { shuffled: string };

/** The working of a long division after some steps: like terms in columns, and the remainder to the right. */
export function tableau(run: DivisionRun, step: number, lead: Lead): TemplateResult {
  const first = Math.max(0, step - (run.columns.length > COLUMNS_SHOWN ? STEPS_SHOWN_WHEN_WIDE : STEPS_SHOWN));
  const rows = rowsOf(run, first, step);
  const used = new Set(rows.flatMap(({ terms }) => [...terms.keys()]));
  const all = run.columns.length <= COLUMNS_SHOWN ? run.columns : run.columns.filter((column) => used.has(column));
  const columns = all.slice(0, run.columns.length > COLUMNS_SHOWN ? columnsThatFit(rows, all) : COLUMNS_SHOWN);
  const rowView = (row: Row, index: number): TemplateResult => {
    const [leading] = row.terms.keys();
    // Zero stands in the last column, under a rule that starts where the row above does.
    const start = leading === undefined ? columns.length - 1 : columns.indexOf(leading);
    const above = rows[index - 1];
    const ruleStart = row.kind === "left" ? columns.indexOf([...above.terms.keys()][0]) : columns.length;
    const entry = (column: string, i: number): TemplateResult => {
      const term = row.terms.get(column);
      const latex = term ? termLatex(term, i !== start) : leading === undefined && i === start ? "0" : "";
      const isInPlay = lead === "marked" && index === rows.length - 1 && i === start;
      const content = isInPlay
        ? html`<mark ${ref((mark) => scrollSidewaysTo(mark))}>${math(latex)}</mark>`
        : latex
          ? math(latex)
          : nothing;
      return html`<td class=${i >= ruleStart ? "term ruled" : "term"}>${content}</td>`;
    };
    const isCut = columns.filter((column) => row.terms.has(column)).length < row.terms.size;
    const shuffled = typeof lead === "object" && index === rows.length - 1 ? lead.shuffled : undefined;
    const whole = shuffled ?? (columns.length ? "" : "0");
    return html`<tr class=${row.kind}>
      ${whole ? html`<td class="term ruled" colspan=${columns.length || 1}>${math(whole)}</td>` : columns.map(entry)}
      <td>${isCut && !shuffled ? math("{} + \\cdots") : nothing}</td>
      <td class="remainder">
        ${index === 0 ? html`<span class="muted">remainder</span>` : row.remainder ? math(`\\to\\ ${row.remainder}`) : nothing}
      </td>
    </tr>`;
  };
  return html`
    ${first ? html`<p class="muted">What was left after ${first} step${first > 1 ? "s" : ""}:</p>` : nothing}
    <table class="tableau" role="presentation">${rows.map(rowView)}</table>`;
}

/** One term more than fits, so that a row knows when it is cut. */
function byMonomial({ terms }: Terms): Map<string, Term> {
  return new Map(terms.slice(0, COLUMNS_SHOWN + 1).map((term) => [term.monomial ?? "", term]));
}

/** Fewer where the terms are long, but not so few that a leading term is lost. */
function columnsThatFit(rows: Row[], columns: string[]): number {
  const longest = Math.max(...rows.flatMap(({ terms }) => [...terms.values()].map(({ latex }) => latex.length)));
  const leads = rows.map(({ terms }) => columns.indexOf([...terms.keys()][0]) + 1);
  return Math.min(COLUMNS_SHOWN, Math.max(FEWEST_COLUMNS, Math.floor(ROW_LENGTH / longest), ...leads));
}

function rowsOf({ dividend, steps }: DivisionRun, first: number, last: number): Row[] {
  const rows: Row[] = [{ kind: "dividend", terms: byMonomial(first ? steps[first - 1].p : dividend) }];
  const remainder: Term[] = [];
  for (const [index, { divisor, term, subtracted, p }] of steps.slice(0, last).entries()) {
    if (divisor === null) remainder.push(...term.terms);
    if (index < first) continue;
    if (divisor === null) rows.push({ kind: "left", terms: byMonomial(p), remainder: latestTerms(remainder) });
    else rows.push({ kind: "subtracted", terms: byMonomial(subtracted) }, { kind: "left", terms: byMonomial(p) });
  }
  return rows;
}

function latestTerms(terms: Term[]): string {
  if (terms.length <= 5) return sumLatex({ terms, more: 0 });
  return `\\cdots ${sumLatex({ terms: terms.slice(-4), more: 0 }, 4, true)}`;
}
