import { html, type TemplateResult } from "lit";
import { math } from "../typeset/math.ts";
import { sumLatex, type Terms, termLatex } from "../typeset/sum.ts";
import "./scroller.ts";

/** Formulas, one a line. They wrap where they can and scroll where they cannot. */
export function formulaLines(lines: string[]): TemplateResult {
  return sideways(lines.map((line) => html`<div class="formula">${math(line)}</div>`));
}

export function sideways(content: unknown): TemplateResult {
  return html`<staircase-scroller><div>${content}</div></staircase-scroller>`;
}

/** `name = polynomial`, with the leading term highlighted if it is in play. */
export function namedPolynomial(name: string, polynomial: Terms, inPlay: boolean, mostTerms = 24): TemplateResult {
  const [leading, ...rest] = polynomial.terms;
  if (!leading) return math(`${name} = 0`);
  const tail = rest.length ? math(sumLatex({ ...polynomial, terms: rest }, mostTerms, true)) : "";
  return html`${math(`${name} = {}`)}${marked(math(termLatex(leading)), inPlay)}${tail}`;
}

export function marked(content: unknown, isMarked: boolean): TemplateResult {
  return isMarked ? html`<mark>${content}</mark>` : html`${content}`;
}
