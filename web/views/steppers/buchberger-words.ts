import type { BuchbergerRun, BuchbergerStep, Polynomial } from "../../typeset/polynomials.ts";
import { factorLatex, isZero, polynomialLatex, type Terms } from "../../typeset/sum.ts";

/** What has just happened in Buchberger's algorithm, and why, as prose. */
export function buchbergerSentence(run: BuchbergerRun, step: number): string {
  const pairs = run.steps.length;
  if (step > pairs + 1) return reduction(run);
  if (step > pairs) {
    return run.dropped.length
      ? "Drop each polynomial whose leading term is a multiple of another’s, and make the rest monic. This is a minimal Gröbner basis."
      : "No leading term is a multiple of another. Made monic, the list is a minimal Gröbner basis.";
  }
  if (step === 0) {
    return pairs
      ? "Start with the given polynomials. For each pair, the S-polynomial will be divided by the list."
      : "There is no pair to check, so the list is a Gröbner basis already.";
  }
  const current = run.steps[step - 1];
  const pass = current.pass === undefined ? "" : `Pass ${current.pass}. `;
  const ending = step === pairs ? " That was the last pair: the list is a Gröbner basis." : "";
  return pass + outcomeSentence(current, run.basis, (polynomial) => polynomialLatex(polynomial, 12)) + ending;
}

/** What became of a pair, with polynomials written by `show`. */
export function outcomeSentence(
  step: BuchbergerStep,
  basis: Polynomial[],
  show: (polynomial: Terms) => string,
): string {
  const [first, second] = step.pair.map((index) => `f_{${index}}`);
  const other = `f_{${step.element}}`;
  const { outcome, multipliers, spoly, remainder } = step;
  // A pair that a criterion skips has no S-polynomial.
  if (!multipliers || !spoly || !remainder) {
    return outcome === "coprime"
      ? `The leading monomials of $${first}$ and $${second}$ have no common factor, so $S(${first}, ${second})$ reduces to zero. Skip it.`
      : `$\\mathrm{LT}(${other})$ divides $${show(step.lcm)}$, the lcm of the leading monomials of $${first}$ and $${second}$, and the pairs of $${other}$ with both are done. Skip this pair.`;
  }
  const formed = `$S(${first}, ${second}) = ${combination(step.pair, multipliers)} = ${show(spoly)}$.`;
  if (outcome === "zero") {
    return `${formed} ${isZero(spoly) ? "There is nothing to add." : "Its remainder on division by the list is $0$: nothing to add."}`;
  }
  if (outcome === "repeat") {
    return `${formed} Its remainder $${show(remainder)}$ has already joined the list, as $${other}$.`;
  }
  const added = basis[(step.element ?? 0) - 1];
  if (added.text !== remainder.text) {
    return `${formed} Its remainder on division by the list is $${show(remainder)}$. The multiple $${show(added)}$ of that joins the list as $${other}$.`;
  }
  return remainder.text === spoly.text
    ? `${formed} No leading term divides any of its terms, so it joins the list as $${other}$.`
    : `${formed} Its remainder on division by the list is $${show(remainder)}$, which joins the list as $${other}$.`;
}

/** a·fᵢ − b·fⱼ, with the signs worked out and factors of 1 left off. */
export function combination(pair: BuchbergerStep["pair"], multipliers: Terms[]): string {
  const multiples = multipliers.map(({ terms: [term] }, side) => {
    const isSubtracted = Boolean(term.negative) !== (side === 1);
    const sign = isSubtracted ? "-" : side ? "+" : "";
    const size = factorLatex({ terms: [{ ...term, negative: false }], more: 0 }, 1);
    return `${sign} ${size === "1" ? "" : `${size}\\,`}f_{${pair[side]}}`;
  });
  return multiples.join(" ");
}

function reduction({ minimal, interreduced }: BuchbergerRun): string {
  if (!minimal.length) return "The reduced Gröbner basis of the zero ideal is empty.";
  return interreduced.every((g, i) => g.text === minimal[i].text)
    ? "No leading term divides a term of another polynomial, so this is already the reduced Gröbner basis."
    : "Replace each polynomial by its remainder on division by the others. This is the reduced Gröbner basis.";
}
