// Fans against gfan, toric ideals against 4ti2, and modules against Singular. The variable IDEALS sets how many.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertTrue, Dice, ideal, values } from "../support/algebra.ts";
import { singular } from "../support/peers.ts";
import { gfanBases, toricBasis } from "../support/polyhedral.ts";

const COUNT = Number(process.env.IDEALS ?? 30);

const matrix = (rows: unknown[][]): string => `[${rows.map((row) => `[${row.join(", ")}]`).join(", ")}]`;

test("the cones of a fan have the leading monomials that gfan finds", async () => {
  const dice = new Dice(2718);
  for (let at = 0; at < COUNT; at++) {
    const variables = dice.pick(["xy", "xyz", "xyzw"]);
    const [ours, theirs] = dice.pick([
      ["QQ", "Q"],
      ["GF(7)", "Z/7Z"],
    ]);
    const ring = `ring ${ours}[${[...variables]}]`;
    const drawn = dice.several(2, () => dice.polynomial(variables, 2 + dice.below(2), 2 + dice.below(2)));
    const [basis, fan] = await values(ring, `groebner(${ideal(drawn)})`, `groebner_fan(${ideal(drawn)})`);
    if (!basis.generators.length) continue;
    const leading = (f: string): string => f.split(/[+-]/)[0];
    const keys = (cones: string[][]): string[] => cones.map((monomials) => monomials.toSorted().join()).sort();
    const bases = gfanBases(theirs, [...variables], basis.generators);
    assert.deepEqual(
      keys(fan.cones.map((cone: { leading: string[] }) => cone.leading)),
      keys(bases.map((own) => own.map(leading))),
      `${ring} ${drawn}`,
    );
  }
});

test("a toric ideal has the basis that 4ti2 finds", async () => {
  const dice = new Dice(1618);
  for (let at = 0; at < COUNT; at++) {
    const width = 4 + dice.below(6);
    const least = -dice.below(2);
    const rows = dice.several(2 + dice.below(2), () => dice.several(width, () => least + dice.below(6)));
    const monomial = (u: number[], sign: number): string =>
      ["1", ...u.flatMap((entry, x) => (sign * entry > 0 ? `x${x + 1}^${sign * entry}` : []))].join("*");
    const theirs = toricBasis(rows).map((u) => `${monomial(u, 1)} - ${monomial(u, -1)}`);
    const [ours, list] = await values(`ring QQ[x1..x${width}]`, `toric_ideal(${matrix(rows)})`, `[${theirs}]`);
    assert.deepEqual(ours.generators.toSorted(), list.items.toSorted(), matrix(rows));
  }
});

test("the Betti numbers are Singular's", async () => {
  const dice = new Dice(1414);
  const forms = (): string[] =>
    dice.several(3 + dice.below(4), () => dice.polynomial("abcde", 2 + dice.below(2), 1 + dice.below(3), true));
  for (const p of [0, 2]) {
    const ideals = dice.several(COUNT, () => [...forms(), "a*b*c*d"]);
    const script = (generators: string[]): string =>
      `intmat B = betti(mres(ideal(${generators}), 0)); int i, j;
       for (j = 1; j <= ncols(B); j++) { for (i = 1; i <= nrows(B); i++) {
         if (B[i, j] > 0) { "answer", j - 1, i + j - 2, B[i, j]; } } } kill B, i, j;`;
    const answers = singular([], `${p},(a,b,c,d,e),dp`, ideals.map(script));
    for (const [at, generators] of ideals.entries()) {
      const [{ betti }] = await values(`ring ${p ? `GF(${p})` : "QQ"}[a,b,c,d,e]`, `resolution(${ideal(generators)})`);
      const numbers = betti.map(({ step, degree, count }: Record<string, number>) => `${step} ${degree} ${count}`);
      assert.deepEqual(numbers, answers[at], `${p}: ${generators}`);
    }
  }
});

test("the bases and the syzygies of a module are Singular's", async () => {
  const dice = new Dice(1732);
  const entry = (): string => (dice.below(4) ? dice.polynomial("xyz", 1 + dice.below(2), 1 + dice.below(2)) : "0");
  const modules = dice.several(COUNT, () => dice.several(3 + dice.below(2), () => dice.several(2, entry)));
  const script = (rows: string[][]): string =>
    `option(redSB); option(redTail); module M = ${rows.map((row) => `[${row}]`)};
     module G = simplify(std(M), 1); module S = syz(M);
     "answer", string(transpose(matrix(G, 2, ncols(G))));
     "answer", string(transpose(matrix(S, ${rows.length}, ncols(S))));`;
  const rowsOf = (text: string, width: number): string[][] => {
    const entries = text.split(",");
    return dice.several(entries.length / width, (at) => entries.slice(at * width, (at + 1) * width));
  };
  for (const [order, theirs] of Object.entries({ top: "(dp,c)", pot: "(c,dp)" })) {
    const answers = singular([], `32003,(x,y,z),${theirs}`, modules.map(script));
    for (const [at, rows] of modules.entries()) {
      const basis = matrix(rowsOf(answers[at][0], 2).reverse());
      const syzygies = matrix(rowsOf(answers[at][1], rows.length));
      await assertTrue(
        "ring GF(32003)[x,y,z]",
        `module_basis(${matrix(rows)}, order = ${order}) == ${basis}`,
        `module_basis(syzygies(${matrix(rows)})) == module_basis(${syzygies})`,
      );
    }
  }
});
