import assert from "node:assert/strict";
import { test } from "node:test";
import { ROOT } from "../support/product.ts";
import { runTool } from "./tools.ts";

test("actionlint finds nothing wrong in the workflows", () => {
  assert.equal(runTool(ROOT, "actionlint"), "");
});
