import { html } from "lit";
import { leadingTerm, monomialOf, polynomialLatex, termsOf, termText } from "../../typeset/polynomial.ts";
import type { Cell, Division } from "../../wire.ts";
import type { CardContext } from "../context.ts";
import { formulaLines } from "../formulas.ts";
import { type Focus, identity, longDivision } from "../steppers/division.ts";
import type { Calculator } from "./calculator.ts";
import type { Question, Stage, Verdict } from "./stage.ts";
import { leadOf, orderName, orderRule, show, signSlip } from "./words.ts";

type Step = Division["steps"][number];

/** Division by hand: name the leading term, pick any divisor that will do, give the quotient term. */
export class DivisionExercise {
  constructor(
    private readonly textbook: Division,
    private readonly cell: Cell,
    private readonly context: CardContext,
    private readonly calculator: Calculator,
  ) {}

  /** The exercise from a step of the textbook's run. */
  start(step: number): Promise<Stage> {
    const { steps } = this.textbook;
    return this.#after(steps.slice(0, step < steps.length ? step : 0));
  }

  async #after(steps: Step[]): Promise<Stage> {
    const run = await this.#runOf(steps);
    const p = steps.at(-1)?.p ?? run.dividend;
    if (p !== "0") return this.#stage(run, { lead: "hidden" }, this.#leadingTerm(run, p));
    const { remainder } = this.textbook;
    const comparison =
      run.remainder === remainder
        ? ""
        : ` Always taking the first divisor that will do gives ${show(remainder)} instead. Both are right: this list is not a Gröbner basis.`;
    const stage = this.#stage(run, { lead: "plain" });
    return {
      ...stage,
      body: html`${stage.body}<div class="conclusion">${formulaLines([identity(run)])}</div>`,
      conclusion: `Done: your remainder is ${show(run.remainder)}.${comparison}`,
    };
  }

  #stage(run: Division, focus: Focus, question?: Question): Stage {
    const body = longDivision(run, run.steps.length, this.cell, { ...this.context, editable: false }, focus);
    return { body, question, cell: { ...this.cell, value: { type: "division", ...run } } };
  }

  #leadingTerm(run: Division, p: string): Question {
    const { calculator } = this;
    const lead = leadingTerm(p);
    const what = run.steps.length ? "what is left" : "the dividend";
    return {
      prompt: `What is the leading term of ${what}, in ${orderName(calculator.ring)}?`,
      shortcuts: [{ label: "Stop: the rest is remainder", reply: "stop!" }],
      hint: orderRule(calculator.ring),
      answer: { reply: lead, prose: `The leading term is ${show(lead)}.` },
      judge: async (reply) => {
        if (reply === "stop!") return this.#stop(run, p);
        if (reply !== lead) return { remark: await this.#wrongLeadingTerm(reply, p) };
        const next = this.#stage(run, { lead: "marked" }, await this.#divisor(run, p));
        return { remark: `The leading term is ${show(lead)}.`, next };
      },
    };
  }

  async #wrongLeadingTerm(reply: string, p: string): Promise<string> {
    const { ring } = this.calculator;
    const terms = termsOf(p);
    const given = termsOf(reply);
    if (given.length !== 1) return "The leading term is a single term: a coefficient times a monomial.";
    const twin = terms.find((term) => monomialOf(term, ring.variables) === monomialOf(given[0], ring.variables));
    if (!twin) return `${show(reply)} is not one of the terms.`;
    if (twin === terms[0])
      return signSlip(reply, termText(twin)) ?? "The monomial is right, but a term includes its coefficient.";
    const order = await this.calculator.orderGiving(`lt(${p})`, termText(twin));
    return order
      ? `${show(termText(twin))} leads in ${order}, but the order here is ${orderName(ring)}.`
      : `${show(termText(twin))} is one of the terms, but another is larger in ${orderName(ring)}.`;
  }

  async #stop(run: Division, p: string): Promise<Verdict> {
    const reducible = await this.calculator.reducibleTerm(p, run.divisors);
    if (reducible)
      return {
        remark: `That is stopping early: ${leadOf(run.divisors, reducible.by)} still divides ${show(reducible.term)}.`,
      };
    const { steps } = await this.calculator.divide(p, run.divisors);
    return { remark: "No leading term divides any of the rest.", next: await this.#after([...run.steps, ...steps]) };
  }

  async #divisor(run: Division, p: string): Promise<Question> {
    const { divisors } = run;
    const lead = leadingTerm(p);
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
      judge: async (reply) => {
        const divisor = Number(reply);
        const quotient = quotients[divisor - 1];
        if (quotient) {
          const next = this.#stage(run, { lead: "marked", divisor }, this.#quotientTerm(run, p, divisor, quotient));
          return { remark: `${leadOf(divisors, divisor)} divides ${show(lead)}.`, next };
        }
        if (divisor) return { remark: `${leadOf(divisors, divisor)} does not divide ${show(lead)}.` };
        if (first)
          return {
            remark: `Too early: a term moves only when no leading term divides it, and one does divide ${show(lead)}.`,
          };
        const [left] = await this.calculator.polynomials(`(${p}) - (${lead})`);
        return {
          remark: toRemainder,
          next: await this.#after([...run.steps, { divisor: null, term: lead, subtracted: lead, p: left }]),
        };
      },
    };
  }

  #quotientTerm(run: Division, p: string, divisor: number, quotient: string): Question {
    const f = run.divisors[divisor - 1];
    const [lead, divisorLead] = [p, f].map(leadingTerm);
    return {
      prompt: `What term joins $q_{${divisor}}$?`,
      hint: `Work out $\\dfrac{${polynomialLatex(lead)}}{${polynomialLatex(divisorLead)}}$: divide the coefficients and subtract the exponents.`,
      answer: { reply: quotient, prose: `The term is ${show(quotient)}.` },
      judge: async (term) => {
        const [subtracted, left] = await this.calculator.polynomials(`(${term})*(${f})`, `(${p}) - (${term})*(${f})`);
        // Lower terms may come along: the multiple still cancels the leading term, and brings in none larger.
        if (leadingTerm(term) === quotient) {
          const remark = `Subtracting ${show(subtracted)} cancels the leading term.`;
          return { remark, next: await this.#after([...run.steps, { divisor, term, subtracted, p: left }]) };
        }
        const effect = `Times ${show(divisorLead)} that gives ${show(leadingTerm(subtracted))}, not ${show(lead)}.`;
        if (signSlip(leadingTerm(term), quotient)) return { remark: `A sign slip. ${effect}` };
        const hasMonomial = await this.calculator.ratio(leadingTerm(term), quotient);
        return { remark: hasMonomial ? `The monomial is right, but not the coefficient. ${effect}` : effect };
      },
    };
  }

  async #runOf(steps: Step[]): Promise<Division> {
    const { dividend, divisors } = this.textbook;
    const { variables } = this.calculator.ring;
    const sum = (divisor: number | null): string =>
      ["0", ...steps.filter((step) => step.divisor === divisor).map(({ term }) => `(${term})`)].join(" + ");
    const written = [dividend, ...steps.flatMap(({ subtracted, p }) => [subtracted, p])].flatMap(termsOf);
    const monomials = ["0", ...new Set(written.map((term) => monomialOf(term, variables)))].join(" + ");
    const [sorted, remainder, ...quotients] = await this.calculator.polynomials(
      monomials,
      sum(null),
      ...divisors.map((_, i) => sum(i + 1)),
    );
    return { dividend, divisors, quotients, remainder, steps, columns: termsOf(sorted).map(termText) };
  }
}
