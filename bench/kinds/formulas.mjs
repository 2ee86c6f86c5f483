// What the problems of several kinds are built from.

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const pairs = (count) => range(count).flatMap((j) => range(j).map((i) => [i, j]));

/** The entries of a general matrix. */
export const entries = (rows, columns) => range(rows).flatMap((i) => range(columns).map((j) => `x${i}${j}`));

/** Its 2×2 permanents. */
export const permanents = (rows, columns) =>
  pairs(rows).flatMap(([i, k]) => pairs(columns).map(([j, l]) => `x${i}${j}*x${k}${l} + x${i}${l}*x${k}${j}`));

/** A problem on an ideal I. `count` is Singular's expression for a number, and `size` reads ours, if they must agree. */
export function onIdeal({ name, p = 0, parameters = [], variables, generators, call, library, count, size }) {
  const prime = p ? `GF(${p})` : "QQ";
  const field = parameters.length ? `${prime}(${parameters})` : prime;
  const header = `${library ? `LIB "${library}";` : ""} ring r = (${[p, ...parameters]}), (${variables}), dp;`;
  return {
    name,
    source: `ring ${field}[${variables}] grevlex\n${call.replace("I", generators.join(", "))}`,
    script: `${header} option(redSB); ideal I = ${generators}; int size_ = ${count};`,
    size,
  };
}

/** The reduced basis, by one of Singular's methods. */
export const basis = (name, method, ideal) =>
  onIdeal({ name, ...ideal, call: "groebner(<I>)", count: `size(${method}(I))`, size: (v) => v.generators.length });
