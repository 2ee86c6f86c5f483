// Input as people type and paste it, beyond the reference cases.
import assert from "node:assert/strict";
import { test } from "node:test";
import { run } from "./support/product.ts";

const XYZ = "ring QQ[x,y,z]\n";
const CUBIC = "<x^2 - y, x*y - z, x*z - y^2, y^3 - z^2>";

/** A sheet, the text of its last answer, and a pattern for a note if it must have one. */
const READINGS: Record<string, [string, string, RegExp?][]> = {
  "text from word processors and web pages": [
    ["𝑥² − 2𝐲 – ３ｚ", "x^2 - 2*y - 3*z"],
    ["½x + ¾y − 1½", "1/2*x + 3/4*y - 3/2"],
    ["³⁄₄x\u00a0∙\u2009y\u200b", "3/4*x*y"],
    ["（x＋y）²÷2", "1/2*x^2 + x*y + 1/2*y^2"],
    ["I = 〈x, y〉.", "<x, y>"],
    ["x₁₀ + x₂", "x_2 + x_10"],
    ["f = x + y, g = x − y,\nh = fg", "x^2 - y^2"],
    ["GRO\u0308BNER_BASIS({x, x + y,});", "<x, y>"],
  ],
  "habits from the book and from other systems": [
    ["S(x^2 + y, xy - 1)", "y^2 + x"],
    ["<x^3y, x^2z> : <x>^∞", "<y, z>"],
    ["<x^3y> : x^\\infty", "<y>"],
    ["eliminate(x - t, y - t^2, t)", "<x^2 - y>"],
    ["solve((x^2 - 1)/(x - 1) = 2)", "No solution, real or complex.", /non-zero: x - 1/],
    ["x^1/2", "1/2*x", /read as x\/2/],
    ["gcd(12, 18)", "1", /not integers/],
    ["S(x + 1)", "S*x + S"],
    ["groebner([x + y, x - y], [x, y])", "<x, y>"],
    ["solve(2x - 1, x)", "1 solution, 1 real, (x):\n(1/2)", /read as the unknowns/],
    ["V(2x - 1, x)", "No solution, real or complex."],
    ["eliminate(x - t, y - t, z - u, t, u)", "<x - y>"],
    ["abc + axy", "a*b*c + a*x*y"],
    ["ring QQ(i)[x]", "ring QQ(i)[x] grevlex", /imaginary unit/],
    ["ideal_of_points([1, 2])", "<x - 1, y - 2>"],
  ],
  LaTeX: [
    ["$\\left\\langle x^{2}-y,\\; \\frac12 z \\right\\rangle$", "<x^2 - y, 1/2*z>"],
    ["ring \\mathbb{F}_7[\\alpha, x_{1}]\n\\dfrac{\\alpha}{2} \\times x_1", "4*α*x_1"],
    ["\\operatorname{LT}(x^2 + y) \\cdot \\gcd(y^2, y)", "x^2*y"],
  ],
  numbers: [
    [`${XYZ}1.5e-3x + 2E2`, "3/2000*x + 200"],
    ["ring QQ[e,x]\n2e-3", "2*e - 3"],
    ["e + 2e+2f", "3*e + 2*f"],
    ["ring GF(7)[x]\nx^7 + 8^(10^9) + 2^-1", "x^7 + 5"],
  ],
  guesses: [
    [`${XYZ}x2y`, "x^2*y", /x\^2/],
    [`${XYZ}(x − y)2`, "x^2 - 2*x*y + y^2", /\^2/],
    [`${XYZ}1/2x`, "1/2*x", /denominator/],
    ["x2 + y2", "x2 + y2", /variable of its own/],
    [`${XYZ}f = x + 1\nf(y - 1)^2`, "x*y^2 - 2*x*y + y^2 + x - 2*y + 1", /product/],
    [`${XYZ}x -- y`, "x", /comment/],
    ["f = x^2\n  + 1", "1", /of its own/],
    ["a + b\na = b^2", "-b^2 + a", /equation/],
  ],
  "real and complex fields": [["ring CC[x]\nis_prime(x^2 + 1)", "true", /over QQ/]],
  bindings: [
    ["y = x^2", "-x^2 + y"],
    ["xy = 1", "x*y - 1"],
    [`${XYZ}f(t) = t^2 + x\nf(y + 1)`, "y^2 + x + 2*y + 1"],
    ["f = x + 2y\nring GF(2)[y,x] lex\nf + y", "y + x"],
    ["f4 = x\nf4([f4, y])", "[x, y]"],
    ["p = hilbert_polynomial(<x*z, y*z>)\np(3)", "5"],
    ["dim(implicitize(x = t^2, y = t^3))", "1", /QQ\[x,y\]/],
    ["C = minimal_primes(<x*y, x*z>)\nC[2]", "<y, z>"],
  ],
  Sage: [
    [
      "sage: R.<x,y,z>=PolynomialRing(QQ)\nsage: f=x*y^3-z^2+y^5-z^3\nsage: G=Ideal(-x^3+y,x^2*y-z).groebner_basis()\nsage: G\nsage: f.reduce(G)",
      "0",
    ],
    [
      "sage: R.<x,y,z> = PolynomialRing(CC,order=’lex’)\nsage: I=Ideal(x^2+y^2+z^2-1,x^2+y^2+z^2-2*x,2*x-3*y-z)\nsage: I.groebner_basis()",
      "<x - 1/2, y + 1/3*z - 1/3, z^2 - 1/5*z - 23/40>",
    ],
    ["R.<x,y> = QQ[]  # plane\nI = R.ideal([x^2, y]); x in I", "false"],
    ["R = PolynomialRing(QQ, 'x,y,z', order='lex')\nideal(y - x**2, z - x**3).groebner_basis()", CUBIC],
  ],
  Macaulay2: [
    ["i1 : kk = ZZ/101\ni2 : R = kk[a..c, MonomialOrder=>GLex] -- a ring\ni3 : a*b % ideal(a - c)", "b*c"],
    ["R = QQ[x_1..x_3]\ndim ideal(x_1*x_2)", "2"],
  ],
  Singular: [
    [
      'LIB "primdec.lib";\nring r=(0,a),(x(1..2)),dp; // two\npoly f=x(1)^2-a; ideal j=f,\n  x(2);\noption(redSB); reduce(x(1)^3, std(j));',
      "a*x1",
    ],
    ["ring r = 32003,(x,y),(c,Dp); /* graded */ 2x3y", "2*x^3*y", /x\^3/],
  ],
};

