import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { hostFiles, newPage, site } from "../support/browser.ts";
import { SITE } from "../support/product.ts";
import { DIVISION } from "../support/sheets.ts";

const size = (file: string) => gzipSync(readFileSync(path.join(SITE, file || "index.html"))).length;
const skip = process.env.QUICK_BUILD && "a quick build is not made small";

test("widget.js is at most 10 KB gzip", () => {
  assert.ok(size("widget.js") <= 10_000, `it is ${size("widget.js")} bytes`);
});

const PAGES = {
  page: async () => `${site}#sheet=${encodeURIComponent(DIVISION)}`,
  widget: () =>
    hostFiles({
      "index.html": `<script src="${site}widget.js"></script><script type="text/staircase">${DIVISION}</script>`,
    }),
};
for (const [name, address] of Object.entries(PAGES)) {
  test(`the ${name} takes at most 1,400 KB gzip to its first result`, { skip }, async (t) => {
    const page = await newPage(t);
    const files = new Set<string>();
    // The page's editor never arrives, which shows that the first result does not wait for it.
    await page.route(`${site}**`, (route) => {
      const file = route.request().url().slice(site.length);
      if (/^assets\/editor-/.test(file)) return;
      files.add(file);
      return route.continue();
    });
    await page.goto(await address());
    await page.locator(".tableau .katex").first().waitFor();
    await page.evaluate("document.fonts.ready");
    const total = [...files].reduce((sum, file) => sum + size(file), 0);
    t.diagnostic(`${total} bytes in ${files.size} files`);
    assert.ok([...files].some((file) => file.endsWith(".woff2")));
    assert.ok(total <= 1_400_000, `it takes ${total} bytes`);
  });
}
