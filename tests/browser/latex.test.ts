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

test("every worked solution compiles with pdfLaTeX", async (t) => {
  const page = await openSheet(t, SHEET);
  const folder = scratchFolder();
  const solutions = [];
  for (const run of await page.locator(".card:has(.stepper)").all()) {
    solutions.push(await copiedBy(run, "Copy the worked solution as LaTeX"));
    writeFileSync(path.join(folder, "solution.tex"), solutions.at(-1) ?? "");
    const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-no-shell-escape", "solution.tex"], {
      cwd: folder,
      encoding: "utf8",
    });
    assert.equal(status, 0, stdout);
  }
  assert.equal(solutions.length, 9);
  assert.equal(solutions[0].match(/\\item/g)?.length, 6);
  assert.doesNotMatch(solutions.join(), /\\input|hacked/);
});
