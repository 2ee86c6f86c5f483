import type { SideSheet } from "../../engine/side-sheet.ts";
import { leadingTerm } from "../../typeset/polynomial.ts";
import type { Cell, Division, RingInfo } from "../../wire.ts";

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
  async read(typed: string): Promise<string> {
    const cells = await this.#cells([typed]);
    const type = cells.length === 1 ? cells[0].value?.type : undefined;
    if (type !== "polynomial" && type !== "integer") throw new Error("Type one polynomial, such as 2x^2y - 1.");
    return polynomialIn(cells[0]);
  }

  async polynomials(...expressions: string[]): Promise<string[]> {
    return (await this.#cells(expressions)).map(polynomialIn);
  }

  /** A term over the leading term of each divisor, where that divides it. */
  async quotients(term: string, divisors: string[]): Promise<(string | undefined)[]> {
    const runs = await this.#divisions(divisors.map((f) => (f === "0" ? ["0", "1"] : [term, leadingTerm(f)])));
    return runs.map(({ remainder, quotients }) =>
      remainder === "0" && quotients[0] !== "0" ? quotients[0] : undefined,
    );
  }

  /** The largest term of a polynomial that a divisor's leading term divides, and the divisor's number. */
  async reducibleTerm(polynomial: string, divisors: string[]): Promise<{ term: string; by: number } | undefined> {
    const used = [...divisors.keys()].filter((i) => divisors[i] !== "0");
    if (!used.length) return undefined;
    const { steps } = await this.divide(
      polynomial,
      used.map((i) => leadingTerm(divisors[i])),
    );
    const step = steps.find(({ divisor }) => divisor !== null);
    return step?.divisor ? { term: step.subtracted, by: used[step.divisor - 1] + 1 } : undefined;
  }

  async divide(polynomial: string, divisors: string[]): Promise<Division> {
    return (await this.#divisions([[polynomial, divisors.filter((f) => f !== "0").join(", ")]]))[0];
  }

  /** Whether some choice of divisors, step by step, divides a polynomial with nothing left; undefined if too many to try. */
  async canCancel(polynomial: string, divisors: string[]): Promise<boolean | undefined> {
    const untried = [polynomial];
    const seen = new Set(untried);
    for (let p = untried.pop(); p !== undefined; p = untried.pop()) {
      if (p === "0") return true;
      if (seen.size * divisors.length > MOST_REDUCTIONS) return undefined;
      const terms = await this.quotients(leadingTerm(p), divisors);
      const moves = terms.flatMap((term, i) => (term ? `(${p}) - (${term})*(${divisors[i]})` : []));
      for (const next of (await this.polynomials(...moves)).reverse()) {
        if (!seen.has(next)) untried.push(next);
        seen.add(next);
      }
    }
    return false;
  }

  /** The c, other than 0, with f = c·g. */
  async ratio(f: string, g: string): Promise<string | undefined> {
    if (f === "0" || g === "0") return undefined;
    const [c, difference] = await this.polynomials(`lc(${f})/lc(${g})`, `lc(${g})*(${f}) - lc(${f})*(${g})`);
    return difference === "0" ? c : undefined;
  }

  /** Another common order under which an expression has this value, in words. */
  async orderGiving(expression: string, value: string): Promise<string | undefined> {
    const { field, variables, order } = this.ring;
    const rivals = [variables, variables.toReversed()]
      .flatMap((names) => USUAL_ORDERS.map((name) => ({ name, names })))
      .filter(({ name, names }) => name !== order || names !== variables);
    const lines = rivals.flatMap(({ name, names }) => [`ring ${field}[${names}] ${name}`, expression]);
    const theirs = (await this.#cells(lines)).filter((_, i) => i % 2).map(polynomialIn);
    const rival = rivals[(await this.polynomials(...theirs)).indexOf(value)];
    return rival && `${rival.name} with ${rival.names.join(" > ")}`;
  }

  async exponents(polynomial: string): Promise<number[]> {
    const [{ value }] = await this.#cells([`multideg(${polynomial})`]);
    return value?.type === "exponents" ? value.value : [];
  }

  async holds(question: string): Promise<boolean> {
    const [{ value }] = await this.#cells([question]);
    return value?.type === "boolean" && value.value;
  }

  async #divisions(pairs: string[][]): Promise<Division[]> {
    const cells = await this.#cells(pairs.map(([f, divisors]) => `divide(${f}, [${divisors}])`));
    return cells.map(({ value }) => value as Division);
  }

  async #cells(lines: string[]): Promise<Cell[]> {
    const cells = await this.sheet.evaluate([this.ring.declaration, ...lines].join("\n"));
    const failure = cells?.find(({ error }) => error)?.error;
    if (!cells || failure) throw new Error(failure?.message ?? "The check was interrupted. Try again.");
    return cells.slice(1);
  }
}

function polynomialIn({ value }: Cell): string {
  if (value?.type !== "polynomial" && value?.type !== "integer") throw new Error("That is not a polynomial.");
  return String(value.value);
}
