// Syzygies, series, tangent cones and invariants.
import { entries, onIdeal, permanents, range } from "./formulas.mjs";

function shiftInvariants(n) {
  const variables = range(n).map((i) => `x${i}`);
  const matrix = range(n).map((i) => range(n).map((j) => Number(j === (i + 1) % n)));
  return {
    name: `\`invariants\` of the shift of ${n} variables`,
    source: `ring QQ[${variables}] grevlex\ninvariants([${JSON.stringify(matrix)}])`,
    script: `LIB "finvar.lib"; ring r = 0, (${variables}), dp;
      int size_ = ncols(invariant_algebra_perm(list(list(list(${range(n).map((i) => i + 1)})))));`,
  };
}

export const PROBLEMS = [
  onIdeal({
    name: "`syzygies` of the permanents of a 4×4 matrix",
    variables: entries(4, 4),
    generators: permanents(4, 4),
    call: "syzygies([I])",
    count: "size(syz(I))",
  }),
  onIdeal({
    name: "`hilbert_series` of those of a 5×5 matrix",
    variables: entries(5, 5),
    generators: permanents(5, 5),
    call: "hilbert_series(<I>)",
    count: "size(hilb(std(I), 1))",
  }),
  onIdeal({
    name: "`tangent_cone` of three surfaces",
    p: 32003,
    variables: [..."xyz"],
    generators: ["x^20 + x^5*y^4 + x^3*y^4*z^3", "y^19 + x^6*y^3 + x^4*y^3*z^3", "z^8 + x^4*y^4*z^2"],
    call: "tangent_cone(<I>, [0, 0, 0])",
    library: "sing.lib",
    count: "size(tangentcone(I))",
  }),
  shiftInvariants(8),
];
