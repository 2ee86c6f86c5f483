import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { card, hostFiles, newPage, press, settled, shows, site } from "../support/browser.ts";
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

const isRest = (address: string) => /\/rest-\w+\.wasm$/.test(address);
const sheetAddress = (source: string) => `${site}#sheet=${encodeURIComponent(source)}`;

test("everyday operations do not wait for the rest of the engine", { skip }, async (t) => {
  const statements = [
    "groebner(<x^2 - y, xy - 1>)",
    "buchberger([x^3 - 2xy, x^2y - 2y^2 + x])",
    "x^3 - 1 in <x^2 - y, xy - 1>",
    "factor(x^6 - y^6)",
    "solve(x^2 + y^2 = 4, xy = 1)",
    "eliminate(<x - t^2, y - t^3>, [t])",
    "implicitize(x = t^2, y = t^3)",
    "resultant(xy - 1, x^2 + y^2 - 4, x)",
    "intersect(<x, y>, <x - 1>)",
    "radical(<x^2, xy>)",
    "dim(<xy>)",
    "plot(y^2 = x^2(x + 1))",
    "envelope((x - t)^2 + (y - t^2)^2 - 4, t)",
    "exercise(gcd(x^4 - 1, x^6 - 1))",
    "sum([x^k for k in 1..3])",
  ];
  const page = await newPage(t);
  const requested: string[] = [];
  page.on("request", (request) => requested.push(request.url()));
  await page.goto(sheetAddress(statements.join("\n")));
  await settled(page);
  assert.deepEqual(requested.filter(isRest), []);
});

test("the rest of the engine is fetched once, and its failure spoils only what needs it", async (t) => {
  const page = await newPage(t);
  let isReachable = false;
  let downloads = 0;
  await page.route(
    (address) => isRest(address.pathname),
    (route) => {
      if (!isReachable) return route.fulfill({ contentType: "text/html", body: "<p>Sign in to this network.</p>" });
      downloads++;
      return route.continue();
    },
  );
  await page.goto(sheetAddress("milnor(y^2 - x^7, [0, 0])\ngcd(x^4 - 1, x^6 - 1)"));
  await card(page, 1).getByText("could not be downloaded").waitFor();
  await shows(card(page, 2), "x^{2}-1");
  isReachable = true;
  await press(card(page, 1), "Go on");
  await shows(card(page, 1), "|6");
  assert.equal(downloads, 1);
});
