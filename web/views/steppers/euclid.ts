import { html, nothing, type TemplateResult } from "lit";
import { math, prose } from "../../typeset/math.ts";
import type { EuclidRun } from "../../typeset/polynomials.ts";
import { factorLatex, isZero, polynomialLatex, type Terms } from "../../typeset/sum.ts";
import { formulaLines, marked, sideways } from "../formulas.ts";
import { type Frame, type Position, stepper } from "./stepper.ts";

const LINES_SHOWN = 12;
const TERMS_SHOWN = 24;
const show = (polynomial: Terms): string => polynomialLatex(polynomial, TERMS_SHOWN);

/** The Euclidean algorithm: a division a step, then the gcd as a combination of the two polynomials. */
export function euclidView(run: EuclidRun, position: Position): TemplateResult {
  const last = run.steps.length + 1;
  const gcd = `\\gcd(f, g) = ${show(run.gcd)}`;
  const identity = `${gcd} = (${show(run.cofactors[0])})\\,f + (${show(run.cofactors[1])})\\,g`;
  const frame = (step: number): Frame => ({
    sentence: prose(sentence(run, step)),
    body: html`
      ${formulaLines([`f = ${show(run.inputs[0])}`, `g = ${show(run.inputs[1])}`])}
      ${divisions(run, step)}
      ${step === last ? html`<div class="conclusion">${formulaLines([identity])}</div>` : nothing}
    `,
  });
  return stepper(position, last, frame, () => formulaLines([gcd]));
}

function divisions({ steps }: EuclidRun, step: number): TemplateResult {
  const done = Math.min(step, steps.length);
  const first = Math.max(0, done - LINES_SHOWN);
  // At the end the last remainder that is not zero is the one in play.
  const inPlay = step > steps.length ? done - 2 : done - 1;
  const lines = steps.slice(first, done).map(({ dividend, quotient, divisor, remainder }, i) => {
    const rest = factorLatex(remainder, TERMS_SHOWN);
    return html`<div class="formula">
      ${math(`${show(dividend)} = (${show(quotient)})\\allowbreak(${show(divisor)}) + {}`)}${marked(math(rest), first + i === inPlay)}
    </div>`;
  });
  return sideways(html`${first ? html`<p class="muted">${first} earlier divisions</p>` : nothing}${lines}`);
}

function sentence({ steps, gcd }: EuclidRun, step: number): string {
  if (step > steps.length) {
    return isZero(gcd)
      ? "Both polynomials are zero, and so is their gcd."
      : `The last polynomial before the zero, made monic, is the gcd: $${show(gcd)}$.`;
  }
  if (step === 0) return steps.length ? "Next: divide $f$ by $g$." : "There is nothing to divide by.";
  return isZero(steps[step - 1].remainder)
    ? "The remainder is $0$, so the algorithm stops."
    : "The remainder is not $0$. It has the same gcd with the divisor as the dividend had, so next the divisor is divided by it.";
}
