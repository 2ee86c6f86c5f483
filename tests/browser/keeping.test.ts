import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { type TestContext, test } from "node:test";
import type { Page } from "playwright-core";
import {
  card,
  copiedBy,
  eventually,
  newPage,
  openSheet,
  press,
  settled,
  sheetText,
  site,
  typeSheet,
} from "../support/browser.ts";
import { DIVISION } from "../support/sheets.ts";

const sample = (name: string) => readFileSync(new URL(`../formats/${name}`, import.meta.url), "utf8").trim();
const holds = (page: Page, source: string) => eventually(async () => assert.equal(await sheetText(page), source));

async function visit(page: Page): Promise<Page> {
  await page.goto(site);
  await settled(page);
  return page;
}

async function withOwnSheet(t: TestContext, source: string): Promise<Page> {
  const page = await visit(await newPage(t));
  await typeSheet(page, source);
  return page;
}

async function savedNames(page: Page): Promise<string[]> {
  await press(page, "My sheets");
  await page.getByRole("dialog").waitFor();
  const names = await page.locator(".open-sheet strong").allTextContents();
  await press(page, "Close");
  return names.sort();
}

test("a shared link restores the text and the step, and has a QR code", async (t) => {
  const page = await openSheet(t, DIVISION);
  await page.getByRole("slider").fill("4");
  await press(page, "Share");
  await page.getByRole("img", { name: "QR code of the link" }).waitFor();
  const link = await copiedBy(page.getByRole("dialog"), "Copy link");
  const other = await newPage(t);
  await other.goto(link);
  assert.equal(await card(other, 2).locator(".step-count").innerText(), "4 of 6");
  assert.equal(await sheetText(other), DIVISION);
});

test("a reload loses neither the text nor the step, and a new tab has them too", async (t) => {
  const page = await withOwnSheet(t, DIVISION);
  await settled(page);
  await card(page, 2).getByRole("slider").fill("2");
  await page.reload();
  for (const tab of [page, await visit(await page.context().newPage())]) {
    assert.equal(await card(tab, 2).locator(".step-count").innerText(), "2 of 6");
    assert.equal(await sheetText(tab), DIVISION);
  }
});

test("neither a link nor a broken link overwrites the visitor's work", async (t) => {
  const page = await withOwnSheet(t, "x + 1");
  await page.goto(`${site}#${sample("link-1.txt").slice(0, -9)}`);
  assert.match(await page.getByRole("alert").innerText(), /cut short/);
  await holds(page, "x + 1");
  await page.goto(`${site}#sheet=y`);
  await holds(page, "y");
  await press(page, "Back to my sheet");
  await holds(page, "x + 1");
  await page.goto(`${site}#sheet=y`);
  await holds(page, "y");
  await typeSheet(page, "y + 2");
  await page.waitForURL(site);
  await page.reload();
  await holds(page, "y + 2");
  assert.deepEqual(await savedNames(page), ["x + 1", "y + 2"]);
});

test("sheets are renamed, duplicated, and deleted with undo", async (t) => {
  const page = await withOwnSheet(t, "x + 1");
  await press(page, "My sheets");
  await press(page, "Rename x + 1");
  await page.keyboard.type("Homework\n");
  await press(page, "Duplicate Homework");
  await press(page, "Delete Homework");
  await press(page, "Undo");
  await press(page, "Delete Homework (copy)");
  await page.reload();
  assert.deepEqual(await savedNames(page), ["Homework"]);
  await holds(page, "x + 1");
});

test("two tabs that edit one sheet each keep their text", async (t) => {
  const first = await withOwnSheet(t, "x + 1");
  const second = await visit(await first.context().newPage());
  await typeSheet(second, "x + 2");
  await eventually(async () => assert.deepEqual(await savedNames(first), ["x + 2"]));
  await typeSheet(first, "x + 3");
  assert.match(await first.getByRole("alert").innerText(), /another tab/);
  await Promise.all([first.reload(), second.reload()]);
  await holds(first, "x + 3");
  await holds(second, "x + 2");
  assert.equal((await savedNames(first)).length, 2);
});

const BROKEN_STORES = {
  full: 'Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }',
  forbidden: `for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } })`,
};
for (const [kind, script] of Object.entries(BROKEN_STORES)) {
  test(`a ${kind} store is reported and loses nothing`, async (t) => {
    const page = await newPage(t);
    page.on("dialog", (warning) => warning.accept());
    await page.addInitScript(script);
    await typeSheet(await visit(page), "x");
    await page.keyboard.type(" + 1");
    assert.deepEqual(await savedNames(page), ["x + 1"]);
    const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download this sheet")]);
    assert.equal(readFileSync(await file.path(), "utf8"), "x + 1");
    assert.match(await page.getByRole("alert").innerText(), kind === "full" ? /is full/ : /does not let/);
    await page.reload();
    await holds(page, "x + 1");
    assert.deepEqual(await savedNames(page), ["x + 1"]);
  });
}

test("sheets stored in version 1 open, and those of a newer version are left alone", async (t) => {
  const page = await newPage(t);
  await page.goto(`${site}icon.svg`);
  const stored = { "staircase:sheet:a": sample("sheet-1.json"), "staircase:sheet:b": '{"version":2,"source":"y"}' };
  await page.evaluate((items) => Object.assign(localStorage, items), stored);
  await visit(page);
  assert.equal(await card(page, 2).locator(".step-count").innerText(), "2 of 6");
  assert.deepEqual(await savedNames(page), ["Homework 3"]);
  assert.equal(await page.evaluate(() => localStorage.getItem("staircase:sheet:b")), stored["staircase:sheet:b"]);
  await page.evaluate((draft) => sessionStorage.setItem("staircase:tab", draft), sample("tab-1.json"));
  await page.reload();
  await holds(page, "x^2 - 1");
});

test("a file opens whatever its encoding, downloads as UTF-8, and is refused if it is not text", async (t) => {
  const page = await withOwnSheet(t, "x");
  const open = async (name: string, buffer: Buffer) => {
    await press(page, "My sheets");
    await page.locator("[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });
  };
  await open("week 2.txt", Buffer.from("\ufeff# Gröbner\r\nx²", "utf16le"));
  await holds(page, "# Gröbner\nx²");
  await open("scan.pdf", Buffer.from("%PDF-1.7"));
  assert.match(await page.getByRole("alert").innerText(), /scan\.pdf: it is not plain text/);
  await press(page, "My sheets");
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download this sheet")]);
  assert.equal(file.suggestedFilename(), "week 2.txt");
  assert.equal(readFileSync(await file.path(), "utf8"), "# Gröbner\nx²");
});
