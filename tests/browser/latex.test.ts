import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { copiedBy, openSheet } from "../support/browser.ts";
import { scratchFolder } from "../support/product.ts";
import { BUCHBERGER, DIVISION, HOSTILE } from "../support/sheets.ts";

const SHEET = `# ${HOSTILE.join(" ")}
${DIVISION}
${BUCHBERGER}
buchberger([x^2 - y, xy - 1, y^3 + x], variant = criteria)
buchberger([x^2 - y, xy - 1], variant = passes)
euclid(x^4 - 1, x^6 - 1)
f4([x^2 + xy - 1, xy + 1])
f5([x^2 + y, xy + 1])
symmetric(x^3 + y^3)
ring QQ(a)[α, x_1, input, ж] weights(1,2,3,4)
divide(α^2 x_1 + input^2 ж/(a + 1), [a α - 1, input + 2])`;

const folder = scratchFolder();

function assertCompiles(document: string): void {
  writeFileSync(path.join(folder, "copied.tex"), document);
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-no-shell-escape", "copied.tex"], {
    cwd: folder,
    encoding: "utf8",
  });
  assert.equal(status, 0, stdout);
}

test("every worked solution compiles with pdfLaTeX", async (t) => {
  const page = await openSheet(t, SHEET);
  const solutions = [];
  for (const run of await page.locator(".card:has(.stepper)").all()) {
    solutions.push(await copiedBy(run, "Copy the worked solution as LaTeX"));
  }
  solutions.forEach(assertCompiles);
  assert.equal(solutions.length, 9);
  assert.equal(solutions[0].match(/\\item/g)?.length, 6);
  assert.doesNotMatch(solutions.join(), /\\input|hacked/);
});

const PICTURES = [
  String.raw`plot(x - y, x + y, [1, 2], [2, 1], labels = ["\input{secret} }; %", "$ & # _ ^^5c ~ <b> ]", "Ω ж é 😀 x²", α])`,
  "envelope((x - t)^2 + (y - t^2)^2 - 4, t)",
  "envelope(t^4 + x t^2 + y, t)",
  "plot(0, y = x^2, x = 1000000..1000000.001, y = 0..1)",
  "ring QQ[x,y]\nstaircase(<x^4y^2, x^3y^4, y^12>)",
  "ring QQ[x,y,z]\nstaircase(<x^2y, y^3z>)",
  "arm(2, 1)",
  "ring QQ[t]\nplot((t, t^2, t^3))",
  "ring GF(101)[ж, Θ_1]\nplot(ж^2 = Θ_1^3 + 1, 0)",
];

test("every kind of picture compiles as TikZ, with its labels as text", async (t) => {
  const page = await openSheet(t, PICTURES.join("\n"));
  const pictures = [];
  for (const picture of await page.locator(".card").all()) pictures.push(await copiedBy(picture, "Copy as TikZ"));
  assert.equal(pictures.length, PICTURES.length);
  assert.match(pictures[0], /\\textbackslash\{\}input/);
  assertCompiles(
    String.raw`\documentclass{article}\usepackage{tikz}\begin{document}${pictures.join("\n")}\end{document}`,
  );
});
