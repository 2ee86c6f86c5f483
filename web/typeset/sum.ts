// Laying out terms side by side. The engine has typeset each of them.
import type { Term } from "../wire.ts";

/** The first terms of a polynomial, leading term first. Zero has none. */
export interface Terms {
  terms: Term[];
  /** How many further terms the engine has left out. */
  more: number;
}

/** A polynomial in LaTeX. Terms past `mostTerms` are counted instead of shown. */
export function polynomialLatex(polynomial: Terms, mostTerms = 60): string {
  return sumLatex(polynomial, mostTerms) || "0";
}

/** The same, but empty for zero. `continued` writes the terms to follow an earlier one. */
export function sumLatex({ terms, more }: Terms, mostTerms = 60, continued = false): string {
  const shown = terms.slice(0, mostTerms).map((term, i) => termLatex(term, continued || i > 0));
  const hidden = terms.length + more - shown.length;
  return shown.join(" ") + (hidden ? ` + \\cdots \\allowbreak\\ \\text{(${hidden} more)}` : "");
}

export function termLatex({ negative, latex }: Term, continued = false): string {
  if (continued) return `{} ${negative ? "-" : "+"} ${latex}`;
  return negative ? `-${latex}` : latex;
}

export function leadingLatex({ terms: [leading] }: Terms): string {
  return leading ? termLatex(leading) : "0";
}

/** A polynomial as a factor. A sum, and whatever has a minus sign, stands in brackets. */
export function factorLatex(polynomial: Terms, mostTerms: number): string {
  const [leading] = polynomial.terms;
  const needsBrackets = termCount(polynomial) > 1 || leading?.negative || leading?.is_sum;
  const latex = polynomialLatex(polynomial, mostTerms);
  return needsBrackets ? `(${latex})` : latex;
}

export function termCount({ terms, more }: Terms): number {
  return terms.length + more;
}

export function isZero(polynomial: Terms): boolean {
  return termCount(polynomial) === 0;
}
