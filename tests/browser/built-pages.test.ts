// `staircase build FILE... --out DIR`
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertAccessible, host, newPage, sheetText, shows } from "../support/browser.ts";
import { staircase } from "../support/product.ts";
import { type Files, folderWith } from "../support/servers.ts";
import { HOSTILE } from "../support/sheets.ts";

/** Builds the named files of a new folder into its `out`. */
function build(files: Files, names = Object.keys(files)) {
  const folder = folderWith(files);
  const out = path.join(folder, "out");
  const words = ["build", ...names.map((name) => path.join(folder, name)), "--out", out];
  return { out, words, ...staircase(words) };
}

const RISKY = `${HOSTILE.map((text) => `# ${text}`).join("\n")}\n\n  (y + 1)^2\n`;
const PLACES = {
  "a disk": async (out: string) => `${pathToFileURL(out)}/`,
  "a static host": async (out: string) => `${await host(path.dirname(out))}out/`,
};

for (const [place, addressOf] of Object.entries(PLACES)) {
  test(`built pages are live on ${place}, need nothing else, and keep text as text`, async (t) => {
    const { out } = build({
      "week #1 é.txt": Buffer.from("\ufeff## Gröbner\r\n(x + 1)²", "utf16le"),
      "index.txt": RISKY,
    });
    const address = await addressOf(out);
    const page = await newPage(t);
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(`${address}index.html`);
    await assertAccessible(page);
    await page.getByRole("link", { name: "Gröbner" }).click();
    await shows(page.locator("staircase-sheet"), "x^{2}+2x+1");
    await assertAccessible(page);
    await page.getByRole("link", { name: "Next" }).click();
    await shows(page.locator("staircase-sheet"), "y^{2}+2y+1");
    assert.equal(await sheetText(page), RISKY);
    assert.equal(await page.evaluate("window.hacked"), undefined);
    const foreign = requests.filter((url) => ![address, "blob:", "data:"].some((start) => url.startsWith(start)));
    assert.deepEqual(foreign, []);
  });
}

test("sheets of one name get a page each, and a second build replaces the first", () => {
  const { out, words } = build({ "a/week.txt": "x", "b/Week.txt": "y" });
  assert.equal(staircase(words).status, 0);
  const pages = readdirSync(out).filter((name) => name.endsWith(".html"));
  assert.deepEqual(pages.sort(), ["Week-2.html", "index.html", "week.html"]);
});

test("a build that cannot be finished writes nothing, and says why", () => {
  const unreadable = build({ "a.txt": "x" }, ["a.txt", "b.txt"]);
  assert.match(unreadable.stderr, /b\.txt: there is no such file/);
  assert.ok(!existsSync(unreadable.out));
  const occupied = build({ "a.txt": "x", "out/index.html": "My course" }, ["a.txt"]);
  assert.match(occupied.stderr, /index\.html was not written by Staircase/);
  assert.deepEqual(readdirSync(occupied.out), ["index.html"]);
  assert.equal(readFileSync(path.join(occupied.out, "index.html"), "utf8"), "My course");
  const blocked = build({ "a.txt": "x", out: "" }, ["a.txt"]);
  assert.match(blocked.stderr, /out: it is a file/);
  const incomplete = staircase(["build", "a.txt"]);
  assert.match(incomplete.stderr, /--out/);
  for (const { status } of [unreadable, occupied, blocked, incomplete]) assert.equal(status, 2);
});
