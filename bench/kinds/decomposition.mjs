// Minimal primes and primary components.
import { system } from "../groebner/systems.mjs";
import { entries, onIdeal, permanents, range } from "./formulas.mjs";

const COMPONENTS = { library: "primdec.lib", size: (value) => value.components.length };
const PRIMARY = { ...COMPONENTS, call: "primary_decomposition(<I>)", count: "size(primdecGTZ(I))" };
const CYCLIC = system("cyclic-6");

const adjacentMinors = (rows, columns) =>
  range(rows - 1).flatMap((i) =>
    range(columns - 1).map((j) => `x${i}${j}*x${i + 1}${j + 1} - x${i}${j + 1}*x${i + 1}${j}`),
  );

export const PROBLEMS = [
  onIdeal({
    ...COMPONENTS,
    name: "Minimal primes of the adjacent minors of a 4×4 matrix",
    variables: entries(4, 4),
    generators: adjacentMinors(4, 4),
    call: "minimal_primes(<I>)",
    count: "size(minAssGTZ(I))",
  }),
  onIdeal({
    ...PRIMARY,
    name: "Components of the permanents of a 3×4 matrix",
    variables: entries(3, 4),
    generators: permanents(3, 4),
  }),
  onIdeal({
    ...PRIMARY,
    name: "Components of cyclic-6 modulo 32003",
    p: 32003,
    variables: CYCLIC.variables,
    generators: CYCLIC.polynomials,
  }),
];
