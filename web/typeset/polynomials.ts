// Putting the text of a value's polynomials together with their terms, which a cell sends apart.
import type { Buchberger, Cell, Division, Euclid, PairStep, Sum, Term, Typeset } from "../wire.ts";
import type { Terms } from "./sum.ts";

export interface Polynomial extends Terms {
  /** As the engine writes and reads it. Equal polynomials have equal texts. */
  text: string;
}

/** A part of the wire with a `Polynomial` wherever the named fields have a text. */
type WithTerms<Part, Fields extends keyof Part> = Omit<Part, Fields> & {
  [Field in keyof Pick<Part, Fields>]: NonNullable<Part[Field]> extends string ? Polynomial : Polynomial[];
};

export type DivisionStep = WithTerms<Division["steps"][number], "term" | "subtracted" | "p">;
export type EuclidStep = WithTerms<Euclid["steps"][number], "dividend" | "divisor" | "quotient" | "remainder">;
export type BuchbergerStep = WithTerms<PairStep, "lcm" | "multipliers" | "spoly" | "remainder">;

export interface DivisionRun
  extends WithTerms<Omit<Division, "steps">, "dividend" | "divisors" | "quotients" | "remainder"> {
  type: "division";
  steps: DivisionStep[];
}

export interface EuclidRun extends WithTerms<Omit<Euclid, "steps">, "inputs" | "gcd" | "cofactors"> {
  type: "euclid";
  steps: EuclidStep[];
}

export interface BuchbergerRun
  extends WithTerms<Omit<Buchberger, "steps">, "basis" | "minimal" | "interreduced" | "reduced"> {
  type: "buchberger";
  steps: BuchbergerStep[];
}

/** A run of a textbook algorithm. */
export type Run = DivisionRun | EuclidRun | BuchbergerRun;

type TypesetOf<Type> = Extract<Typeset, { type: Type }>;

/** A stepper asks for its run at every step. */
const runs = new WeakMap<Typeset, Run>();

export function runOf({ value, typeset }: Pick<Cell, "value" | "typeset">): Run | undefined {
  if (!typeset) return undefined;
  if (!runs.has(typeset)) {
    if (value?.type === "division" && typeset.type === "division") runs.set(typeset, division(value, typeset));
    if (value?.type === "euclid" && typeset.type === "euclid") runs.set(typeset, euclid(value, typeset));
    if (value?.type === "buchberger" && typeset.type === "buchberger") runs.set(typeset, buchberger(value, typeset));
  }
  return runs.get(typeset);
}

/** The value of a cell, if it is a polynomial. */
export function polynomialOf({ value, typeset }: Cell): Polynomial | undefined {
  if (value?.type !== "polynomial" || typeset?.type !== "polynomial") return undefined;
  return lookUpIn(typeset.terms).one(value.value, typeset.value);
}

/** The generators of an ideal, if they are long enough for a line each. */
export function longGeneratorsOf({ value, typeset }: Cell): Polynomial[] | undefined {
  if (value?.type !== "ideal" || typeset?.type !== "ideal") return undefined;
  return lookUpIn(typeset.terms).all(value.generators, typeset.generators);
}

interface LookUp {
  one(text: string, sum: Sum): Polynomial;
  all(texts: string[], sums: Sum[]): Polynomial[];
}

function lookUpIn(table: Term[]): LookUp {
  const one = (text: string, { terms, more = 0 }: Sum): Polynomial => ({
    text,
    terms: terms.map((place) => table[place]),
    more,
  });
  return { one, all: (texts, sums) => texts.map((text, i) => one(text, sums[i])) };
}

function division(value: Division, typeset: TypesetOf<"division">): DivisionRun {
  const { one, all } = lookUpIn(typeset.terms);
  return {
    type: "division",
    dividend: one(value.dividend, typeset.dividend),
    divisors: all(value.divisors, typeset.divisors),
    quotients: all(value.quotients, typeset.quotients),
    remainder: one(value.remainder, typeset.remainder),
    columns: value.columns,
    steps: value.steps.map((step, i) => ({
      divisor: step.divisor,
      term: one(step.term, typeset.steps[i].term),
      subtracted: one(step.subtracted, typeset.steps[i].subtracted),
      p: one(step.p, typeset.steps[i].p),
    })),
  };
}

function euclid(value: Euclid, typeset: TypesetOf<"euclid">): EuclidRun {
  const { one, all } = lookUpIn(typeset.terms);
  return {
    type: "euclid",
    inputs: all(value.inputs, typeset.inputs),
    gcd: one(value.gcd, typeset.gcd),
    cofactors: all(value.cofactors, typeset.cofactors),
    steps: value.steps.map((step, i) => ({
      dividend: one(step.dividend, typeset.steps[i].dividend),
      divisor: one(step.divisor, typeset.steps[i].divisor),
      quotient: one(step.quotient, typeset.steps[i].quotient),
      remainder: one(step.remainder, typeset.steps[i].remainder),
    })),
  };
}

function buchberger(value: Buchberger, typeset: TypesetOf<"buchberger">): BuchbergerRun {
  const { one, all } = lookUpIn(typeset.terms);
  const pairStep = (step: PairStep, index: number): BuchbergerStep => {
    const sums = typeset.steps[index];
    return {
      ...step,
      lcm: one(step.lcm, sums.lcm),
      multipliers: step.multipliers && sums.multipliers && all(step.multipliers, sums.multipliers),
      spoly: step.spoly && sums.spoly ? one(step.spoly, sums.spoly) : undefined,
      remainder: step.remainder && sums.remainder ? one(step.remainder, sums.remainder) : undefined,
    };
  };
  return {
    ...value,
    type: "buchberger",
    basis: all(value.basis, typeset.basis),
    minimal: all(value.minimal, typeset.minimal),
    interreduced: all(value.interreduced, typeset.interreduced),
    reduced: all(value.reduced, typeset.reduced),
    steps: value.steps.map(pairStep),
  };
}