for (const [kind, readings] of Object.entries(READINGS)) {
  test(`${kind}: each sheet is read as meant`, async () => {
    for (const [source, text, note] of readings) {
      const { cells } = await run({ source });
      const last = cells.at(-1);
      assert.equal(cells.find((cell) => cell.error)?.error?.message ?? last?.text, text, source);
      assert.match(last?.notes?.join(" ") ?? "", note ?? /^$/, source);
    }
  });
}

test("a fault is named and placed", async () => {
  const faults: [string, string, RegExp, number][] = [
    ["2x sin(x)", "name", /sin is not/, 4],
    ["ring QQ[e,x,p]\nexp(x)", "name", /exp is not/, 1],
    ["√x + \\sqrt{2}", "name", /sqrt/, 1],
    ["Radicl(<x>)", "name", /radical/, 1],
    ["groebner(I)", "name", /I is not defined/, 10],
    ["solve the system", "name", /not defined/, 7],
    [`${XYZ}x + (y`, "parse", /never closed/, 5],
    [`${XYZ}𝑥 + y)`, "parse", /closes nothing/, 6],
    [`${XYZ}x^(1/2)`, "math", /whole number/, 3],
    [`${XYZ}x1`, "name", /x1/, 1],
    [`${XYZ}groebner([x^2 - y], [x, y])`, "type", /ring line/, 21],
    [`${XYZ}lt(x, y)`, "type", /too many/, 7],
    ["ring QQ[x,y] matrix([1,1],[2,2])", "math", /tied/, 14],
    ["groebner(x^2 - y, xy - 1, lex)", "name", /ring QQ\[x,y\] lex/, 27],
    ["groebner([x^2 - y], order = grlex)", "name", /ring QQ\[x,y\] lex/, 21],
    ["x^5 + 9 mod 7", "name", /GF\(p\)/, 9],
    ["solve(x^2 + y^2 < 1)", "parse", /inequalities/, 17],
    ["ring QQ[x,y] lex y > x", "parse", /QQ\[y,x\]/, 20],
    ["x and y", "name", /with a comma/, 3],
    ["x ≥ y", "parse", /inequalities/, 3],
    ["ring QQ(sqrt(2))[x]", "parse", /minimal polynomial/, 9],
    ["ring ZZ[x]", "unsupported", /not a field/, 6],
    ["f = z\nring QQ[x,y]\nf", "name", /f uses z/, 1],
  ];
  for (const [source, code, message, column] of faults) {
    const error = (await run({ source })).cells.find((cell) => cell.error)?.error;
    assert.deepEqual([error?.code, error?.column], [code, column], `${source}: ${error?.message}`);
    assert.match(error?.message ?? "", message, source);
  }
});

test("a failed statement spoils only those that use it", async () => {
  const { cells } = await run({ source: "f = (x + 1\ng = y +\nh = y^2\nf + h\nh + 1" });
  assert.deepEqual(
    cells.map(({ error, text }) => error?.code ?? text),
    ["parse", "parse", "y^2", "name", "y^2 + 1"],
  );
});
