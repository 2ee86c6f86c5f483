import { html, nothing, type TemplateResult } from "lit";
import { math, prose } from "../../typeset/math.ts";
import type { DivisionRun } from "../../typeset/polynomials.ts";
import { factorLatex, isZero, leadingLatex, polynomialLatex, sumLatex, type Terms } from "../../typeset/sum.ts";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { formulaLines, namedPolynomial, sideways } from "../formulas.ts";
import { type Frame, type Position, stepper } from "./stepper.ts";
import { type Lead, tableau } from "./tableau.ts";

/** With more divisors than this, only those that matter to the step are listed. */
const MOST_DIVISORS = 12;

/** The division algorithm as long division. */
export function divisionView(run: DivisionRun, cell: Cell, context: CardContext, position: Position): TemplateResult {
  const last = run.steps.length;
  const frame = (step: number): Frame => ({
    sentence: prose(sentence(run, step)),
    body: html`
      ${longDivision(run, step, cell, context, { lead: step < last ? "marked" : "plain", divisor: run.steps[step]?.divisor })}
      ${step === last ? html`<div class="conclusion">${formulaLines([identity(run)])}</div>` : nothing}
    `,
  });
  return stepper(position, last, frame, () => formulaLines([`r = ${polynomialLatex(run.remainder, 24)}`]));
}

/** The leading term and the divisor in play. */
export interface Focus {
  lead: Lead;
  divisor?: number | null;
}

export function longDivision(
  run: DivisionRun,
  step: number,
  cell: Cell,
  context: CardContext,
  focus: Focus,
): TemplateResult {
  const done = run.steps.slice(0, step);
  const all = run.divisors.map((_, i) => i + 1);
  const recent = new Set(run.steps.slice(Math.max(0, step - MOST_DIVISORS), step + 1).map(({ divisor }) => divisor));
  const listed = all.length > MOST_DIVISORS ? all.filter((index) => recent.has(index)) : all;
  const quotient = (index: number): TemplateResult => {
    const terms = done.filter(({ divisor }) => divisor === index).flatMap(({ term }) => term.terms);
    const sum = sumLatex({ terms, more: 0 }, 24) || (focus.lead === "plain" ? "0" : "\\vphantom{0}");
    return html`<div class="quotient-name">${math(`q_{${index}}:`)}</div><div class="quotient">${sideways(math(sum))}</div>`;
  };
  const canReorder = context.editable && cell.call?.operation === "divide" && all.length > 1;
  const divisor = (index: number): TemplateResult => {
    // The first goes down, so that every divisor has a button and the focus has somewhere to stay.
    const other = index === 1 ? 2 : index - 1;
    const label = `Swap divisors ${Math.min(index, other)} and ${Math.max(index, other)}`;
    const swap = (): void => swapDivisors(run, cell, context, index - 1, other - 1);
    return html`<div class="divisor">
      ${canReorder ? html`<button class="quiet" aria-label=${label} title=${label} @click=${swap}>${index === 1 ? "↓" : "↑"}</button>` : nothing}
      ${sideways(namedPolynomial(`f_{${index}}`, run.divisors[index - 1], index === focus.divisor))}
    </div>`;
  };
  return html`<div class="long-division">
    ${listed.map(quotient)}
    <div class="divisors">
      ${listed.map(divisor)}
      ${listed.length < all.length ? html`<p class="muted">and ${all.length - listed.length} more divisors</p>` : nothing}
    </div>
    <div class="working">${sideways(tableau(run, step, focus.lead))}</div>
  </div>`;
}

/** Exchanges the divisors as they were typed; if they came by name, writes them out. */
function swapDivisors({ divisors }: DivisionRun, cell: Cell, context: CardContext, i: number, j: number): void {
  const given = cell.call?.arguments.slice(1) ?? [];
  const spans = given.length === 1 ? given[0].items : given.map(({ span }) => span);
  if (spans?.length === divisors.length) {
    const textOf = (index: number): string => context.source.slice(spans[index].from, spans[index].to);
    context.edit([
      { ...spans[i], insert: textOf(j) },
      { ...spans[j], insert: textOf(i) },
    ]);
  } else if (given.length) {
    const texts = divisors.map(({ text }) => text);
    const insert = `[${texts.with(i, texts[j]).with(j, texts[i]).join(", ")}]`;
    context.edit([{ from: given[0].span.from, to: given[given.length - 1].span.to, insert }]);
  }
}

function sentence({ steps, dividend, divisors, remainder }: DivisionRun, step: number): string {
  if (step === steps.length) {
    return isZero(remainder)
      ? "Nothing is left to divide, and the remainder is $0$."
      : `Nothing is left to divide. No leading term of a divisor divides any term of the remainder $r = ${polynomialLatex(remainder, 12)}$.`;
  }
  const lead = `$${leadingLatex(step ? steps[step - 1].p : dividend)}$`;
  const { divisor, term } = steps[step];
  if (divisor === null) return `Next: no leading term of a divisor divides ${lead}, so it moves to the remainder.`;
  const named = (index: number): string => `$\\mathrm{LT}(f_{${index}}) = ${leadingLatex(divisors[index - 1])}$`;
  const action = `Put $${polynomialLatex(term)}$ in $q_{${divisor}}$ and subtract that multiple of $f_{${divisor}}$.`;
  if (divisor === 1) return `Next: ${named(1)} divides ${lead}. ${action}`;
  if (divisor === 2 && !isZero(divisors[0]))
    return `Next: ${named(1)} does not divide ${lead}, but ${named(2)} does. ${action}`;
  return `Next: the first leading term that divides ${lead} is ${named(divisor)}. ${action}`;
}

/** f = q₁f₁ + … + r, written out. */
export function identity({ dividend, quotients, divisors, remainder }: DivisionRun): string {
  const factor = (polynomial: Terms): string => factorLatex(polynomial, 24);
  const used = [...quotients.keys()].filter((i) => divisors.length <= 4 || !isZero(quotients[i]));
  const products = used.slice(0, MOST_DIVISORS).map((i) => `${factor(quotients[i])} \\cdot ${factor(divisors[i])}`);
  if (used.length > MOST_DIVISORS) products.push("\\cdots");
  return `${polynomialLatex(dividend, 24)} = ${[...products, factor(remainder)].join(" + ")}`;
}
