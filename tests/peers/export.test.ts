// Exported scripts, run in the real programs.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { values } from "../support/algebra.ts";
import { scratchFolder, staircase } from "../support/product.ts";

const PROGRAMS = { singular: ["Singular", "-q"], macaulay2: ["M2", "--script"] };

/** Each is a ring line and statements; every statement that is a call prints one line. */
const SHEETS = [
  [
    "ring QQ[t,x,y] lex",
    "f = 0.5x^2 - y/3",
    "I = <x = t^2, y = t^3>",
    "G = groebner(I)",
    "eliminate(I, [t])",
    "reduce(t^5 + f, G)",
    "member(x^3 - y^2, I)",
    "dim(I + <f>)",
    "I = <x*y, x*t>",
    "saturate(I^2, x)",
    "quotient(I, <y, t>)",
    "intersect(I, <x - 1>, <y>)",
    "radical(I * <x>)",
    "subset(I, <y>)",
    "resultant(x^2 - t, x y - 1, x)",
  ],
  ["ring GF(7)[x,y,z] weights(2,3,1)", "buchberger(x^2 - 10y, y^2 - z/2, z^3 - 1)", "reduce(x^9, x^2 - y, y^2 - z)"],
  ["ring QQ(a,b)[x,y] grlex", "groebner(a x^2 + y, x y - b/(a + 1))"],
  ["ring QQ(w : w^2 + w + 1)[x,y]", "groebner(x^2 - w y, x y - w^2)"],
  ["ring QQ[size,α,x_1] elim(1)", "groebner(size^2 - α, size^3 - x_1)", "groebner(<1>)"],
];

function script(system: string, sheet: string[]): string {
  const { status, stdout, stderr } = staircase(["-", "--export", system], sheet.join("\n"));
  assert.equal(status, 0, stderr);
  return stdout;
}

for (const [system, [program, flag]] of Object.entries(PROGRAMS)) {
  test(`${system} gives our answers`, async () => {
    for (const sheet of SHEETS) {
      const file = path.join(scratchFolder(), "script");
      writeFileSync(file, script(system, sheet));
      const output = execFileSync(program, [flag, file], { input: "", encoding: "utf8" });
      const printed = output
        .replace(/mysize/g, "size")
        .replace(/myalpha/g, "α")
        .split("\n")
        .filter((line) => line && !line.startsWith("//"));
      const ours = (await values(...sheet)).filter((_, at) => /^(\w+ = )?\w+\(/.test(sheet[at + 1]));
      assert.equal(printed.length, ours.length, output);
      for (const [at, value] of ours.entries()) {
        const basis = value.reduced ?? value.generators;
        if (value.type === "boolean") assert.equal(/^(1|true)$/.test(printed[at]), value.value, output);
        else if (value.type === "integer") assert.equal(Number(printed[at]), value.value, output);
        else if (!basis) assert.equal((await values(sheet[0], printed[at]))[0].value, value.value, output);
        else {
          const theirs = await values(
            sheet[0],
            ...printed[at]
              .replace(/[{}]/g, "")
              .split(",")
              .map((f) => `(${f})/lc(${f})`),
          );
          assert.deepEqual(theirs.map((f) => f.value).sort(), [...basis].sort(), output);
        }
      }
    }
  });
}

test("comments and statements without a counterpart stay comments in every system", () => {
  const sheet = ['# *) Run["x"] (* #1 \\', "ring QQ[x,y]", "plot(x,\n y)", "groebner(x^2, x y - 1)"];
  for (const system of ["singular", "macaulay2", "sage", "cocoa", "maple", "mathematica"]) {
    const lines = script(system, sheet).split("\n");
    for (const text of ["Run[", "Not exported: plot(x,  y)"]) {
      assert.match(lines.find((line) => line.includes(text)) ?? "", /^(\/\/ |-- |# |\(\* (?!.*\*\).))[^\\]*$/, system);
    }
    assert.match(lines.at(-2) ?? "", /x\^2, x\*y - 1/, system);
  }
});
