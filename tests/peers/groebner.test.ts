// Reduced bases and eliminations against Singular. The variable BASES sets how many are compared.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { Dice, ideal, values } from "../support/algebra.ts";

const COUNT = Number(process.env.BASES ?? 240);
const PRIMES = [2, 3, 7, 251, 4099, 32003, 1073741827, 2147483647];
/** The top of the range from which the engine draws. Its unit tests aim at the very primes drawn. */
const ENGINE_PRIMES = [2147483647n, 2147483629n, 2147483587n, 2147483579n, 2147483563n, 2147483549n, 2147483543n];

interface Input {
  kind: string;
  /** Each as a sheet and as Singular write it. */
  field: string[];
  order: string[];
  variables: string;
  generators: string[];
  /** So many of the first variables are eliminated. */
  dropped: number;
}

function order(dice: Dice, size: number): string[] {
  const weights = dice.several(size, () => 1 + dice.below(3));
  const rows = [weights, ...dice.several(size - 1, (row) => dice.several(size, (at) => (at === row ? -1 : 0)))];
  return dice.pick([
    ["grevlex", "dp"],
    ["grevlex", "dp"],
    ["lex", "lp"],
    ["lex", "lp"],
    ["grlex", "Dp"],
    ["elim(2)", "(a(1,1),dp)"],
    [`weights(${weights})`, `Wp(${weights})`],
    [`matrix(${rows.map((row) => `[${row}]`)})`, `M(${rows})`],
  ]);
}

function input(dice: Dice): Input {
  const p = dice.pick(PRIMES);
  const [rationals, finite] = [
    ["QQ", "0"],
    [`GF(${p})`, `${p}`],
  ];
  const either = dice.pick([rationals, finite]);
  const make = (
    kind: string,
    field: string[],
    variables: string,
    count: number,
    each: (variables: string) => string,
  ): Input => {
    const generators = dice.several(count, () => each(variables));
    const dropped = dice.below(5) ? 0 : 1 + dice.below(variables.length - 1);
    return { kind, field, order: order(dice, variables.length), variables, generators, dropped };
  };
  const unlucky = (): bigint =>
    ENGINE_PRIMES.reduce((product, prime) => (dice.below(2) ? product * prime : product), 1n);
  const many = dice.pick(["xyzwuvs", "xyzwuvs", "xyzwuvst"]);
  const shared = dice.polynomial("xyzw", 2, 5);
  const extension = dice.pick([
    ["QQ(a)", "(0,a)"],
    ["QQ(a : a^2 + a + 1)", "(0,a)", "minpoly = a^2 + a + 1;"],
  ]);
  return dice.pick([
    () => make("textbook", either, "xyz", 2 + dice.below(2), (v) => dice.polynomial(v, 2, 3)),
    () => make("sparse", either, "xyzw", 3 + dice.below(2), (v) => dice.polynomial(v, 3, 3)),
    () => make("binomial", either, "xyzwuv", 4, (v) => `${dice.monomial(v, 4)} - ${dice.monomial(v, 3)}`),
    () => make("finite", either, "xyzwu", 5, (v) => dice.polynomial(v, 2, 12)),
    () => make("cubics", either, "xyz", 3, (v) => dice.polynomial(v, 3, 12)),
    () => make("curve", either, "xyzw", 3, (v) => dice.polynomial(v, 2, 9)),
    () => make("forms", either, "xyzwu", 4, (v) => dice.polynomial(v, 2, 8, true)),
    () => make("multiple", either, "xyz", 3, (v) => `(${dice.polynomial(v, 1, 3)})^2*(${dice.polynomial(v, 2, 4)})`),
    () => make("unlucky", rationals, "xyzw", 4, (v) => `${shared} + ${unlucky()}*(${dice.polynomial(v, 2, 5)})`),
    () => make("extension", extension, "xyz", 3, (v) => `${dice.polynomial(v, 2, 3)} + a*${dice.monomial(v, 1)}`),
    () => ({
      ...make("large", finite, many, many.length, (v) => dice.polynomial(v, 2, 30)),
      order: ["grevlex", "dp"],
      dropped: 0,
    }),
  ])();
}

