// No input crashes the engine: what is too large gets a limit error, and what is odd gets some error.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { Dice, values } from "./support/algebra.ts";
import { ROOT, run } from "./support/product.ts";

test("a size that can be foreseen is refused, and not run until the time is out", async () => {
  const sheets = [
    "x".repeat(8_000_001),
    "1\n".repeat(10_001),
    `x${"^x".repeat(5000)}`,
    `${"\\frac".repeat(5000)}x`,
    `x${".lt()".repeat(5000)}`,
    `${"[".repeat(9)}x${"]".repeat(9)}`,
    `a = [${"1,".repeat(999)}]\nb = [${"a,".repeat(999)}]`,
    "ring QQ[x1..x257]",
    "(x + y + z + 1)^1000",
    "(x + 1)^100000",
    "2^3000000",
    "1e999999999",
    "factor(x^2000000000 - 1)",
    "divide(x^2000000000, [x - 1])",
    "standard_monomials(<x^100000, y^100000>)",
    "solve(x^100000 - 2)",
    "genus(y^2 - x^100001)",
    "trace_form(<x^100, y^100>)",
    "resultant([x^20, y^20, z^20], [x, y, z])",
    "ring GF(2147483647)[x,y]\nsolve(x - y)",
  ];
  for (const source of sheets) {
    const { error } = (await run({ source })).cells.at(-1) ?? {};
    assert.deepEqual([error?.code, error?.out_of_time], ["limit", undefined], source.slice(0, 60));
    assert.doesNotMatch(error?.message ?? "", /met an internal error/);
  }
});

test("sheets just inside the limits are answered", async () => {
  const terms = Array.from({ length: 100_000 }, (_, at) => `x^${at % 300}*y^${Math.floor(at / 300)}`);
  const chain = Array.from({ length: 500 }, (_, at) => `f${at + 1} = f${at} + y`);
  const answers = await values(
    "ring QQ[x,y]",
    `subs(${terms.join(" + ")}, x = 1, y = 1)`,
    `${"lt(".repeat(190)}x${")".repeat(190)}`,
    "f0 = x",
    ...chain,
  );
  assert.deepEqual([answers[0].value, answers[1].value, answers.at(-1).value], ["100000", "x", "x + 500*y"]);
});

test("damaged reference sheets get answers or errors, and never crash", async () => {
  const read = (file: string): string[] => readFileSync(`${ROOT}/tests/cases/${file}`, "utf8").trim().split("\n");
  const sheets: string[] = readdirSync(`${ROOT}/tests/cases`)
    .flatMap(read)
    .map((line) => JSON.parse(line).source);
  const operations = [...new Set(sheets.flatMap((sheet) => sheet.match(/\b[a-z_\d]{2,}(?=\()/g) ?? []))];
  const pieces = [..."()[]<>{},=^-/0\\.:\n²_", "[]", "0,", "1,", "x", "..", "^99", "ring ", "GF(2)", "QQ(a)"];
  const dice = new Dice(Number(process.env.SEED ?? 8));
  for (let round = Number(process.env.SHEETS ?? 1500); round > 0; round--) {
    let source = dice.pick(sheets.filter((sheet) => sheet.length < 400));
    if (dice.below(2)) source = source.replace(/\w+(?=\([^\n]*$)/, dice.pick(operations));
    if (!dice.below(4)) source = source.replace("QQ[", dice.pick(["GF(2)[", "GF(3)[", "QQ(q)[", "QQ(j : j^2 + 1)["]));
    for (let cuts = dice.below(3); cuts > 0; cuts--) {
      const at = dice.below(source.length + 1);
      source = source.slice(0, at) + (dice.below(2) ? dice.pick(pieces) : "") + source.slice(at + dice.below(4));
    }
    for (const { error, value } of (await run({ source, seconds: 0.1 })).cells) {
      assert.ok(
        value ?? !/met an internal error/.test(error?.message ?? "met an internal error"),
        `${error?.message}\n${source}`,
      );
    }
  }
});
