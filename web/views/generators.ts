import { html, nothing, type TemplateResult } from "lit";
import { polynomialLatex, type Terms, termCount } from "../typeset/sum.ts";
import { inPortions } from "./blocks.ts";
import { formulaLines } from "./formulas.ts";

/** A summary shows so many lines at a time. The engine sends only the first terms of each. */
const SUMMARY_LINES = 6;
const LINES_AT_A_TIME = 40;

/** An ideal with each generator on a line of its own, between two pieces of LaTeX. */
export function generatorsView(before: string, generators: Terms[], after: string, isSummary: boolean): TemplateResult {
  const line = (g: Terms, i: number): string =>
    (i ? "" : `${before}\\langle `) +
    polynomialLatex(g, Number.POSITIVE_INFINITY) +
    (i < generators.length - 1 ? "," : `\\rangle${after}`);
  const lines = (count: number): TemplateResult => formulaLines(generators.slice(0, count).map(line));
  return html`${isSummary ? html`<p class="muted">${tally(generators)}</p>` : nothing}
    <div class="generators">${inPortions(generators.length, isSummary ? SUMMARY_LINES : LINES_AT_A_TIME, lines)}</div>`;
}

function tally(generators: Terms[]): string {
  const terms = generators.reduce((sum, g) => sum + termCount(g), 0);
  return `${generators.length} polynomials with ${terms.toLocaleString("en")} terms in all`;
}