/** Singular is spared its slowest way: it converts to lex where it can. Its `fglm` mistakes weighted orders. */
function script({ field: [, field, minimal = ""], order, variables, generators, dropped }: Input): string {
  const ring = (name: string, order: string): string =>
    `ring ${name} = ${field},(${[...variables]}),${order}; ${minimal}`;
  const convert = (name: string, order: string): string => `${ring(name, order)} ideal j;
    if (finite && "${order}" == "lp") { j = fglm(graded, i); } else { j = imap(graded, i); if ("${order}" != "dp") { j = std(j); } }`;
  const elimination = `if (finite) { ${convert("blocks", "lp")} } else { ${convert("blocks", `(dp(${dropped}),dp)`)} }
    j = nselect(j, 1..${dropped});
    ${ring("target", order[1])} ideal j = std(imap(blocks, j)); kill blocks;`;
  return `${ring("graded", "dp")} ideal i = std(ideal(${generators})); finite = dim(i) == 0;
    ${dropped ? elimination : convert("target", order[1])}
    short = 0; "basis", string(simplify(j, 3)); kill graded, target;`;
}

/** Singular's bases, without those on which it stalls. */
function theirBases(inputs: Input[]): (string | undefined)[] {
  const bases: (string | undefined)[] = [];
  while (bases.length < inputs.length) {
    const batch = inputs.slice(bases.length, bases.length + 10);
    const input = `LIB "elim.lib"; option(redSB); int finite;\n${batch.map(script).join("\n")}\nquit;`;
    const limits = { timeout: 6000, killSignal: "SIGKILL", maxBuffer: 1e8 } as const;
    const { stdout, signal } = spawnSync("Singular", ["-q", "--no-rc"], { input, encoding: "utf8", ...limits });
    assert.doesNotMatch(stdout, /^ +\? /m);
    const answered = [...stdout.matchAll(/^basis (.*)\n/gm)].map((line) => line[1]);
    assert.ok(signal || answered.length === batch.length, stdout.slice(0, 1000));
    bases.push(...answered, ...(answered.length < batch.length ? [undefined] : []));
  }
  return bases;
}

test("reduced bases and elimination ideals are Singular's, across fields and orders", async (context) => {
  const dice = new Dice(31_337);
  const inputs = dice.several(COUNT, () => input(dice));
  const tally = { compared: 0, probable: 0, certified: 0 };
  for (const [at, theirs] of theirBases(inputs).entries()) {
    if (theirs === undefined || theirs.length > 2e6) continue;
    const { kind, field, order, variables, generators, dropped } = inputs[at];
    const ring = `ring ${field[0]}[${[...variables]}] ${order[0]}`;
    const call = dropped
      ? `eliminate(${ideal(generators)}, [${[...variables.slice(0, dropped)]}])`
      : `groebner(${ideal(generators)})`;
    const [ours, { items }] = await values(ring, call, `[${theirs}]`);
    const [expected, where] = [items.filter((f: string) => f !== "0").sort(), `${kind}\n${ring}\n${call}`];
    assert.ok(String([...ours.generators].sort()) === String(expected), where);
    assert.ok(ours.proved || kind !== "textbook", where);
    tally.compared++;
    if (ours.proved) continue;
    tally.probable++;
    if (dropped || theirs.length > 2e5) continue;
    const [certified] = await values(ring, `groebner(${ideal(generators)}, certify = true)`);
    assert.ok(certified.proved && String(certified.generators) === String(ours.generators), where);
    tally.certified++;
  }
  context.diagnostic(JSON.stringify(tally));
  assert.ok(tally.compared > 0.95 * COUNT && tally.certified > 0, JSON.stringify(tally));
});
