// The main flows again, in Firefox. `>>>` reaches into shadow roots.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { after, type TestContext, test } from "node:test";
import puppeteer, { type Page } from "puppeteer-core";
import { serve } from "../web/command/serve.ts";
import { onPath, RUNAWAY, SITE, scratchFolder } from "./support/product.ts";
import { BUCHBERGER, DIVISION, ENVELOPE } from "./support/sheets.ts";

const notes = scratchFolder();
const [site, other] = [await serve(SITE, 0), await serve(notes, 0)];
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: process.env.FIREFOX ?? onPath("firefox-esr"),
  timeout: 90_000,
});
after(async () => {
  await browser.close();
  for (const { server } of [site, other]) server.close().closeAllConnections();
});

async function open(t: TestContext, address: string): Promise<Page> {
  const page = await browser.newPage();
  const faults: unknown[] = [];
  page.on("pageerror", (fault) => faults.push(fault));
  t.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.setViewport({ width: 1280, height: 1400 });
  await page.goto(address);
  return page;
}

const openSheet = (t: TestContext, source: string) => open(t, `${site.address}#sheet=${encodeURIComponent(source)}`);

/** Puppeteer's own waiting misses an element that appears inside a shadow root. */
async function click(page: Page, selector: string): Promise<void> {
  await reads(page, selector, /^</);
  await page.locator(`body >>> ${selector}`).click();
}

/** Waits for the elements' texts, each in angle brackets, to match. */
async function reads(page: Page, selector: string, wanted: RegExp): Promise<void> {
  let text = "";
  for (const deadline = Date.now() + 30_000; !wanted.test(text) && Date.now() < deadline; ) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    text = await page.$$eval(`body >>> ${selector}`, (all) => all.map((one) => `<${one.textContent}>`).join(""));
  }
  assert.match(text, wanted);
}

test("Firefox: typing gives results, which a reload keeps", async (t) => {
  const page = await openSheet(t, "");
  await click(page, ".cm-content");
  await page.keyboard.type("f = (x + y)^2");
  await reads(page, "annotation", /2 ?x ?y/);
  await page.reload();
  await reads(page, "annotation", /2 ?x ?y/);
});

test("Firefox: both steppers step, and a shared link restores them", async (t) => {
  const page = await openSheet(t, `${DIVISION}\n${BUCHBERGER}`);
  await click(page, '[data-line="2"] [aria-label="Next step"]');
  await page.keyboard.press("ArrowRight");
  await click(page, '[data-line="4"] [aria-label="Last step"]');
  await reads(page, ".step-count", /^<2 of 6><12 of 12>$/);
  await click(page, "nav .primary");
  const link = await page
    .locator("textarea")
    .map((field) => field.value)
    .wait();
  await reads(await open(t, link), ".step-count", /^<2 of 6><12 of 12>$/);
});

test("Firefox: a move in practice mode is judged", async (t) => {
  const page = await openSheet(t, DIVISION);
  await click(page, ".your-turn");
  await click(page, ".reply input");
  await page.keyboard.type("x^2y\n");
  await reads(page, ".feedback", /^<Right/);
});

test("Firefox: an envelope is drawn, and a runaway computation stops", async (t) => {
  const page = await openSheet(t, `${ENVELOPE}\n${RUNAWAY}\n(a + b)^2`);
  await click(page, '[data-line="4"] .progress button');
  await reads(page, '[data-line="5"] annotation', /2 ?a ?b/);
  await reads(page, '[data-line="2"] >>> svg path', /^</);
});

test("Firefox: the widget works from another origin", async (t) => {
  const body = `<script src="${site.address}widget.js"></script><script type="text/staircase">(x + y)^2</script>`;
  writeFileSync(path.join(notes, "index.html"), `<!doctype html>${body}`);
  await reads(await open(t, other.address), "annotation", /2 ?x ?y/);
});
