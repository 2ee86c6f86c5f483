import type { SideSheet } from "../../engine/side-sheet.ts";
import { inOwnDialect } from "../../sheet/dialect.ts";
import { type DivisionRun, type Polynomial, polynomialOf, runOf } from "../../typeset/polynomials.ts";
import { isZero } from "../../typeset/sum.ts";
import type { Cell, RingInfo } from "../../wire.ts";

const USUAL_ORDERS = ["lex", "grlex", "grevlex"];
/** How many one-step reductions the search for a way to a remainder may try. */
const MOST_REDUCTIONS = 3000;

/** The engine's answers to the questions that judging a move raises. Polynomials come back in one form each. */
export class Calculator {
  constructor(
    readonly ring: RingInfo,
    private readonly sheet: SideSheet,
  ) {}

  /** What the student typed, as a polynomial. Rejects with the engine's message. */
  async read(typed: string): Promise<Polynomial> {
    const cells = await this.#cells([typed]);
    const value = cells.length === 1 ? cells[0].value : undefined;
    if (value?.type === "integer") return (await this.polynomials(String(value.value)))[0];
    if (value?.type !== "polynomial") throw new Error("Type one polynomial, such as 2x^2y - 1.");
    return polynomialIn(cells[0]);
  }

  async polynomials(...expressions: string[]): Promise<Polynomial[]> {
    return (await this.#cells(expressions)).map(polynomialIn);
  }

  /** The leading term of each polynomial, or zero for zero. */
  leadingTerms(...polynomials: Polynomial[]): Promise<Polynomial[]> {
    return this.polynomials(...polynomials.map(leadingTermCall));
  }

  /** The leading term of p over that of each divisor, where that divides it. */
  async quotients(p: Polynomial, divisors: Polynomial[]): Promise<(Polynomial | undefined)[]> {
    const pairs = divisors.map((f) => (isZero(f) ? ["0", "1"] : [leadingTermCall(p), leadingTermCall(f)]));
    const runs = await this.#divisions(pairs);
    return runs.map(({ remainder, quotients: [quotient] }) =>
      isZero(remainder) && !isZero(quotient) ? quotient : undefined,
    );
  }

  /** The largest term of a polynomial that a divisor's leading term divides, and the divisor's number. */
  async reducibleTerm(p: Polynomial, divisors: Polynomial[]): Promise<{ term: Polynomial; by: number } | undefined> {
    const used = [...divisors.keys()].filter((i) => !isZero(divisors[i]));
    if (!used.length) return undefined;
    const leadingTerms = used.map((i) => leadingTermCall(divisors[i]));
    const [{ steps }] = await this.#divisions([[p.text, leadingTerms.join(", ")]]);
    const step = steps.find(({ divisor }) => divisor !== null);
    return step?.divisor ? { term: step.subtracted, by: used[step.divisor - 1] + 1 } : undefined;
  }

  async divide(p: Polynomial, divisors: Polynomial[]): Promise<DivisionRun> {
    return (await this.#divisions([[p.text, nonZeroList(divisors)]]))[0];
  }

  /** Whether some choice of divisors, step by step, divides a polynomial with nothing left; undefined if too many to try. */
  async canCancel(polynomial: Polynomial, divisors: Polynomial[]): Promise<boolean | undefined> {
    const untried = [polynomial];
    const seen = new Set([polynomial.text]);
    for (let p = untried.pop(); p !== undefined; p = untried.pop()) {
      if (isZero(p)) return true;
      if (seen.size * divisors.length > MOST_REDUCTIONS) return undefined;
      const terms = await this.quotients(p, divisors);
      const moves = terms.flatMap((term, i) => (term ? `(${p.text}) - (${term.text})*(${divisors[i].text})` : []));
      for (const next of (await this.polynomials(...moves)).reverse()) {
        if (!seen.has(next.text)) untried.push(next);
        seen.add(next.text);
      }
    }
    return false;
  }

  /** The c, other than 0, with f = c·g. */
  async ratio({ text: f }: Polynomial, { text: g }: Polynomial): Promise<Polynomial | undefined> {
    if (f === "0" || g === "0") return undefined;
    const [c, difference] = await this.polynomials(`lc(${f})/lc(${g})`, `lc(${g})*(${f}) - lc(${f})*(${g})`);
    return isZero(difference) ? c : undefined;
  }

  /** Another common order under which an expression has the value with this text, in words. */
  async orderGiving(expression: string, wanted: string): Promise<string | undefined> {
    const { field, variables, order } = this.ring;
    const rivals = [variables, variables.toReversed()]
      .flatMap((names) => USUAL_ORDERS.map((name) => ({ name, names })))
      .filter(({ name, names }) => name !== order || names !== variables);
    const lines = rivals.flatMap(({ name, names }) => [`ring ${field}[${names}] ${name}`, expression]);
    const theirs = (await this.#cells(lines)).filter((_, i) => i % 2).map((cell) => polynomialIn(cell).text);
    const inOurOrder = await this.polynomials(...theirs);
    const rival = rivals[inOurOrder.findIndex(({ text }) => text === wanted)];
    return rival && `${rival.name} with ${rival.names.join(" > ")}`;
  }

  async exponents({ text }: Polynomial): Promise<number[]> {
    const [{ value }] = await this.#cells([`multideg(${text})`]);
    return value?.type === "exponents" ? value.value : [];
  }

  async isGroebner(basis: Polynomial[]): Promise<boolean> {
    const [{ value }] = await this.#cells([`is_groebner([${nonZeroList(basis)}])`]);
    return value?.type === "boolean" && value.value;
  }

  async #divisions(pairs: string[][]): Promise<DivisionRun[]> {
    const cells = await this.#cells(pairs.map(([f, divisors]) => `divide(${f}, [${divisors}])`));
    return cells.map((cell) => runOf(cell) as DivisionRun);
  }

  async #cells(lines: string[]): Promise<Cell[]> {
    const cells = await this.sheet.evaluate(inOwnDialect([this.ring.declaration, ...lines].join("\n")));
    const failure = cells?.find(({ error }) => error)?.error;
    if (!cells || failure) throw new Error(failure?.message ?? "The check was interrupted. Try again.");
    return cells.slice(1);
  }
}

function polynomialIn(cell: Cell): Polynomial {
  const polynomial = polynomialOf(cell);
  if (!polynomial) throw new Error("That is not a polynomial.");
  return polynomial;
}

/** The expression that asks the engine for a leading term. */
function leadingTermCall(polynomial: Polynomial): string {
  return isZero(polynomial) ? "0" : `lt(${polynomial.text})`;
}

function nonZeroList(polynomials: Polynomial[]): string {
  return polynomials.flatMap((f) => (isZero(f) ? [] : f.text)).join(", ");
}
