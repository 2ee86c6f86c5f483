import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { mismatch } from "./support/patterns.ts";
import { ROOT, run } from "./support/product.ts";
import { Residues } from "./support/residues.ts";

interface Case {
  id: string;
  source: string;
  expect?: unknown;
  error?: unknown;
}

const FOLDER = path.join(ROOT, "tests/cases");

for (const file of readdirSync(FOLDER).filter((name) => name.endsWith(".jsonl"))) {
  test(`every case of ${file} gets its answer`, async () => {
    const lines = readFileSync(path.join(FOLDER, file), "utf8").trim().split(/\n+/);
    const problems: string[] = [];
    for (const reference of lines.map((line): Case => JSON.parse(line))) {
      const problem = await judge(reference);
      if (problem) problems.push(`${reference.id}: ${problem}`);
    }
    assert.equal(problems.length, 0, `${problems.length} of ${lines.length} fail\n${problems.join("\n")}`);
  });
}

test("the checker tells a wrong answer from a right one", () => {
  const ring = new Residues("ring QQ(a)[x,y]");
  const matches = (want: unknown, got: unknown): boolean => !mismatch(want, got, ring, "value");
  assert.ok(matches({ $set: ["(x + y)^2", "x/a"] }, ["1/a*x", "x^2 + 2*x*y + y^2"]));
  assert.ok(!matches({ $set: ["(x + y)^2", "x/a"] }, ["1/a*x", "x^2 + y^2"]));
  assert.ok(matches({ $scalar: "2*x - 4" }, "x - 2") && !matches({ $scalar: "2*x - 4" }, "x + 2"));
  assert.ok(!matches({ count: 2 }, {}) && !matches({ $each: 1 }, []));
});

async function judge({ source, expect, error }: Case): Promise<string | undefined> {
  const { cells } = await run({ source, seconds: 20 });
  const ring = new Residues(source);
  const failure = cells.find((cell) => cell.error)?.error;
  if (error) return mismatch(error, failure, ring, "error");
  return failure ? `line ${failure.line}: ${failure.message}` : mismatch(expect, cells.at(-1)?.value, ring, "value");
}
