// The SIMD kernel against its portable twin, both compiled to wasm from crates/lanes/examples/twins.rs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { ROOT } from "./support/product.ts";

test("the SIMD kernel and the portable one give the same sums, which are right", async () => {
  const { instance } = await WebAssembly.instantiate(readFileSync(path.join(ROOT, "target/twins.wasm")));
  const { uses_simd, twins_agree, rows_agree } = instance.exports as Record<string, (seed?: number) => number>;
  assert.equal(uses_simd(), 1);
  for (let seed = 0; seed < 2000; seed++) assert.equal(twins_agree(seed), 1, `seed ${seed}`);
  for (let seed = 0; seed < 2000; seed++) assert.equal(rows_agree(seed), 1, `rows, seed ${seed}`);
});
