import { leadingLatex, polynomialLatex, type Terms } from "../../typeset/sum.ts";
import type { RingInfo } from "../../wire.ts";

/** A polynomial in prose. */
export const show = (polynomial: Terms): string => `$${polynomialLatex(polynomial, 24)}$`;

/** "LT(f₂) = y²" in prose. */
export function leadOf(list: Terms[], index: number): string {
  return `$\\mathrm{LT}(f_{${index}}) = ${leadingLatex(list[index - 1])}$`;
}

export function orderName({ order, variables }: RingInfo): string {
  return variables.length > 1 ? `${order} with ${variables.join(" > ")}` : order;
}

/** How the ring's order compares two monomials. */
export function orderRule({ order, variables, variables_latex }: RingInfo): string {
  const first = `$${variables_latex[0]}$`;
  const last = `$${variables_latex.at(-1)}$`;
  if (variables.length === 1) return `Look for the highest power of ${first}.`;
  if (order === "lex")
    return `In lex the higher power of ${first} wins, whatever the degree; ties go to the next variable.`;
  if (order === "grlex")
    return `In grlex the higher total degree wins; ties go to the higher power of ${first}, and so on.`;
  if (order === "grevlex")
    return `In grevlex the higher total degree wins; ties go to the lower power of ${last}, and so on backwards.`;
  if (order.startsWith("elim"))
    return `In ${order} the degree in that many first variables decides; ties go by grevlex.`;
  return `In ${order} the larger weighted sum of the exponents wins; ties go to the next row, or by lex.`;
}

/** Where two polynomials differ only in signs, says so. */
export function signMistake(given: Terms, right: Terms): string | undefined {
  if (given.more || right.more || given.terms.length !== right.terms.length) return undefined;
  if (given.terms.some(({ latex }, i) => latex !== right.terms[i].latex)) return undefined;
  const wrong = given.terms.find(({ negative }, i) => negative !== right.terms[i].negative);
  return wrong && `A sign mistake: check the sign of $${wrong.latex}$.`;
}
