import { html } from "lit";
import type { BuchbergerRun, BuchbergerStep, Polynomial } from "../../typeset/polynomials.ts";
import { isZero, polynomialLatex } from "../../typeset/sum.ts";
import { basisList, staircase } from "../steppers/buchberger.ts";
import { combination } from "../steppers/buchberger-words.ts";
import { pairTable } from "../steppers/pair-table.ts";
import type { Calculator } from "./calculator.ts";
import type { Question, Stage, Verdict } from "./stage.ts";
import { leadOf, orderName, show, signMistake } from "./words.ts";

type Pair = BuchbergerStep["pair"];

/** A pair whose S-polynomial is known. */
type Formed = Required<Pick<BuchbergerStep, "pair" | "lcm" | "multipliers" | "spoly">>;

const MOST_PAIRS_OFFERED = 45;
const nameOf = ([i, j]: Pair): string => `$S(f_{${i}}, f_{${j}})$`;

/** Buchberger's algorithm by hand: pick any pair, form its S-polynomial, give any of its remainders. */
export class BuchbergerExercise {
  constructor(
    private readonly textbook: BuchbergerRun,
    private readonly calculator: Calculator,
  ) {}

  /** The exercise from a step of the textbook's run. */
  async start(step: number): Promise<Stage> {
    const { textbook } = this;
    const done = textbook.steps.slice(0, step < textbook.steps.length ? step : 0);
    const size = textbook.given + done.filter(({ outcome }) => outcome === "new").length;
    return this.#after({
      ...textbook,
      basis: textbook.basis.slice(0, size),
      leading: textbook.leading.slice(0, size),
      steps: done.map((pairStep) => ({ ...pairStep, pass: undefined })),
      dropped: [],
      minimal: [],
      interreduced: [],
    });
  }

  #after(run: BuchbergerRun): Stage {
    const waiting = waitingPairs(run);
    return waiting.length ? this.#stage(run, undefined, this.#pair(run, waiting)) : this.#finished(run);
  }

  #finished(run: BuchbergerRun): Stage {
    const reduced = run.reduced.map((g) => polynomialLatex(g, 12)).join(",\\ ");
    const conclusion = `Done: your list is a Gröbner basis. Every route leads to the same reduced basis, $\\{${reduced}\\}$.`;
    return { ...this.#stage(run), conclusion };
  }

  #stage(run: BuchbergerRun, pair?: Pair, question?: Question): Stage {
    const size = run.basis.length;
    const latest = run.steps.at(-1);
    const body = html`<div class="buchberger">
      <div class="basis">${basisList(run, size, pair ? { pair } : { ...latest, pair: undefined }, size)}</div>
      ${pairTable(run, run.steps.length, size, () => undefined)}
      ${staircase(run, size, pair ? undefined : latest, this.calculator.ring.variables)}
    </div>`;
    return { body, question, run };
  }

  #pair(run: BuchbergerRun, waiting: Pair[]): Question {
    return {
      prompt: "Which pair will you take next?",
      choices: [
        ...waiting
          .slice(0, MOST_PAIRS_OFFERED)
          .map(([i, j], index) => ({ label: `$f_{${i}}, f_{${j}}$`, reply: String(index) })),
        { label: "None: this is a Gröbner basis", reply: "stop!" },
      ],
      hint: "Any of them will do. A pair whose leading monomials have a small lcm is usually the least work.",
      answer: { reply: "0", prose: "Any will do; take the first." },
      choose: async (reply) => {
        if (reply === "stop!") return this.#stop(run);
        const pair = waiting[Number(reply)];
        const [f, g] = pair.map((index) => run.basis[index - 1].text);
        const [lcm, spoly] = await this.calculator.polynomials(`lcm(lm(${f}), lm(${g}))`, `spoly(${f}, ${g})`);
        const multipliers = await this.calculator.polynomials(`(${lcm.text})/lt(${f})`, `(${lcm.text})/lt(${g})`);
        return {
          remark: "",
          next: this.#stage(run, pair, this.#sPolynomial(run, { pair, lcm, multipliers, spoly })),
        };
      },
    };
  }

  async #stop(run: BuchbergerRun): Promise<Verdict> {
    const isBasis = await this.calculator.isGroebner(run.basis);
    if (isBasis) return { remark: "The pairs that are left all reduce to zero.", next: this.#finished(run) };
    return { remark: "That is stopping early: some S-polynomial still has a remainder other than $0$." };
  }

  #sPolynomial(run: BuchbergerRun, formed: Formed): Question {
    const { pair, lcm, spoly } = formed;
    const formula = `$S(f_{${pair[0]}}, f_{${pair[1]}}) = ${combination(pair, formed.multipliers)}`;
    return {
      prompt: `What is ${nameOf(pair)}?`,
      shortcuts: [{ label: "Skip it, by a criterion", reply: "skip!" }],
      hint: `The lcm of the leading monomials is ${show(lcm)}. Multiply each polynomial so that it leads with that, and subtract: ${formula}$.`,
      answer: { reply: spoly.text, prose: `${formula} = ${polynomialLatex(spoly, 24)}$.` },
      choose: () => this.#skip(run, formed),
      judge: async (reply) => {
        if (isZero(reply) && isZero(spoly)) return this.#record(run, formed, spoly);
        const ratio = await this.calculator.ratio(reply, spoly);
        if (!ratio) return { remark: await this.#wrongSPolynomial(run, formed, reply) };
        const difference = ratio.text === "-1" ? "has every sign the other way from" : `is ${show(ratio)} times`;
        const remark =
          ratio.text === "1"
            ? `${formula} = ${polynomialLatex(spoly, 24)}$.`
            : `Yours ${difference} ${nameOf(pair)} $= ${polynomialLatex(spoly, 24)}$. A constant multiple serves as well, so carry on with yours.`;
        return { remark, next: this.#stage(run, pair, await this.#remainder(run, formed, reply)) };
      },
    };
  }

  async #wrongSPolynomial(
    run: BuchbergerRun,
    { pair, lcm, multipliers, spoly }: Formed,
    reply: Polynomial,
  ): Promise<string> {
    const { calculator } = this;
    const [f, g] = pair.map((index) => run.basis[index - 1].text);
    const [a, b] = multipliers.map(({ text }) => text);
    const [sum, unscaled] = await calculator.polynomials(
      `(${a})*(${f}) + (${b})*(${g})`,
      `lm(${a})*(${f}) - lm(${b})*(${g})`,
    );
    if (reply.text === sum.text)
      return "A sign mistake: the two multiples are subtracted, so that their leading terms cancel.";
    if (reply.text === unscaled.text)
      return "The leading terms have not cancelled: divide by the leading coefficients too.";
    const order = await calculator.orderGiving(`spoly(${f}, ${g})`, reply.text);
    if (order)
      return `That is the S-polynomial in ${order}, but the order here is ${orderName(calculator.ring)}, where the leading terms differ.`;
    const keepsLcm = reply.terms[0]?.monomial === lcm.text;
    return (
      signMistake(reply, spoly) ??
      (keepsLcm
        ? `The terms in ${show(lcm)} should have cancelled.`
        : `That is not ${nameOf(pair)}. Multiply every term, not only the leading one.`)
    );
  }

  async #skip(run: BuchbergerRun, { pair, lcm }: Formed): Promise<Verdict> {
    const { basis } = run;
    const skipped = (outcome: BuchbergerStep["outcome"], element?: number): Stage =>
      this.#after({ ...run, steps: [...run.steps, { pair, lcm, outcome, element, divisors: basis.length }] });
    const [product] = await this.calculator.polynomials(pair.map((index) => `lm(${basis[index - 1].text})`).join("*"));
    if (product.text === lcm.text)
      return { remark: "The leading monomials are coprime, so the pair reduces to zero.", next: skipped("coprime") };
    const isDone = (i: number, j: number): boolean =>
      run.steps.some((step) => step.pair.includes(i) && step.pair.includes(j));
    const links = (k: number): boolean => !pair.includes(k) && pair.every((index) => isDone(index, k));
    const third =
      (await this.calculator.quotients(lcm, basis)).findIndex((quotient, i) => quotient && links(i + 1)) + 1;
    if (third)
      return {
        remark: `${leadOf(basis, third)} divides ${show(lcm)}, and its pairs with both are done.`,
        next: skipped("chain", third),
      };
    return {
      remark: `No criterion applies. The leading monomials share a variable, and no third one that divides ${show(lcm)} has been paired with both.`,
    };
  }

  /** `dividend` is the S-polynomial, or the student's multiple of it. */
  async #remainder(run: BuchbergerRun, formed: Formed, dividend: Polynomial): Promise<Question> {
    const { calculator } = this;
    const { remainder, steps } = await calculator.divide(dividend, run.basis);
    const reducible = await calculator.reducibleTerm(dividend, run.basis);
    return {
      prompt: `What is the remainder of ${show(dividend)} on division by the list?`,
      hint: reducible
        ? `Start with ${show(reducible.term)}, which ${leadOf(run.basis, reducible.by)} divides. One way takes ${steps.length} step${steps.length > 1 ? "s" : ""}.`
        : "Look for a term that one of the leading terms divides. What if there is none?",
      answer: { reply: remainder.text, prose: `The remainder is ${show(remainder)}.` },
      judge: async (reply) => {
        if (reply.text === remainder.text || (await calculator.ratio(reply, remainder)))
          return this.#record(run, formed, reply);
        const left = await calculator.reducibleTerm(reply, run.basis);
        if (left)
          return { remark: `That is stopping early: ${leadOf(run.basis, left.by)} still divides ${show(left.term)}.` };
        const [difference] = await calculator.polynomials(`(${dividend.text}) - (${reply.text})`);
        const isReachable = await calculator.canCancel(difference, run.basis);
        if (isReachable) return this.#record(run, formed, reply);
        if (isReachable === undefined)
          return {
            remark:
              "There are too many ways of dividing to check that one. Take the first divisor that will do each time.",
          };
        return { remark: signMistake(reply, remainder) ?? `No choice of divisors leaves ${show(reply)}.` };
      },
    };
  }

  async #record(run: BuchbergerRun, formed: Formed, remainder: Polynomial): Promise<Verdict> {
    const divisors = run.basis.length;
    if (isZero(remainder)) {
      const next = this.#after({ ...run, steps: [...run.steps, { ...formed, remainder, divisors, outcome: "zero" }] });
      return { remark: `${nameOf(formed.pair)} leaves $0$: nothing to add.`, next };
    }
    const next = this.#after({
      ...run,
      basis: [...run.basis, remainder],
      leading: [...run.leading, await this.calculator.exponents(remainder)],
      steps: [...run.steps, { ...formed, remainder, divisors, outcome: "new", element: divisors + 1 }],
    });
    return { remark: `${show(remainder)} joins the list as $f_{${divisors + 1}}$.`, next };
  }
}

function waitingPairs({ basis, steps }: BuchbergerRun): Pair[] {
  const done = new Set(steps.map(({ pair }) => String(pair)));
  const used = [...basis.keys()].filter((i) => !isZero(basis[i])).map((i) => i + 1);
  return used.flatMap((j) => used.filter((i) => i < j && !done.has(`${i},${j}`)).map((i): Pair => [i, j]));
}
