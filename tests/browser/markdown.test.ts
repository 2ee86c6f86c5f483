import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { type TestContext, test } from "node:test";
import { eventually, host, hostFiles, newPage, sheetText, shows, site } from "../support/browser.ts";
import { ROOT, scratchFolder } from "../support/product.ts";

// Stars, carets, angle brackets and a blank line: all that Markdown would mangle.
const SOURCE = "I = <x^2*y^2, x*y*z>\n\ndivide(x^3*y^2 + 1, I)";
const MARKDOWN = `# Notes

\`\`\`staircase
${SOURCE}
\`\`\`

\`\`\`{.staircase .readonly data-step="1"}
${SOURCE}
\`\`\`

<script type="text/staircase">
${SOURCE}
</script>
`;

async function assertLive(t: TestContext, address: string): Promise<void> {
  const page = await newPage(t, { viewport: { width: 1000, height: 4000 } });
  await page.goto(address);
  const sheets = page.locator("staircase-sheet");
  for (const index of [0, 1, 2]) {
    await shows(sheets.nth(index), "x^{2}y^{2}");
    assert.equal(await sheetText(sheets.nth(index)), SOURCE);
  }
  assert.equal(await sheets.nth(1).locator(".step-count").innerText(), "1 of 2");
  assert.equal(await sheets.nth(1).getAttribute("readonly"), "");
}

test("Pandoc's output comes alive", async (t) => {
  const options = [
    "--standalone",
    "--metadata=title:Notes",
    `--variable=header-includes:<script src="${site}widget.js" defer></script>`,
  ];
  await assertLive(t, await hostFiles({ "index.html": execFileSync("pandoc", options, { input: MARKDOWN }) }));
});

test("MkDocs' output comes alive", async (t) => {
  const folder = scratchFolder();
  mkdirSync(path.join(folder, "docs"));
  writeFileSync(path.join(folder, "docs/index.md"), MARKDOWN);
  const configuration = `site_name: Notes
theme: { name: mkdocs, highlightjs: false }
plugins: []
markdown_extensions: [attr_list]
extra_javascript: ["${site}widget.js"]`;
  writeFileSync(path.join(folder, "mkdocs.yml"), configuration);
  execFileSync("mkdocs", ["build", "--quiet"], { cwd: folder });
  await assertLive(t, await host(path.join(folder, "site")));
});

test("MathJax typesets the page and leaves the sheet alone", async (t) => {
  const source = "# Take \\(x\\) and $$y$$.\n(x + 1)^2";
  const page = await newPage(t);
  await page.goto(
    await hostFiles({
      "mathjax.js": readFileSync(path.join(ROOT, "node_modules/mathjax/es5/tex-svg.js")),
      "index.html": `<!doctype html><script src="${site}widget.js"></script><script src="mathjax.js" defer></script>
        <p>Let \\(f = x^2\\).</p><staircase-sheet>${source}</staircase-sheet>`,
    }),
  );
  await eventually(async () => assert.equal(await page.locator("mjx-container").count(), 1));
  await shows(page.locator("staircase-sheet"), "x^{2}+2x+1");
  assert.equal(await sheetText(page), source);
  assert.equal(await page.locator("staircase-sheet.mathjax_ignore.tex2jax_ignore.ignore-math").count(), 1);
});
