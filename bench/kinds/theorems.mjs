// Theorems of plane geometry. Singular only reduces the conclusion over the parameters, and finds no conditions.

const collinear = ([a, b], [c, d], [e, f]) => `(${c} - ${a})*(${f} - ${b}) - (${d} - ${b})*(${e} - ${a})`;

/** The opposite sides of a hexagon meet in three points of a line. */
function hexagon(name, parameters, corners) {
  const meetings = [0, 1, 2].map((k) => [`x${k}`, `y${k}`]);
  const onSide = (k) => collinear(corners[k], corners[(k + 1) % 6], meetings[k % 3]);
  const hypotheses = [0, 1, 2, 3, 4, 5].map(onSide);
  const conclusion = collinear(...meetings);
  return {
    name,
    source: `ring QQ[${meetings},${parameters}] grevlex\nprove([${hypotheses}], ${conclusion}, [${parameters}])`,
    script: `ring r = (0,${parameters}), (${meetings}), dp; ideal I = ${hypotheses};
      int size_ = size(reduce(${conclusion}, slimgb(I)));`,
    size: (value) => Number(value.verdict === "unproved"),
  };
}

const SIX = ["a", "b", "c", "d", "e", "f"];

export const PROBLEMS = [
  hexagon(
    "`prove` Pappus’s theorem",
    SIX,
    SIX.map((u, k) => (k % 2 ? [u, "0"] : ["0", u])),
  ),
  hexagon(
    "`prove` Pascal’s theorem on a parabola",
    SIX,
    SIX.map((u) => [u, `${u}^2`]),
  ),
];
