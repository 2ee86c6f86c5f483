// Radicals, decompositions and dimensions against Singular. The variable IDEALS sets how many are compared.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { Dice, ideal, values } from "../support/algebra.ts";

const COUNT = Number(process.env.IDEALS ?? 200);

function singular(characteristic: number, variables: string, generators: string[]): string {
  return `ring r = ${characteristic},(${[...variables]}),dp; short = 0;
    ideal i = ${generators}; int k; list found;
    "dimension", dim(std(i));
    "radical", string(radical(i));
    if (dim(std(i)) >= 0) {
      found = minAssGTZ(i); for (k = 1; k <= size(found); k++) { "minimal", string(found[k]); }
      found = primdecSY(i); for (k = 1; k <= size(found); k++) { "associated", string(found[k][2]); }
    }
    "end"; kill r, k;`;
}

test("radicals, minimal and associated primes and dimensions are Singular's", async () => {
  const dice = new Dice(20_011);
  const inputs = dice.several(COUNT, () => {
    const variables = dice.pick(["xy", "xyz", "xyz", "xyzw"]);
    return { characteristic: dice.pick([0, 0, 32003]), variables, generators: dice.structured(variables) };
  });
  const script = inputs.map(({ characteristic, variables, generators }) =>
    singular(characteristic, variables, generators),
  );
  const input = `LIB "primdec.lib";\n${script.join("\n")}\nquit;`;
  const answers = execFileSync("Singular", ["-q", "--random=1"], {
    input,
    encoding: "utf8",
    timeout: 300_000,
    maxBuffer: 1e8,
  }).split("end\n");
  for (const [at, { characteristic, variables, generators }] of inputs.entries()) {
    const ring = `ring ${characteristic ? `GF(${characteristic})` : "QQ"}[${[...variables]}]`;
    const said = (label: string): string[] =>
      [...answers[at].matchAll(new RegExp(`^${label} (.*)`, "gm"))].map((line) => line[1]);
    const sorted = (bases: string[][]): string[] => bases.map(String).sort();
    const theirs = async (label: string): Promise<string[]> =>
      sorted(
        (await values(ring, ...said(label).map((list) => `groebner(<${list}>)`))).map((basis) => basis.generators),
      );
    const calls = ["dim", "radical", "minimal_primes", "primary_decomposition"].map(
      (name) => `${name}(${ideal(generators)})`,
    );
    const [dimension, radical, minimal, associated] = await values(ring, ...calls);
    const where = `${ring}\n${ideal(generators)}`;
    assert.deepEqual([String(dimension.value)], said("dimension"), where);
    assert.deepEqual(sorted([radical.generators]), await theirs("radical"), where);
    assert.deepEqual(sorted(minimal.components.map(({ prime }) => prime)), await theirs("minimal"), where);
    assert.deepEqual(sorted(associated.components.map(({ prime }) => prime)), await theirs("associated"), where);
  }
});
