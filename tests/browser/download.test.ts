import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { hostFiles, newPage, settled, site } from "../support/browser.ts";
import { SITE } from "../support/product.ts";
import { DIVISION } from "../support/sheets.ts";

const size = (file: string) => gzipSync(readFileSync(path.join(SITE, file || "index.html"))).length;
const skip = process.env.QUICK_BUILD && "a quick build is not made small";

test("widget.js is at most 10 KB gzip", () => {
  assert.ok(size("widget.js") <= 10_000, `it is ${size("widget.js")} bytes`);
});

const PAGES = {
  page: async () => site,
  widget: () =>
    hostFiles({
      "index.html": `<script src="${site}widget.js"></script><script type="text/staircase">${DIVISION}</script>`,
    }),
};
for (const [name, address] of Object.entries(PAGES)) {
  test(`the ${name} takes at most 800 KB gzip to its first results`, { skip }, async (t) => {
    const page = await newPage(t);
    const files = new Set<string>();
    page.on("request", (request) => request.url().startsWith(site) && files.add(request.url().slice(site.length)));
    await page.goto(await address());
    await settled(page);
    await page.waitForLoadState("networkidle");
    const total = [...files].reduce((sum, file) => sum + size(file), 0);
    t.diagnostic(`${total} bytes in ${files.size} files`);
    assert.ok([...files].some((file) => file.endsWith(".woff2")));
    assert.ok(total <= 800_000, `it takes ${total} bytes`);
  });
}
