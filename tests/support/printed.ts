// Compares what an exported script printed with the value of the sheet's cell.
import { mismatch } from "./patterns.ts";
import type { Residues } from "./residues.ts";

// biome-ignore lint/suspicious/noExplicitAny: each branch knows the fields of its own type of value
type Value = any;
type Printed = string | Printed[];

/** Reads nested lists in square brackets. */
function parse(text: string): Printed {
  const quoted = text.replace(/[^[\],\s][^[\],]*/g, (item) => JSON.stringify(item.trim()));
  return JSON.parse(quoted);
}

/** Reads one value, or lines of the form `label: value`. */
export function readPrinted(lines: string[]): Value {
  // A script gives the prefix `my` to names that its system might have taken.
  const plain = lines.map((line) => line.replace(/\bmy(?=\w)|Again\d+/g, "").replaceAll("alpha", "α"));
  if (plain.length === 1 && !plain[0].includes(": ")) return parse(plain[0]);
  const parts = plain.map((line) => line.split(": "));
  return Object.fromEntries(parts.map(([label, text]) => [label, parse(text ?? "[]")]));
}

/** Singular cannot print an empty list of polynomials, and writes a zero in its place. */
const withoutZeros = (items: Printed): Printed => (Array.isArray(items) ? items.filter((f) => f !== "0") : items);
const primes = (components: Value[]): Value => ({ $set: components.map((component) => component.prime) });
const product = (unit: string, powers: Value[]): string =>
  [`(${unit})`, ...powers.map(([f, m]) => `(${f})^${m}`)].join("*");

function totalDegree(f: string): number {
  const powers = f.split(/(?<=\w)\s*[+-]/)[0].matchAll(/[a-z]\w*(?:\^(\d+))?/g);
  return [...powers].reduce((sum, power) => sum + Number(power[1] ?? 1), 0);
}

/** Says how the printed answer differs from ours, if it does. */
export function disagreement(ours: Value, theirs: Value, ring: Residues): string | undefined {
  const compare = (wanted: unknown, found: unknown = theirs) => mismatch(wanted, found, ring, ours.type);
  const compareBases = (wanted: string[], found: Printed) => compare(withoutZeros(wanted), withoutZeros(found));
  switch (ours.type) {
    case "polynomial":
    case "slider":
    case "integer":
    case "boolean":
      return compare(String(ours.value));
    case "exponents":
      return compare(ours.value.map(String));
    case "list":
      return ours.items.length ? compare(ours.items) : compareBases([], theirs);
    case "matrix":
      return compare(ours.rows);
    case "ideal":
      return compareBases(ours.generators, theirs);
    case "buchberger":
    case "trace":
      return compareBases(ours.reduced, theirs);
    case "division":
      return compare({ quotients: ours.quotients, remainder: ours.remainder });
    case "euclid":
      return compare({ gcd: ours.gcd, cofactors: ours.cofactors });
    case "extension":
      return compareBases(ours.elimination, theirs.elimination) ?? compareBases(ours.obstruction, theirs.obstruction);
    case "factorization": {
      const powers = ours.factors.map((factor: Value) => [factor.polynomial, String(factor.multiplicity)]);
      return (
        compare({ $set: powers.map(([f, m]: string[]) => [{ $scalar: f }, m]) }, theirs.factors) ??
        compare(product(ours.unit, powers), product(theirs.unit, theirs.factors))
      );
    }
    case "components": {
      if (!ours.components[0]?.primary) return compare(primes(ours.components), theirs.map(withoutZeros));
      // An embedded component is not unique, though its prime is.
      const pairs = ours.components.map((own: Value) => [own.embedded ? {} : own.primary, own.prime]);
      return compare(
        { $set: pairs },
        theirs.map((pair: Printed[]) => pair.map(withoutZeros)),
      );
    }
    case "solutions":
      if (Array.isArray(theirs)) return compare({ $set: ours.points.map((point: Value) => point.exact) });
      return (
        compare(String(ours.dimension), theirs.dimension) ??
        (ours.count === undefined ? undefined : compare(String(ours.count), theirs.count)) ??
        (ours.components ? compare(primes(ours.components), theirs.components.map(withoutZeros)) : undefined) ??
        misplacedPoint(ours, theirs)
      );
    case "proof":
      return compare(ours.verdict);
    case "group":
      return compare({ order: String(ours.order), elements: { $set: ours.elements } });
    case "points":
      return compare({ $set: ours.points });
    case "invariants":
      // The generators are not unique, though their degrees are.
      return compare(ours.degrees, theirs.map(totalDegree));
    case "newton_polygon":
      return compare(ours.vertices.map((vertex: number[]) => vertex.map(String)));
    case "trace_form":
      return compare({ rows: ours.rows, rank: String(ours.rank) });
    case "resolution":
      // Ranks are whole numbers in every characteristic.
      return String(ours.ranks) === String(theirs.ranks) ? undefined : `the ranks are ${ours.ranks}`;
    case "series":
      return compare({ numerator: ours.numerator, denominator: ours.denominator });
    default:
      return `no script should print a value of type ${ours.type}`;
  }
}

type Complex = [number, number];
const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];

/** Evaluates a sum of terms with rational coefficients. It also gives the sum of the terms' sizes. */
function evaluate(f: string, values: Map<string, Complex>): { value: Complex; scale: number } {
  const value: Complex = [0, 0];
  let scale = 0;
  for (const text of f.replace(/[\s()?]/g, "").split(/(?<![\d.]e)(?=[+-])/)) {
    let term: Complex = [text.startsWith("-") ? -1 : 1, 0];
    for (const factor of text.replace(/^[+-]/, "").split("*")) {
      const [base, exponent = "1"] = factor.split("^");
      const [above, below = "1"] = base.split("/");
      const number = values.get(base) ?? [Number(above) / Number(below), 0];
      for (let count = 0; count < Number(exponent); count++) term = times(term, number);
    }
    value[0] += term[0];
    value[1] += term[1];
    scale += Math.hypot(...term);
  }
  return { value, scale };
}

/** Over the rationals, finds a point of ours that is on no printed component, or not among the printed points. */
function misplacedPoint(ours: Value, theirs: Value): string | undefined {
  const names: string[] = JSON.stringify(theirs.components).match(/[a-z]\w*/gi) ?? [];
  if (!names.every((name) => ours.variables.includes(name))) return undefined;
  for (const { approx } of ours.points ?? []) {
    if (!approx) continue;
    const values = new Map<string, Complex>(ours.variables.map((name: string, at: number) => [name, approx[at]]));
    const vanishes = (f: string): boolean => {
      const { value, scale } = evaluate(f, values);
      return Math.hypot(...value) <= 1e-9 * scale;
    };
    const isNear = (coordinate: string, at: number): boolean => {
      const { value } = evaluate(coordinate, new Map([["I", [0, 1]]]));
      return Math.hypot(value[0] - approx[at][0], value[1] - approx[at][1]) <= 1e-6 * (1 + Math.hypot(...value));
    };
    if (!theirs.components.some((prime: string[]) => prime.every(vanishes))) return `no component holds ${approx}`;
    if (theirs.points && !theirs.points.some((point: string[]) => point.every(isNear))) return `${approx} is missing`;
  }
  return undefined;
}
