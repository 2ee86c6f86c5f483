import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { type TestContext, test } from "node:test";
import { gzipSync } from "node:zlib";
import type { BrowserContextOptions, Locator, Page, Route } from "playwright-core";
import {
  assertAccessible,
  card,
  eventually,
  formulas,
  newPage,
  openSheet,
  PHONE,
  press,
  settled,
  sheetText,
  shows,
  site,
  typeSheet,
} from "../support/browser.ts";
import { SITE } from "../support/product.ts";
import { DIVISION } from "../support/sheets.ts";

const LAPTOP: BrowserContextOptions = { viewport: { width: 1366, height: 768 } };
const ENVELOPE_LINE = 3;
const DIVISION_LINE = 7;

/** A first visit on which the engine is held back. `release` lets it through. */
async function visitWithoutEngine(t: TestContext, options: BrowserContextOptions) {
  const page = await newPage(t, options);
  const files = new Set<string>();
  const held: Route[] = [];
  await page.route(`${site}**`, (route) => {
    const file = route.request().url().slice(site.length) || "index.html";
    if (/staircase-\w+\.wasm$/.test(file)) return void held.push(route);
    files.add(file);
    return route.continue();
  });
  await page.goto(site, { waitUntil: "commit" });
  await card(page, ENVELOPE_LINE).locator("path.curve").waitFor();
  await page.locator(".tableau .katex").first().waitFor();
  return { page, files, held };
}

/** Whether nothing covers the middle of an element, and that is in the window. */
function isInView(element: Locator): Promise<boolean> {
  return element.evaluate((target) => {
    const { x, y, width, height } = target.getBoundingClientRect();
    const hit = (target.getRootNode() as ShadowRoot).elementFromPoint(x + width / 2, y + height / 2);
    return target.contains(hit);
  });
}

const holds = (page: Page, pattern: RegExp) => eventually(async () => assert.match(await sheetText(page), pattern));

for (const [name, options] of Object.entries({ laptop: LAPTOP, phone: PHONE })) {
  test(`without the engine, a ${name} shows a sentence, an envelope and the start of a division`, async (t) => {
    const { page } = await visitWithoutEngine(t, options);
    assert.match(await page.locator(".prose").innerText(), /^Staircase computes with polynomial ideals/);
    await shows(card(page, ENVELOPE_LINE), "x^{4}+2x^{2}y^{2}-4x^{2}+y^{4}+4y^{2}");
    const division = card(page, DIVISION_LINE);
    const start = division.locator(name === "phone" ? ".sentence" : ".tableau .dividend");
    for (const part of [page.locator(".prose"), page.locator(".surface"), start]) {
      await eventually(async () => assert.ok(await isInView(part), `${part} is not in view`));
    }
    await press(division, "Next step");
    assert.equal(await division.locator(".step-count").innerText(), "3 of 6");
    await page.getByRole("progressbar", { name: "Loading the engine" }).waitFor();
    await assertAccessible(page);
  });
}

const skip = process.env.QUICK_BUILD && "a quick build is not made small";

test("the first screen takes at most 300 KB gzip", { skip }, async (t) => {
  const { page, files } = await visitWithoutEngine(t, LAPTOP);
  await page.evaluate("document.fonts.ready");
  // The editor is requested once that screen is drawn.
  const needed = [...files].filter((file) => !file.startsWith("assets/editor-"));
  const total = needed.reduce((sum, file) => sum + gzipSync(readFileSync(path.join(SITE, file))).length, 0);
  t.diagnostic(`${total} bytes in ${needed.length} files`);
  assert.ok(total <= 300_000, `it takes ${total} bytes`);
});

test("the engine is requested once, and before any script has arrived", async (t) => {
  const page = await newPage(t);
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const engineRequested = page.waitForRequest(/\.wasm$/);
  await page.route(/\.js$/, (route) => engineRequested.then(() => route.continue()));
  await page.goto(`${site}#sheet=(x%2B1)^2`);
  await shows(card(page, 1), "x^{2}+2x+1");
  assert.equal(requests.filter((address) => address.endsWith(".wasm")).length, 1);
});

test("what is typed before the engine arrives is kept, and then answered", async (t) => {
  const { page, held } = await visitWithoutEngine(t, LAPTOP);
  await typeSheet(page, "(x + 2)^2");
  await page.locator(".answer.stale").first().waitFor();
  await held[0].continue();
  await shows(card(page, 1), "x^{2}+4x+4");
  assert.equal(await page.getByRole("progressbar").count(), 0);
});

