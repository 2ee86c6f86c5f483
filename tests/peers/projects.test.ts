// Singular points, resultants and finite algebras against Singular. The variable CURVES sets how many are compared.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertTrue, Dice, ideal, values } from "../support/algebra.ts";
import { singular } from "../support/peers.ts";

const COUNT = Number(process.env.CURVES ?? 60);

/** Powers of a few curves through the origin, with tangents that may be irrational, disturbed by higher terms. */
function singularCurve(dice: Dice): string {
  const start = (): string => dice.pick(["y", "x", "y - x", "y^2 - 2*x^2", "x^2 + y^2", "y^2 + x^3", "y^3 - 2*x^2"]);
  const factor = (): string => `(${start()} + ${dice.monomial("xy", 4)})^${1 + dice.below(2)}`;
  return `${dice.several(1 + dice.below(2), factor).join("*")} + x^${7 + dice.below(5)} - 3*y^${9 + dice.below(3)}`;
}

test("Milnor and Tjurina numbers, delta and the number of branches are Singular's", async () => {
  const dice = new Dice(31_337);
  const curves = dice.several(COUNT, () => singularCurve(dice));
  const script = (f: string): string =>
    `poly f = ${f}; "answer", milnor(f); "answer", tjurina(f); list d = deltaLoc(f, maxideal(1));
     "answer", d[1]; "answer", d[3]; kill d;`;
  const answers = singular(["sing", "normal"], "0,(x,y),ds", curves.map(script));
  for (const [at, f] of curves.entries()) {
    const [milnor, tjurina, branches] = await values("ring QQ[x,y]", `milnor(${f})`, `tjurina(${f})`, `puiseux(${f})`);
    assert.deepEqual([milnor.value, tjurina.value, branches.delta, branches.count].map(String), answers[at], f);
    assert.equal(branches.multiplicities.length, branches.count, f);
  }
});

test("the genus is Singular's", async () => {
  const dice = new Dice(4099);
  // A curve in the square of an ideal is singular at its zeros, which are seldom rational.
  const curves = dice.several(COUNT, () => {
    const p = `(x^2 + ${dice.polynomial("xy", 1, 2)})`;
    const q = `(y^2 + ${dice.polynomial("xy", 1, 2)})`;
    const singularAtZeros = `${p}^2*(${dice.polynomial("xy", 1, 2)}) + ${q}^${2 + dice.below(2)} + ${p}*${q}`;
    return dice.below(2) ? singularAtZeros : `${dice.polynomial("xy", 4 + dice.below(3), 4)} + x^2*y + y^3`;
  });
  const script = (f: string): string =>
    `poly f = ${f}; def s = absFactorize(f); setring s; int pieces = absolute_factors[4]; setring r;
     if (pieces == 1) { "answer", genus(ideal(f)); } kill s, pieces;`;
  const answers = singular(["normal"], "0,(x,y),dp", curves.map(script));
  assert.ok(answers.flat().length > COUNT / 2);
  for (const [at, f] of curves.entries()) {
    const ours = values("ring QQ[x,y]", `genus(${f})`);
    if (answers[at].length) assert.equal(String((await ours)[0].value), answers[at][0], f);
    else await assert.rejects(ours, /irreducible curve/, f);
  }
});

test("Macaulay's resultant follows Poisson's formula, with Singular's norms", async () => {
  const dice = new Dice(577);
  // As the first two forms are pure powers where z = 0, the resultant is the norm of the third.
  const systems = dice.several(COUNT, () => {
    const withPower = (name: string, degree: number): string =>
      `${name}^${degree} + z*(${dice.polynomial("xyz", degree - 1, 3, true)})`;
    return [withPower("x", 2), withPower("y", 2 + dice.below(2)), `5*x*y + ${dice.polynomial("xyz", 2, 2, true)}`];
  });
  const script = ([f, g, h]: string[]): string =>
    `ideal G = std(ideal(${f}, ${g}, z - 1)); ideal B = kbase(G);
     "answer", det(coeffs(reduce(ideal((${h}) * matrix(B)), G), B));`;
  const answers = singular([], "0,(x,y,z),dp", systems.map(script));
  for (const [at, [f, g, h]] of systems.entries()) {
    // The product of the degrees is even, so their order does not matter. It does change the extraneous minor.
    const claims = [ideal([f, g, h]), ideal([h, f, g])].map((forms) => `resultant(${forms}, [x, y, z])`);
    await assertTrue("ring QQ[x,y,z]", ...claims.map((call) => `${call} == ${answers[at][0]}`));
  }
});

test("the trace form counts the solutions that Singular counts", async () => {
  const dice = new Dice(1931);
  const systems = dice.several(COUNT, () => [
    `x^3 + ${dice.polynomial("xy", 2, 3)}`,
    `y^4 + ${dice.polynomial("xy", 3, 3)}`,
  ]);
  const script = (generators: string[]): string =>
    `ideal I = ${generators}; "answer", vdim(std(radical(I))); ideal G = std(I);
     "answer", symsignature(matbil(1, qbase(G), G));`;
  const answers = singular(["primdec", "rootsmr"], "0,(x,y),dp", systems.map(script));
  for (const [at, generators] of systems.entries()) {
    const [form] = await values("ring QQ[x,y]", `trace_form(${ideal(generators)})`);
    assert.deepEqual([form.rank, form.signature].map(String), answers[at], String(generators));
  }
});

test("the triangular sets, saturated by their conditions, make up Singular's radical", async () => {
  const dice = new Dice(8191);
  const systems = dice.several(COUNT, () => dice.structured("xyz"));
  const scripts: string[] = [];
  for (const generators of systems) {
    const [{ sets, conditions }] = await values("ring QQ[x,y,z]", `triangular(${ideal(generators)})`);
    const meet = (set: string[], at: number): string =>
      `J = intersect(J, sat(ideal(${["0", ...set]}), ideal((${["1", ...conditions[at]].join(")*(")})))[1]);`;
    scripts.push(`ideal J = 1; ${sets.map(meet).join("\n")} ideal R = radical(ideal(${generators}));
      "answer", size(reduce(J, std(R))) + size(reduce(R, std(J)));`);
  }
  for (const [at, answer] of singular(["primdec"], "0,(x,y,z),dp", scripts).entries()) {
    assert.deepEqual(answer, ["0"], String(systems[at]));
  }
});
