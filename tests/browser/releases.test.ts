// A release removes the files of the one before, while browsers keep pages and scripts for ten minutes.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { type TestContext, test } from "node:test";
import { promisify } from "node:util";
import type { Locator, Page } from "playwright-core";
import { copiedBy, hostFiles, newPage, press, settled, sheetText, shows, typeSheet } from "../support/browser.ts";
import { ROOT, SITE, scratchFolder } from "../support/product.ts";
import { buildNextRelease, type CachingSite, cachingSite } from "../support/releases.ts";
import { DIVISION } from "../support/sheets.ts";

const NEXT = buildNextRelease();
const SQUARE = "x^{2}+2x+1";
const SHEET = '<script type="text/staircase">(x + 1)^2</script>';
const FAR_DOWN = '<div style="height: 9000px"></div>';

function releaseIn(folder: string): { script: string; engine: string } {
  return JSON.parse(readFileSync(path.join(folder, "release.json"), "utf8"));
}

async function openNotes(t: TestContext, site: CachingSite, body: string): Promise<Page> {
  const page = await newPage(t);
  await page.goto(
    await hostFiles({ "index.html": `<!doctype html><script src="${site.address}widget.js"></script>${body}` }),
  );
  return page;
}

/** Uses the parts that the page fetches only when they are needed. */
async function useEveryPart(sheet: Locator): Promise<void> {
  const typed = `${DIVISION}\nplot(x^2 + y^2 - 1)`;
  await typeSheet(sheet, typed);
  await sheet.locator("path.curve").first().waitFor({ state: "attached" });
  await press(sheet, "Your turn");
  await sheet.getByLabel("Your answer").waitFor();
  assert.equal(await sheetText(sheet), typed);
}

test("the second build has none of the files that a widget of the first one needs", () => {
  const { script, engine } = releaseIn(SITE);
  for (const file of [script, engine])
    assert.ok(existsSync(path.join(SITE, file)) && !existsSync(path.join(NEXT, file)));
});

test("a cached widget.js finds the files of the new release", async (t) => {
  const site = await cachingSite(t, SITE);
  const page = await openNotes(t, site, FAR_DOWN + SHEET);
  site.folder = NEXT;
  await page.reload();
  await page.locator("staircase-sheet").scrollIntoViewIfNeeded();
  await shows(page.locator("staircase-sheet"), SQUARE);
  const { script, engine } = releaseIn(NEXT);
  assert.deepEqual(site.sent.slice(0, 4), ["widget.js", "release.json", engine, script]);
});

test("notes that are left open keep what was typed, and all their parts work", async (t) => {
  const site = await cachingSite(t, SITE);
  const page = await openNotes(t, site, `<script type="text/staircase">${DIVISION}</script>${FAR_DOWN}${SHEET}`);
  const sheets = page.locator("staircase-sheet");
  await settled(sheets.first());
  site.folder = NEXT;
  await sheets.first().locator(".card").hover();
  assert.match(await copiedBy(sheets.first(), "Copy the worked solution as LaTeX"), /\\begin\{document\}/);
  await useEveryPart(sheets.first());
  await sheets.last().scrollIntoViewIfNeeded();
  await shows(sheets.last(), SQUARE);
});

test("a cached frame finds the new release, and outlives the one after", async (t) => {
  const site = await cachingSite(t, SITE);
  const page = await openNotes(t, site, `<iframe src="${site.address}embed.html" width=800 height=800></iframe>`);
  await page.frameLocator("iframe").getByText("holds no sheet").waitFor();
  site.folder = NEXT;
  await page.evaluate((address) => {
    document.body.innerHTML = `<iframe src="${address}embed.html#sheet=(x%2B1)%5E2" width=800 height=800></iframe>`;
  }, site.address);
  const sheet = page.frameLocator("iframe").locator("staircase-sheet");
  await shows(sheet, SQUARE);
  assert.equal(site.sent.filter((file) => file.startsWith("embed.")).length, 2);
  site.folder = SITE;
  await useEveryPart(sheet);
});

test("a widget that could not be loaded starts on a second try", async (t) => {
  const site = await cachingSite(t, SITE);
  const page = await openNotes(t, site, FAR_DOWN + SHEET);
  const sheet = page.locator("staircase-sheet");
  await page.route("**/live-*", (route) => route.abort());
  await sheet.scrollIntoViewIfNeeded();
  assert.match(await sheet.getByRole("alert").innerText(), /could not be loaded/);
  await page.unrouteAll();
  await press(sheet, "Try again");
  await shows(sheet, SQUARE);
  assert.equal(await sheet.getByRole("alert").count(), 0);
});

test("with the published assets carried over, a cached front page still starts", async (t) => {
  const site = await cachingSite(t, SITE);
  const page = await newPage(t);
  await page.goto(`${site.address}embed.html`);
  await page.evaluate("fetch('./').then((response) => response.text())");
  const next = scratchFolder();
  cpSync(NEXT, next, { recursive: true });
  const words = ["--import", "tsx", "web/build/carry-over.ts", site.address, next];
  await promisify(execFile)(process.execPath, words, { cwd: ROOT });
  site.folder = next;
  site.sent = [];
  await page.goto(`${site.address}#sheet=(x%2B1)%5E2`);
  await shows(page.locator("staircase-playground"), SQUARE);
  assert.ok(site.sent.includes(releaseIn(SITE).engine) && !site.sent.includes("index.html"));
});

test("the widget.js that first read release.json works with this release", async (t) => {
  const folder = scratchFolder();
  cpSync(NEXT, folder, { recursive: true });
  cpSync(path.join(ROOT, "tests/formats/widget-1.js"), path.join(folder, "widget.js"));
  const site = await cachingSite(t, folder);
  const listen = "<script>addEventListener('change', ({ target }) => { document.title = target.source })</script>";
  const page = await openNotes(t, site, listen + SHEET);
  const sheet = page.locator("staircase-sheet");
  await shows(sheet, SQUARE);
  assert.ok(site.sent.includes("release.json"));
  await typeSheet(sheet, "y");
  assert.equal(await page.title(), "y");
  await press(sheet, "Reset");
  await shows(sheet, SQUARE);
});
