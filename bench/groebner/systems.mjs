// The standard families, each as { variables, polynomials } in a syntax that Staircase and its peers all read.

const range = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, i) => from + i);
const names = (count) => range(0, count).map((i) => `x${i}`);

/** Collects like terms, which msolve needs. A term is a coefficient and then the numbers of its variables. */
function sum(terms) {
  const collected = new Map();
  for (const [coefficient, ...factors] of terms) {
    const power = (x) => `x${x}^${factors.filter((other) => other === x).length}`;
    const monomial = [...new Set(factors)]
      .sort((a, b) => a - b)
      .map((x) => `*${power(x)}`)
      .join("");
    collected.set(monomial, (collected.get(monomial) ?? 0) + coefficient);
  }
  const written = [...collected].filter(([, coefficient]) => coefficient).map(([monomial, c]) => `${c}${monomial}`);
  return written.join("+").replaceAll("+-", "-");
}

const FAMILIES = {
  cyclic: (n) => [
    ...range(1, n).map((size) => range(0, n).map((i) => [1, ...range(i, i + size).map((x) => x % n)])),
    [[1, ...range(0, n)], [-1]],
  ],
  katsura: (n) => [
    [...range(-n, n + 1).map((i) => [1, Math.abs(i)]), [-1]],
    ...range(0, n).map((m) => [...range(m - n, n + 1).map((i) => [1, Math.abs(i), Math.abs(m - i)]), [-1, m]]),
  ],
  eco: (n) => [
    ...range(1, n).map((k) => [[1, k - 1, n - 1], ...range(0, n - k - 1).map((i) => [1, i, i + k, n - 1]), [-k]]),
    [...range(0, n - 1).map((i) => [1, i]), [1]],
  ],
  noon: (n) => range(0, n).map((i) => [...range(0, n).map((j) => (i === j ? [-11, i] : [10, i, j, j])), [10]]),
  reimer: (n) => range(2, n + 2).map((d) => [...range(0, n).map((i) => [i % 2 ? -2 : 2, ...Array(d).fill(i)]), [-1]]),
  quadrics(n) {
    let state = n;
    const coefficient = () => {
      state = (state * 48271) % 2147483647;
      return (state % 199) - 99;
    };
    const monomials = [[], ...range(0, n).flatMap((i) => [[i], ...range(i, n).map((j) => [i, j])])];
    return range(0, n).map(() => monomials.map((monomial) => [coefficient(), ...monomial]));
  },
};

/** The system with a name such as `cyclic-7`. */
export function system(name) {
  const [family, size] = name.split("-");
  if (!Object.hasOwn(FAMILIES, family) || !(size > 1)) {
    throw new Error(`There is no system ${name}. The families are ${Object.keys(FAMILIES).join(", ")}.`);
  }
  const polynomials = FAMILIES[family](Number(size)).map(sum);
  return { variables: names(polynomials.length), polynomials };
}
