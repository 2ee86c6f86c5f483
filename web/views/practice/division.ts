import { html } from "lit";
import type { DivisionRun, DivisionStep, Polynomial } from "../../typeset/polynomials.ts";
import { isZero, polynomialLatex, termCount, termLatex } from "../../typeset/sum.ts";
import type { Cell } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { formulaLines } from "../formulas.ts";
import { type Focus, identity, longDivision } from "../steppers/division.ts";
import { columnsNeeded } from "../steppers/tableau.ts";
import type { Calculator } from "./calculator.ts";
import type { Question, Stage, Verdict } from "./stage.ts";
import { leadOf, orderName, orderRule, show, signMistake } from "./words.ts";

/** Division by hand: name the leading term, pick any divisor that will do, give the quotient term. */
export class DivisionExercise {
  constructor(
    private readonly textbook: DivisionRun,
    private readonly cell: Cell,
    private readonly context: CardContext,
    private readonly calculator: Calculator,
  ) {}

  /** The exercise from a step of the textbook's run. */
  start(step: number): Promise<Stage> {
    const { steps } = this.textbook;
    return this.#after(steps.slice(0, step < steps.length ? step : 0));
  }

  async #after(steps: DivisionStep[]): Promise<Stage> {
    const run = await this.#runOf(steps);
    const p = steps.at(-1)?.p ?? run.dividend;
    if (!isZero(p)) return this.#stage(run, { lead: "hidden" }, await this.#leadingTerm(run, p));
    const { remainder } = this.textbook;
    const comparison =
      run.remainder.text === remainder.text
        ? ""
        : ` Always taking the first divisor that will do gives ${show(remainder)} instead. Both are right: this list is not a Gröbner basis.`;
    const stage = this.#stage(run, { lead: "plain" });
    return {
      ...stage,
      body: html`${stage.body}<div class="conclusion">${formulaLines([identity(run)])}</div>`,
      conclusion: `Done: your remainder is ${show(run.remainder)}.${comparison}`,
    };
  }

  #stage(run: DivisionRun, focus: Focus, question?: Question): Stage {
    const body = longDivision(run, run.steps.length, this.cell, { ...this.context, editable: false }, focus);
    return { body, question, run };
  }

  async #leadingTerm(run: DivisionRun, p: Polynomial): Promise<Question> {
    const { calculator } = this;
    const [lead] = await calculator.leadingTerms(p);
    const what = run.steps.length ? "what is left" : "the dividend";
    return {
      prompt: `What is the leading term of ${what}, in ${orderName(calculator.ring)}?`,
      shortcuts: [{ label: "Stop: the rest is remainder", reply: "stop!" }],
      hint: orderRule(calculator.ring),
      answer: { reply: lead.text, prose: `The leading term is ${show(lead)}.` },
      choose: () => this.#stop(run, p),
      judge: async (reply) => {
        if (reply.text !== lead.text) return { remark: await this.#wrongLeadingTerm(reply, p) };
        const next = this.#stage(run, { lead: "marked" }, await this.#divisor(run, p, lead));
        return { remark: `The leading term is ${show(lead)}.`, next };
      },
    };
  }

  async #wrongLeadingTerm(reply: Polynomial, p: Polynomial): Promise<string> {
    const { ring } = this.calculator;
    if (termCount(reply) !== 1) return "The leading term is a single term: a coefficient times a monomial.";
    const twin = p.terms.find(({ monomial }) => monomial === reply.terms[0].monomial);
    // Of a very long polynomial only the first terms are known here.
    if (!twin) return `${show(reply)} is not ${p.more ? "the leading term" : "one of the terms"}.`;
    if (twin === p.terms[0])
      return (
        signMistake(reply, { terms: [twin], more: 0 }) ?? "The monomial is right, but a term includes its coefficient."
      );
    const order = await this.calculator.orderGiving(`lm(${p.text})`, twin.monomial ?? "");
    return order
      ? `$${termLatex(twin)}$ leads in ${order}, but the order here is ${orderName(ring)}.`
      : `$${termLatex(twin)}$ is one of the terms, but another is larger in ${orderName(ring)}.`;
  }

  async #stop(run: DivisionRun, p: Polynomial): Promise<Verdict> {
    const reducible = await this.calculator.reducibleTerm(p, run.divisors);
    if (reducible)
      return {
        remark: `That is stopping early: ${leadOf(run.divisors, reducible.by)} still divides ${show(reducible.term)}.`,
      };
    const { steps } = await this.calculator.divide(p, run.divisors);
    return { remark: "No leading term divides any of the rest.", next: await this.#after([...run.steps, ...steps]) };
  }

  async #divisor(run: DivisionRun, p: Polynomial, lead: Polynomial): Promise<Question> {
    const { divisors } = run;
    const quotients = await this.calculator.quotients(lead, divisors);
    const first = quotients.findIndex(Boolean) + 1;
    const toRemainder = `No leading term divides ${show(lead)}, so it moves to the remainder.`;
    return {
      prompt: `Which divisor will you use on ${show(lead)}?`,
      choices: [
        ...divisors.map((_, i) => ({ label: `$f_{${i + 1}}$`, reply: String(i + 1) })),
        { label: "None: move it to the remainder", reply: "0" },
      ],
      hint: `A divisor will do if its leading term has no higher power of any variable than ${show(lead)} has.`,
      answer: {
        reply: String(first),
        prose: first ? `${leadOf(divisors, first)} divides ${show(lead)}.` : toRemainder,
      },
      choose: async (reply) => {
        const divisor = Number(reply);
        const quotient = quotients[divisor - 1];
        if (quotient) {
          const question = await this.#quotientTerm(run, p, divisor, quotient);
          const next = this.#stage(run, { lead: "marked", divisor }, question);
          return { remark: `${leadOf(divisors, divisor)} divides ${show(lead)}.`, next };
        }
        if (divisor) return { remark: `${leadOf(divisors, divisor)} does not divide ${show(lead)}.` };
        if (first)
          return {
            remark: `Too early: a term moves only when no leading term divides it, and one does divide ${show(lead)}.`,
          };
        const [left] = await this.calculator.polynomials(`(${p.text}) - (${lead.text})`);
        return {
          remark: toRemainder,
          next: await this.#after([...run.steps, { divisor: null, term: lead, subtracted: lead, p: left }]),
        };
      },
    };
  }

  async #quotientTerm(run: DivisionRun, p: Polynomial, divisor: number, quotient: Polynomial): Promise<Question> {
    const f = run.divisors[divisor - 1];
    const [lead, divisorLead] = await this.calculator.leadingTerms(p, f);
    return {
      prompt: `What term joins $q_{${divisor}}$?`,
      hint: `Work out $\\dfrac{${polynomialLatex(lead)}}{${polynomialLatex(divisorLead)}}$: divide the coefficients and subtract the exponents.`,
      answer: { reply: quotient.text, prose: `The term is ${show(quotient)}.` },
      judge: async (term) => {
        const multiple = `(${term.text})*(${f.text})`;
        const [subtracted, left] = await this.calculator.polynomials(multiple, `(${p.text}) - ${multiple}`);
        const [termLead, subtractedLead] = await this.calculator.leadingTerms(term, subtracted);
        // Lower terms may come along: the multiple still cancels the leading term, and brings in none larger.
        if (termLead.text === quotient.text) {
          const remark = `Subtracting ${show(subtracted)} cancels the leading term.`;
          return { remark, next: await this.#after([...run.steps, { divisor, term, subtracted, p: left }]) };
        }
        const effect = `Times ${show(divisorLead)} that gives ${show(subtractedLead)}, not ${show(lead)}.`;
        if (signMistake(termLead, quotient)) return { remark: `A sign mistake. ${effect}` };
        const hasMonomial = await this.calculator.ratio(termLead, quotient);
        return { remark: hasMonomial ? `The monomial is right, but not the coefficient. ${effect}` : effect };
      },
    };
  }

  async #runOf(steps: DivisionStep[]): Promise<DivisionRun> {
    const { dividend, divisors } = this.textbook;
    const sum = (divisor: number | null): string =>
      ["0", ...steps.filter((step) => step.divisor === divisor).map(({ term }) => `(${term.text})`)].join(" + ");
    // The engine puts the monomials in order, as the terms of their sum.
    const [sorted, remainder, ...quotients] = await this.calculator.polynomials(
      ["0", ...columnsNeeded(dividend, steps)].join(" + "),
      sum(null),
      ...divisors.map((_, i) => sum(i + 1)),
    );
    const columns = sorted.terms.map(({ monomial = "" }) => monomial);
    return { type: "division", dividend, divisors, quotients, remainder, steps, columns };
  }
}
