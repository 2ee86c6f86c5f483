// npm clones the last commit and builds it from nothing, which takes some minutes.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { install } from "../support/package.ts";
import { ROOT } from "../support/product.ts";

test("installed from a git URL, the package has its command, its types and its site", () => {
  const commit = execFileSync("git", ["rev-parse", "HEAD"], { cwd: ROOT, encoding: "utf8" }).trim();
  const { project } = install(`git+${pathToFileURL(path.resolve(ROOT))}#${commit}`);
  const command = path.join(project, "node_modules/.bin/staircase");
  assert.equal(execFileSync(command, ["-"], { input: "(x + 1)^2", encoding: "utf8" }), "x^2 + 2*x + 1\n");
  for (const file of ["staircase.d.ts", "site/widget.js"]) {
    assert.ok(existsSync(path.join(project, "node_modules/staircase-playground/dist", file)), file);
  }
});
