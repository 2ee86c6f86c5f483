// Inputs with known answers, on which the plain algorithms fail or take too long.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertTrue, values } from "./support/algebra.ts";
import { run } from "./support/product.ts";

test("a nilpotent that only a change of coordinates shows is found in a small field", async () => {
  await assertTrue("ring GF(3)[x,y,z]", "radical(<x^3 - z^2, y^3 - z^2>) == <x - y, y^3 - z^2>");
});

test("the icosahedron's rotations have invariants of degrees 2, 6, 10 and 15, which they fix", async () => {
  const ring = "ring QQ(p : p^2 - p - 1)[x,y,z]";
  const turn = [
    ["1/2", "-p/2", "(p-1)/2"],
    ["p/2", "(p-1)/2", "-1/2"],
    ["(p-1)/2", "1/2", "p/2"],
  ];
  const group = `[[[0,1,0],[0,0,1],[1,0,0]], [[-1,0,0],[0,-1,0],[0,0,1]], [${turn.map((row) => `[${row}]`)}]]`;
  const [{ degrees, generators }] = await values(ring, `invariants(${group})`);
  assert.deepEqual(degrees, [2, 6, 10, 15]);
  const images = turn.map(([a, b, c], at) => `${"xyz"[at]} = (${a})*x + (${b})*y + (${c})*z`);
  await assertTrue(ring, ...generators.map((f) => `subs(${f}, ${images}) == ${f}`));
});

test("x^n - 1 has a factor for each divisor of n, however many it has modulo a prime", async () => {
  for (const n of [105, 120, 144, 240]) {
    const [{ factors }] = await values("ring QQ[x]", `factor(x^${n} - 1)`);
    assert.equal(factors.length, Array.from({ length: n }, (_, at) => at + 1).filter((d) => n % d === 0).length);
  }
});

test("a sum of six square roots has an irreducible polynomial, though it splits modulo every prime", async () => {
  const sum = [3, 5, 7, 11, 13].reduce((f, p) => `resultant(subs(${f}, x = x - y), y^2 - ${p}, y)`, "x^2 - 2");
  const [, { factors }] = await values("ring QQ[x,y]", `f = ${sum}`, "factor(f * subs(f, x = 2x + 1))");
  assert.deepEqual(
    factors.map(({ polynomial }) => polynomial.match(/x\^\d+/)[0]),
    ["x^64", "x^64"],
  );
});

test("over parameters, solutions are counted, and written where they are fractions", async () => {
  const [linear, mixed] = await values(
    "ring QQ(a,b)[x,y]",
    "solve(x + y = a, bx = y)",
    "solve((x - a)^2(x^2 - b), y = x^2)",
  );
  assert.deepEqual(linear.points, [{ exact: ["a/(b + 1)", "a*b/(b + 1)"], multiplicity: 1 }]);
  assert.deepEqual([mixed.count, mixed.total_multiplicity, mixed.points], [3, 4, undefined]);
});

test("an intersection multiplicity over parameters names the values at which it grows", async () => {
  const { cells } = await run({
    source: "ring QQ(a)[x,y]\nintersection_multiplicity(y - x^2, y - ax^2 + x^5, [0, 0])",
  });
  assert.deepEqual([cells[1].text, cells[1].notes], ["2", ["Assumed to be non-zero: a - 1."]]);
});

test("the Hilbert series of a long chain x1*x2, x2*x3, ... is found", async () => {
  for (const n of [100, 200]) {
    const products = Array.from({ length: n - 1 }, (_, at) => `x${at + 1}*x${at + 2}`);
    const [{ value }] = await values(`ring QQ[x1..x${n}]`, `hilbert_function(<${products}>, 2)`);
    assert.equal(value, (n * (n + 1)) / 2 - (n - 1));
  }
});
