// The package as its users get it: installed by npm, in a project outside the checkout.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT, scratchFolder } from "./product.ts";

export interface Installation {
  project: string;
  /** What npm wrote to standard error. */
  warnings: string;
}

function npm(folder: string, words: string[]): { stdout: string; stderr: string } {
  const answer = spawnSync("npm", [...words, "--no-update-notifier"], { cwd: folder, encoding: "utf8" });
  assert.equal(answer.status, 0, answer.stderr);
  return answer;
}

export function install(...words: string[]): Installation {
  const project = scratchFolder();
  writeFileSync(path.join(project, "package.json"), '{ "type": "module" }');
  return { project, warnings: npm(project, ["install", "--no-audit", ...words]).stderr };
}

export function installTarball(): Installation {
  const folder = scratchFolder();
  // The `prepack` script would rebuild dist/ under the other tests.
  const { stdout } = npm(folder, ["pack", "--silent", "--ignore-scripts", ROOT]);
  return install("--offline", path.join(folder, stdout.trim()));
}