test("an engine that fails to arrive is reported under the opening sheet, and can be tried again", async (t) => {
  const { page, held } = await visitWithoutEngine(t, LAPTOP);
  await held[0].fulfill({ status: 503 });
  assert.match(await page.getByRole("alert").innerText(), /could not start/);
  await page.unrouteAll();
  await press(page, "Try again");
  await page.getByRole("alert").waitFor({ state: "detached" });
  await typeSheet(page, "(x + 2)^2");
  await shows(card(page, 1), "x^{2}+4x+4");
});

test("the recorded opening is what the engine answers", async (t) => {
  const { page, held } = await visitWithoutEngine(t, LAPTOP);
  const recorded = await formulas(page.locator(".results"));
  await held[0].continue();
  await typeSheet(page, `${await sheetText(page)}\n`);
  await settled(page);
  assert.equal(await formulas(page.locator(".results")), recorded);
});

test("the server compresses for a client that accepts it, and only then", async () => {
  const plain = readFileSync(path.join(SITE, "widget.js"));
  for (const [accepted, encoding] of [
    ["gzip, br", "gzip"],
    ["identity", null],
    ["gzip;q=0", null],
  ] as const) {
    const response = await fetch(`${site}widget.js`, { headers: { "Accept-Encoding": accepted } });
    assert.equal(response.headers.get("content-encoding"), encoding);
    assert.equal(Number(response.headers.get("content-length")) < plain.length, encoding !== null);
    assert.ok(Buffer.from(await response.arrayBuffer()).equals(plain));
  }
});

test("each example has a thumbnail, and the gallery is searched by word or section", async (t) => {
  const page = await openSheet(t, "x");
  await press(page, "Examples");
  const tiles = page.locator(".gallery button");
  // The ladder is the first curve, and the astroid the second.
  await tiles.filter({ hasText: "The sliding ladder" }).locator("path.curve").nth(1).waitFor();
  await tiles.filter({ hasText: "The Whitney umbrella" }).locator("svg").waitFor();
  assert.equal(
    await tiles.locator("staircase-thumbnail > svg, staircase-thumbnail > p > span > .katex").count(),
    await tiles.count(),
  );
  await page.getByRole("searchbox").fill("2.10");
  assert.match(await tiles.first().innerText(), /Pairs that can be skipped\s+CLO 2\.9, 2\.10/);
  await page.getByRole("searchbox").fill("order of the divisors");
  await tiles.filter({ hasText: "The order of the divisors" }).click();
  await holds(page, /^## The order of the divisors\n# With several/);
  assert.match(await page.locator(".notices").innerText(), /CLO 2\.3/);
});

test("Next example goes on, and Back returns through the examples to the visitor's own sheet", async (t) => {
  const page = await openSheet(t, "");
  await typeSheet(page, "x + 1");
  await press(page, "Examples");
  await page.getByRole("button", { name: /^The order of the divisors/ }).click();
  await press(page.locator(".card:has(.stepper)").first(), "Next step");
  await press(page, "Next example");
  await holds(page, /^## The staircase of an ideal/);
  await page.goBack();
  await holds(page, /^## The order of the divisors/);
  assert.equal(await page.locator(".step-count").first().innerText(), "1 of 6");
  await page.goForward();
  await holds(page, /^## The staircase of an ideal/);
  await page.reload();
  await holds(page, /^## The staircase of an ideal/);
  await page.goBack();
  await holds(page, /^## The order of the divisors/);
  await page.goBack();
  await holds(page, /^x \+ 1$/);
  await typeSheet(page, "x + 2");
  await press(page, "My sheets");
  await page.getByRole("dialog").waitFor();
  assert.deepEqual(await page.locator(".open-sheet strong").allTextContents(), ["x + 2"]);
});

test("Back returns from a link to the sheet before, and Forward to the link as it was edited", async (t) => {
  const page = await openSheet(t, "x + 1");
  await page.goto(`${site}#sheet=y`);
  await holds(page, /^y$/);
  await typeSheet(page, "y + 2");
  await page.goBack();
  await holds(page, /^x \+ 1$/);
  await page.goForward();
  await holds(page, /^y \+ 2$/);
});

test("on a phone the results come first, and the editor unfolds below them", async (t) => {
  const page = await openSheet(t, `${DIVISION}\n${"x + 1\n".repeat(30)}`, PHONE);
  const top = async (part: Locator) => (await part.boundingBox())?.y ?? Number.NaN;
  const editor = page.getByRole("textbox", { name: "Sheet" });
  assert.ok((await top(card(page, 2))) < 100);
  assert.ok((await top(editor)) > 680);
  await page.getByRole("button", { name: "Edit the sheet" }).tap();
  await page.keyboard.type(" ");
  assert.ok((await sheetText(page)).startsWith(`${DIVISION} \n`));
  assert.ok((await top(page.locator(".source"))) < 500);
  await page.getByRole("button", { name: "Done" }).tap();
  assert.ok((await top(page.locator(".source"))) > 680);
});
