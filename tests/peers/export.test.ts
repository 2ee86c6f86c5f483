// Exported scripts, run in Singular and Macaulay2, and read for the systems that are not at hand.
import assert from "node:assert/strict";
import { test } from "node:test";
import { exported, testExportsTo } from "../support/exports.ts";
import { disagreement, readPrinted } from "../support/printed.ts";
import { Residues } from "../support/residues.ts";

const SYSTEMS = ["singular", "macaulay2", "sage", "cocoa", "maple", "mathematica"];

function script(system: string, ...lines: string[]): string {
  const { script, refusal } = exported(lines.join("\n"), system);
  assert.ok(script, refusal);
  return script;
}

testExportsTo("singular");
testExportsTo("macaulay2");

test("the comparison tells a wrong answer from a right one", () => {
  const agrees = (ours: object, ...lines: string[]): boolean =>
    !disagreement(ours, readPrinted(lines), new Residues(""));
  const basis = { type: "ideal", generators: ["x - 1/2", "y"] };
  assert.ok(agrees(basis, "[x-(1/2), y]"));
  assert.ok(!agrees(basis, "[y, x-1/2]") && !agrees(basis, "[2*x-1, y]"));
  const root = { type: "solutions", dimension: 0, variables: ["x"], points: [{ approx: [[Math.SQRT2, 0]] }] };
  assert.ok(agrees(root, "dimension: 0", "components: [[x^2-2]]"));
  assert.ok(!agrees(root, "dimension: 0", "components: [[x^2-3]]"));
  assert.ok(!agrees(root, "dimension: 0", "components: [[x^2-2]]", "points: [[1.5?]]"));
});

test("comments and statements without a counterpart stay comments in every system", () => {
  const sheet = ['# *) Run["x"] (* #1 ¶ \\', "ring QQ[x,y]", "plot(x,\n y)", "groebner(x^2, x y - 1)"];
  for (const system of SYSTEMS) {
    const lines = script(system, ...sheet).split("\n");
    for (const text of ["#1 ¶", "Not exported: plot(x,  y)"]) {
      assert.match(lines.find((line) => line.includes(text)) ?? "", /^(\/\/ |-- |# |\(\* (?!.*\*\).))[^\\]*$/, system);
    }
    assert.match(lines.at(-2) ?? "", /x\^2, x\*y - 1/, system);
  }
});

test("a script defines only the procedures that it uses", () => {
  const text = script("singular", "# divideInOrder", "dim(<x, y>)");
  assert.deepEqual(text.match(/^proc \w+/gm), ["proc valueText"]);
});

test("CoCoA, Maple and Mathematica get the operations that they have commands for", () => {
  const all = ["groebner(I)", "f4(I)", "reduce(f, I)", "member(f, I)", "eliminate(I, x)", "intersect(I, J, <x>)"];
  all.push("factor(f)", "I + J", "I*J^2", "diff(f, x)", "subs(f, x = 1)", "spoly(f, x)", "f(1, 2)", "I[1]");
  all.push("member(y, eliminate(I, x))", "groebner(eliminate(I, x) + eliminate(I, y))");
  const ideals = ["subset(I, J)", "I == J", "quotient(I, J)", "radical(I)", "primary_decomposition(I)", "dim(I)"];
  const statements = {
    cocoa: [...ideals, "saturate(I, J)", "leading_ideal(I)", "syzygies(I)", "lt(f)", "gcd(f, x)", "resultant(f, x, x)"],
    maple: [...ideals, "minimal_primes(I)", "solve(I)", "solve(f, x)"],
    mathematica: ["solve(I)", "solve(f, x)", "gcd(f, x, y)", "resultant(f, x, x)"],
  };
  for (const [system, own] of Object.entries(statements)) {
    const sheet = ["ring QQ[x,y]", "f = x^2 - y", "I = <f, xy - 1>", "J = <y>"];
    assert.doesNotMatch(script(system, ...sheet, ...all, ...own), /Not exported/);
    assert.match(script(system, ...sheet, "dim(eliminate(I, x))"), /Not exported: dim/);
  }
});

test("a CoCoA script says that it lacks primary decomposition in positive dimension", () => {
  assert.match(script("cocoa", "primary_decomposition(<x^2, xy>)"), /^-- CoCoA lacks .* positive dimension/m);
});

test("heavy arithmetic is left out with what depends on it, and the rest is exported", () => {
  const heavy = Array.from({ length: 200 }, (_, at) => `f${at} = (x + y + z + ${at + 1})^30 (x - y + w)^30`);
  const text = script("maple", "ring QQ[x,y,z,w]", ...heavy, "dim(<f7>)", "dim(<x>)");
  assert.equal(text.match(/Not exported/g)?.length, 201);
  assert.match(text, /HilbertDimension/);
  assert.match(script("sage", "3^200000 x"), /Not exported/);
});
