// Laws of algebra, on seeded random input to the built engine.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertTrue, Dice, ideal, values } from "./support/algebra.ts";

const FIELDS = ["QQ", "GF(2)", "GF(7)", "GF(32003)", "QQ(a)", "QQ(w : w^2 + w + 1)"];
const ORDERS = ["lex", "grlex", "grevlex", "elim(1)", "weights(2,3,1)", "matrix([1,1,1],[0,0,1],[0,1,0])"];

function law(sentence: string, rounds: number, check: (dice: Dice) => Promise<void>): void {
  test(sentence, async () => {
    const dice = new Dice(sentence.length * 7919);
    for (let round = 0; round < rounds; round++) await check(dice);
  });
}

const scalars = (field: string): string => field.match(/^QQ\((\w)/)?.[1] ?? "";

law("a printed polynomial reads back as itself", 120, async (dice) => {
  const field = dice.pick(FIELDS);
  const ring = `ring ${field}[x,y,z] ${dice.pick(ORDERS)}`;
  const divisor = scalars(field) ? `(${scalars(field)}^2 - 5)` : "3";
  const [printed] = await values(ring, `(${dice.polynomial(`xyz${scalars(field)}`, 4, 6)})/${divisor}`);
  assert.deepEqual(await values(ring, printed.value), [printed]);
});

law("a division multiplies out, and no leading term divides a term of its remainder", 80, async (dice) => {
  const ring = `ring ${dice.pick(["QQ", "GF(32003)"])}[x,y,z] ${dice.pick(ORDERS)}`;
  const [f, divisors] = [dice.polynomial("xyz", 5, 6), dice.several(3, () => `${dice.polynomial("xyz", 2, 2)} + 11`)];
  const [{ quotients, remainder }] = await values(ring, `divide(${f}, [${divisors}])`);
  const sum = divisors.map((divisor, at) => `(${quotients[at]})*(${divisor})`).join(" + ");
  const leading = ideal(divisors.map((divisor) => `lt(${divisor})`));
  await assertTrue(ring, `${sum} + ${remainder} == ${f}`, `reduce(${remainder}, ${leading}) == ${remainder}`);
});

law("every algorithm gives the same reduced basis, whose S-polynomials reduce to zero", 80, async (dice) => {
  const field = dice.pick(FIELDS);
  const ring = `ring ${field}[x,y,z] ${dice.pick(ORDERS)}`;
  const isHomogeneous = dice.below(2) === 0;
  const list = dice.several(
    2 + dice.below(2),
    () => `${scalars(field) || 1}*${dice.polynomial("xyz", 2, 3, isHomogeneous)}`,
  );
  const [{ generators }, { value: dimension }] = await values(ring, `groebner([${list}])`, `dim([${list}])`);
  const calls = ["buchberger(F)", "buchberger(F, variant = criteria)", "f4(F)", "f4(F, variant = criteria)", "f5(F)"];
  if (isHomogeneous) calls.push("hilbert_driven(F)", "buchberger(F, variant = passes)");
  if (dimension <= 0) calls.push("fglm(F)");
  for (const [at, { reduced }] of (await values(ring, `F = [${list}]`, ...calls)).slice(1).entries()) {
    assert.deepEqual(reduced, generators, `${ring}\n${calls[at]} for [${list}]`);
  }
  const pairs = generators.flatMap((f, j) =>
    generators.slice(0, j).map((g) => `divide(spoly(${f}, ${g}), [${generators}])`),
  );
  for (const { remainder } of await values(ring, ...pairs)) assert.equal(remainder, "0");
});

law("the factors multiply out, and a product has no fewer than its parts", 80, async (dice) => {
  const field = dice.pick(FIELDS);
  const ring = `ring ${field}[x,y,z]`;
  const parts = dice.several(3, (at) => `(x^${2 + at} + ${dice.polynomial(`yz${scalars(field)}`, 2, 3)})`);
  const [{ unit, factors }] = await values(ring, `factor(${parts.join("*")}*${parts[0]})`);
  const product = factors.map(({ polynomial, multiplicity }) => `(${polynomial})^${multiplicity}`).join("*");
  await assertTrue(ring, `(${unit})*${product} == ${parts.join("*")}*${parts[0]}`);
  assert.ok(factors.reduce((sum, { multiplicity }) => sum + multiplicity, 0) >= 4);
});

law("components are primary and intersect to the ideal", 60, async (dice) => {
  const ring = `ring ${dice.pick(["QQ", "QQ", "GF(32003)", "GF(2)", "GF(3)"])}[x,y,z]`;
  const whole = ideal(dice.structured("xyz"));
  const [{ components }] = await values(ring, `primary_decomposition(${whole})`);
  const parts = components.map(({ primary }) => ideal(primary));
  const claims = components.flatMap(({ prime }, at) => [
    `is_primary(${parts[at]})`,
    `radical(${parts[at]}) == ${ideal(prime)}`,
  ]);
  await assertTrue(ring, `intersect(<1>, ${parts}) == ${whole}`, ...claims);
});

law("the radical is idempotent and contains the ideal, and (I : J)J is in I", 60, async (dice) => {
  const [i, j] = [ideal(dice.structured("xyz")), ideal(dice.structured("xyz").slice(0, 2))];
  const claims = [
    `radical(radical(${i})) == radical(${i})`,
    `subset(${i}, radical(${i}))`,
    `subset(quotient(${i}, ${j})*${j}, ${i})`,
  ];
  await assertTrue(`ring ${dice.pick(["QQ", "GF(5)"])}[x,y,z] ${dice.pick(["grevlex", "grlex"])}`, ...claims);
});

law("Bézout's multiplicities sum to the product of the degrees, and are the local ones", 60, async (dice) => {
  const curves = `${dice.polynomial("xy", 2 + dice.below(2), 3)}, ${dice.polynomial("xy", 2 + dice.below(3), 3)}`;
  const [common] = await values("ring QQ[x,y]", `gcd(${curves})`);
  if (common.value !== "1") return;
  const [{ total, points }, local, ...degrees] = await values(
    "ring QQ[x,y]",
    `bezout(${curves})`,
    `intersection_multiplicity(${curves}, [0, 0])`,
    ...curves.split(",").map((f) => `degree(${f})`),
  );
  assert.equal(total, degrees[0].value * degrees[1].value, curves);
  assert.equal(
    points.reduce((sum, { multiplicity }) => sum + multiplicity, 0),
    total,
    curves,
  );
  assert.equal(points.find(({ exact }) => `${exact}` === "0,0,1")?.multiplicity ?? 0, local.value, curves);
});

law("solutions satisfy the equations, and are as many as the radical's degree", 60, async (dice) => {
  const system = [..."xyz"].map((x) => `(${x}^2 + ${dice.polynomial("xyz", 1, 2)})`);
  const squared = ideal([`${system[0]}^${1 + dice.below(2)}`, ...system.slice(1)]);
  const [solved, distinct, all] = await values(
    "ring QQ[x,y,z]",
    `solve(${squared})`,
    `degree(radical(${squared}))`,
    `degree(${squared})`,
  );
  assert.deepEqual([solved.count, solved.total_multiplicity], [distinct.value, all.value], squared);
  for (const { approx, real } of solved.points) {
    const at = [..."xyz"].map((x, k) => `${x} = (${approx[k][0]}) + (${approx[k][1]})*i`);
    for (const { value } of await values("ring QQ(i : i^2 + 1)[x,y,z]", ...system.map((f) => `subs(${f}, ${at})`))) {
      for (const [, top, bottom] of value.matchAll(/(\d+)(?:\/(\d+))?/g))
        assert.ok(top / (bottom ?? 1) < 1e-11, squared);
    }
    assert.equal(
      real,
      approx.every(([, imaginary]) => imaginary === 0),
    );
  }
});

law("the Hilbert function is a count of monomials", 60, async (dice) => {
  const corners = dice.several(1 + dice.below(6), () => dice.several(3, () => dice.below(4)));
  const s = dice.below(9);
  let count = 0;
  for (let a = 0; a <= s; a++) {
    for (let b = 0; a + b <= s; b++) count += +!corners.some(([i, j, k]) => i <= a && j <= b && k <= s - a - b);
  }
  const monomials = ideal(corners.map(([i, j, k]) => `x^${i}*y^${j}*z^${k}`));
  const calls = [`hilbert_function(${monomials}, ${s})`, `hilbert_series(${monomials})`];
  const [direct, series] = await values("ring QQ[x,y,z]", ...calls);
  assert.deepEqual([direct.value, series.coefficients[s]], [count, count], monomials);
  await assertTrue(
    "ring QQ[x,y,z]",
    `subs(hilbert_polynomial(${monomials}), s = 20) == hilbert_function(${monomials}, 20)`,
  );
});

law("at every point just one case of a Gröbner system holds, and its basis specializes", 25, async (dice) => {
  const ring = `ring GF(5)[x,y,a,b] ${dice.pick(["lex", "grevlex"])}`;
  const coefficient = (): string => `(${dice.polynomial("ab", 1, 2)})`;
  const system = ideal(
    dice.several(2, () => dice.several(3, () => `${coefficient()}*${dice.monomial("xy", dice.below(3))}`).join(" + ")),
  );
  const [{ cases }, { pieces }] = await values(
    ring,
    `groebner_system(${system}, [a, b])`,
    `projection(${system}, [x, y])`,
  );
  for (let point = 0; point < 25; point++) {
    const at = (list: string): string => `subs(${list}, a = ${point % 5}, b = ${Math.floor(point / 5)})`;
    const holding = async (all) => {
      const conditions = await values(
        ring,
        ...all.flatMap(({ zero, nonzero }) => [at(`[${zero}]`), at(`[${nonzero}]`)]),
      );
      const vanish = (k: number): boolean => conditions[k].items.every((value) => value === "0");
      return all.filter((_, k) => vanish(2 * k) && !vanish(2 * k + 1));
    };
    const found = await holding(cases);
    assert.equal(found.length, 1, system);
    const basis = at(`[${found[0].basis}]`);
    await assertTrue(ring, `is_groebner(${basis})`, `${basis} == ${at(system)}`);
    const [isConsistent] = await values(ring, `consistent(${at(system)})`);
    assert.equal((await holding(pieces)).length, +isConsistent.value, system);
  }
});

law("invariants are fixed by the group, and their Hilbert series is Molien's", 12, async (dice) => {
  const signedPermutation = (): number[][] => {
    const images = dice.pick([
      [0, 1, 2],
      [1, 0, 2],
      [1, 2, 0],
      [0, 2, 1],
    ]);
    return images.map((image) => [0, 1, 2].map((column) => (column === image ? dice.pick([1, -1]) : 0)));
  };
  const matrices = dice.several(1 + dice.below(2), signedPermutation);
  const ring = "ring QQ[x,y,z]";
  const [{ generators, degrees }, molien] = await values(
    ring,
    ...["invariants", "molien"].map((name) => `${name}(${JSON.stringify(matrices)})`),
  );
  const images = (rows: number[][]): string[] =>
    rows.map(([a, b, c], k) => `${"xyz"[k]} = (${a})x + (${b})y + (${c})z`);
  await assertTrue(ring, ...matrices.flatMap((rows) => generators.map((f) => `subs(${f}, ${images(rows)}) == ${f}`)));
  // The products of generators of one degree span a space whose dimension is the number of reduced basis elements there.
  const products = (degree: number, from: number): string[] =>
    degree
      ? degrees.flatMap((d, k) =>
          k >= from && d <= degree ? products(degree - d, k).map((rest) => `(${generators[k]})*${rest}`) : [],
        )
      : ["1"];
  for (let degree = 1; degree < 10; degree++) {
    const [{ value }] = await values(ring, `hilbert_function(${ideal(products(degree, 0))}, ${degree})`);
    assert.equal(((degree + 1) * (degree + 2)) / 2 - value, molien.coefficients[degree], JSON.stringify(matrices));
  }
});

law("a symmetric polynomial's rewriting substitutes back", 30, async (dice) => {
  const f = `reynolds(${dice.polynomial("xyz", 5, 3)}, [[[0,1,0],[1,0,0],[0,0,1]], [[0,1,0],[0,0,1],[1,0,0]]])`;
  const sums = [1, 2, 3].map((k) => `p${k} = x^${k} + y^${k} + z^${k}`);
  await assertTrue(
    "ring QQ[x,y,z]",
    `subs(symmetric(${f}), s1 = x + y + z, s2 = xy + xz + yz, s3 = xyz) == ${f}`,
    `subs(symmetric(${f}, basis = power_sums), ${sums}) == ${f}`,
  );
});

law("the conditions of a generic proof suffice", 40, async (dice) => {
  const ring = "ring QQ[x,y,u,v]";
  const [g, other] = dice.several(2, () => `x + ${dice.polynomial("yuv", 2, 2)}`);
  const hypotheses = ideal([`(${dice.polynomial("uv", 1, 2)} + 7)*(${g})`, `${other}`]);
  const [{ verdict, conditions }, strict] = await values(
    ring,
    `prove(${hypotheses}, ${g}, [u, v])`,
    `radical_member(${g}, ${hypotheses})`,
  );
  assert.equal(verdict, strict.value ? "strict" : "generic", hypotheses);
  await assertTrue(ring, `radical_member(${[g, ...conditions].map((f) => `(${f})`).join("*")}, ${hypotheses})`);
});

law(
  "modulo a prime that does not divide its order, a group of signed permutations has its series over QQ",
  12,
  async (dice) => {
    const matrix = () => {
      const [shift, step] = [dice.below(3), dice.pick([1, 2])];
      return dice.several(3, (i) => dice.several(3, (j) => (j === (shift + step * i) % 3 ? dice.pick([1, -1]) : 0)));
    };
    const call = `molien(${JSON.stringify(dice.several(2, matrix))})`;
    assert.deepEqual(
      await values(`ring GF(${dice.pick([5, 7, 13])})[x,y,z]`, call),
      await values("ring QQ[x,y,z]", call),
    );
  },
);
