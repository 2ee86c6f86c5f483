/** Coefficients by monomial. A monomial is the JSON of its sorted [variable, exponent] pairs. */
type Polynomial = Map<string, bigint>;

const LARGE_PRIME = 2n ** 127n - 1n;
const ONE = "[]";

/**
 * Compares polynomial strings modulo a prime, sharing no code with the engine.
 * Parameters get fixed large values, so that quotients of them compare too.
 */
export class Residues {
  readonly #prime: bigint;
  readonly #parameters: string[];

  /** Takes its field from the last ring line of a sheet. */
  constructor(source: string) {
    const ring = [...source.matchAll(/^\s*ring\s+(.*)$/gm)].at(-1)?.[1] ?? "";
    this.#prime = BigInt(ring.match(/^GF\((\d+)\)/)?.[1] ?? LARGE_PRIME);
    this.#parameters = ring.match(/^QQ\(([\w\s,]+)\)/)?.[1].match(/\w+/g) ?? [];
  }

  same(a: string, b: string): boolean {
    return this.#agree(a, b, (f) => f);
  }

  proportional(a: string, b: string): boolean {
    return this.#agree(a, b, (f) => this.#over(f, f.get([...f.keys()].sort()[0]) ?? 1n));
  }

  #agree(a: string, b: string, normalize: (f: Polynomial) => Polynomial): boolean {
    try {
      const [f, g] = [a, b].map((text) => normalize(this.#parse(text)));
      return f.size === g.size && [...f].every(([monomial, c]) => g.get(monomial) === c);
    } catch (error) {
      if (error instanceof SyntaxError) return false;
      throw error;
    }
  }

  #parse(text: string): Polynomial {
    const tokens = text.match(/\d+|[\p{L}_][\p{L}\d_]*|\S/gu) ?? [];
    let at = 0;
    const take = (token: string): boolean => tokens[at] === token && ++at > 0;
    const atom = (): Polynomial => {
      const token = tokens[at++] ?? "";
      const parameter = this.#parameters.indexOf(token);
      if (parameter >= 0) return this.#constant(this.#power(7n, 1000003n ** BigInt(2 + parameter)));
      if (/^\d/.test(token)) return this.#constant(BigInt(token));
      if (/^[\p{L}_]/u.test(token)) return new Map([[JSON.stringify([[token, 1]]), 1n]]);
      const inner = token === "(" && sum();
      if (inner && take(")")) return inner;
      throw new SyntaxError(text);
    };
    const factor = (): Polynomial => {
      if (take("-")) return this.#times(this.#constant(-1n), factor());
      const base = atom();
      if (!take("^")) return base;
      if (!/^\d+$/.test(tokens[at] ?? "")) throw new SyntaxError(text);
      return this.#raise(base, Number(tokens[at++]));
    };
    const term = (): Polynomial => {
      for (let f = factor(); ; ) {
        if (take("*")) f = this.#times(f, factor());
        else if (take("/")) {
          const divisor = factor();
          const constant = divisor.get(ONE);
          if (divisor.size !== 1 || !constant) throw new SyntaxError(text);
          f = this.#over(f, constant);
        } else return f;
      }
    };
    const sum = (): Polynomial => {
      const f = new Map(term());
      while (take("+") || tokens[at] === "-") for (const [monomial, c] of term()) this.#addTerm(f, monomial, c);
      return f;
    };
    const f = sum();
    if (at < tokens.length) throw new SyntaxError(text);
    return f;
  }

  #constant(c: bigint): Polynomial {
    const f: Polynomial = new Map();
    this.#addTerm(f, ONE, c);
    return f;
  }

  #addTerm(f: Polynomial, monomial: string, c: bigint): void {
    const sum = ((((f.get(monomial) ?? 0n) + c) % this.#prime) + this.#prime) % this.#prime;
    if (sum) f.set(monomial, sum);
    else f.delete(monomial);
  }

  #times(f: Polynomial, g: Polynomial): Polynomial {
    const product: Polynomial = new Map();
    for (const [m, a] of f) for (const [n, b] of g) this.#addTerm(product, monomialProduct(m, n), a * b);
    return product;
  }

  #over(f: Polynomial, c: bigint): Polynomial {
    return this.#times(f, this.#constant(this.#power(c, this.#prime - 2n)));
  }

  #raise(f: Polynomial, n: number): Polynomial {
    if (n === 0) return this.#constant(1n);
    return n % 2 ? this.#times(f, this.#raise(f, n - 1)) : this.#raise(this.#times(f, f), n / 2);
  }

  #power(a: bigint, n: bigint): bigint {
    return n === 0n ? 1n : (this.#power((a * a) % this.#prime, n / 2n) * (n % 2n ? a : 1n)) % this.#prime;
  }
}

function monomialProduct(m: string, n: string): string {
  const exponents = new Map<string, number>(JSON.parse(m));
  for (const [name, e] of JSON.parse(n)) exponents.set(name, (exponents.get(name) ?? 0) + e);
  return JSON.stringify([...exponents].sort());
}
