// Bases of sparse and binomial ideals.
import { basis, entries, pairs, permanents, range } from "./formulas.mjs";

const square = (n) =>
  range(n).flatMap((i) =>
    range(n).map((j) =>
      range(n)
        .map((k) => `x${i}${k}*x${k}${j}`)
        .join(" + "),
    ),
  );

function plucker(n) {
  const quadruples = pairs(n).flatMap(([k, l]) => pairs(k).map(([i, j]) => [i, j, k, l]));
  return {
    variables: pairs(n).map(([i, j]) => `p${i}${j}`),
    generators: quadruples.map(([i, j, k, l]) => `p${i}${j}*p${k}${l} - p${i}${k}*p${j}${l} + p${i}${l}*p${j}${k}`),
  };
}

export const PROBLEMS = [
  basis("2×2 permanents of a 5×5 matrix", "std", { variables: entries(5, 5), generators: permanents(5, 5) }),
  basis("A² = 0 for a 4×4 matrix", "std", { variables: entries(4, 4), generators: square(4) }),
  basis("Plücker relations of G(2, 8)", "std", plucker(8)),
];
