// Seeded random inputs, and sheets that must not fail.
import assert from "node:assert/strict";
import { run } from "./product.ts";

/** The values of a sheet's cells after its first, the ring line. */
// biome-ignore lint/suspicious/noExplicitAny: each test knows which type of value it asked for
export async function values(...lines: string[]): Promise<any[]> {
  const source = lines.join("\n");
  const { cells } = await run({ source, seconds: 30 });
  const failed = cells.find((cell) => cell.error);
  assert.ok(!failed, `line ${failed?.line}: ${failed?.error?.message}\n${source}`);
  return cells.slice(1).map((cell) => cell.value);
}

export async function assertTrue(ring: string, ...claims: string[]): Promise<void> {
  for (const [at, { value }] of (await values(ring, ...claims)).entries()) {
    assert.equal(value, true, `${ring}\n${claims[at]}`);
  }
}

export const ideal = (generators: string[]): string => `<${generators.join(", ")}>`;

export class Dice {
  constructor(private state: number) {}

  /** From 0 to `bound - 1`, by the MINSTD generator. */
  below(bound: number): number {
    this.state = (this.state * 48271) % 2147483647;
    return (this.state >> 4) % bound;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  several<T>(count: number, make: (at: number) => T): T[] {
    return Array.from({ length: count }, (_, at) => make(at));
  }

  monomial(variables: string, degree: number): string {
    return ["1", ...this.several(degree, () => this.pick([...variables]))].join("*");
  }

  /** With small coefficients. Its first term has the full degree, and in a `form` they all do. */
  polynomial(variables: string, degree: number, terms: number, form = false): string {
    const term = (at: number): string =>
      `(${this.pick([1, 1, -1, -1, 2, -2, 3])})*${this.monomial(variables, form || !at ? degree : this.below(degree + 1))}`;
    return this.several(terms, term).join(" + ");
  }

  /** Generators that are products of a few shared factors, so that components abound, embedded ones among them. */
  structured(variables: string): string[] {
    const factors = this.several(4, () => `(${this.polynomial(variables, 1 + this.below(2), 1 + this.below(3))})`);
    const product = (): string => this.several(1 + this.below(3), () => this.pick(factors)).join("*");
    const extra = this.several(this.below(2), () => this.polynomial(variables, 2, 2));
    return [...this.several(2 + this.below(2), product), ...extra];
  }
}
