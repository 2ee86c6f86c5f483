import { html, nothing, type TemplateResult } from "lit";
import { polynomialLatex, termsOf } from "../typeset/polynomial.ts";
import { inPortions } from "./blocks.ts";
import { formulaLines } from "./formulas.ts";

/** Generators with more characters than this, on average, run together in a paragraph. */
const LONG = 45;
/** A summary shows so many at a time, each to so many terms. */
const [SUMMARY_LINES, SUMMARY_TERMS] = [6, 4];
const LINES_AT_A_TIME = 40;

export function areLong(generators: string[]): boolean {
  return generators.length > 1 && generators.reduce((sum, { length }) => sum + length, 0) > LONG * generators.length;
}

/** An ideal with each generator on a line of its own, between two pieces of LaTeX. */
export function generatorsView(
  before: string,
  generators: string[],
  after: string,
  isSummary: boolean,
): TemplateResult {
  const line = (g: string, i: number): string =>
    (i ? "" : `${before}\\langle `) +
    polynomialLatex(g, isSummary ? SUMMARY_TERMS : Number.POSITIVE_INFINITY) +
    (i < generators.length - 1 ? "," : `\\rangle${after}`);
  const lines = (count: number): TemplateResult => formulaLines(generators.slice(0, count).map(line));
  return html`${isSummary ? html`<p class="muted">${tally(generators)}</p>` : nothing}
    <div class="generators">${inPortions(generators.length, isSummary ? SUMMARY_LINES : LINES_AT_A_TIME, lines)}</div>`;
}

function tally(generators: string[]): string {
  const terms = generators.reduce((sum, g) => sum + termsOf(g).length, 0);
  return `${generators.length} polynomials with ${terms.toLocaleString("en")} terms in all`;
}
