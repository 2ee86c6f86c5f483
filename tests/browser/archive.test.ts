// A browser may delete the saved sheets, so the page asks it not to, and offers them all as one file.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { type TestContext, test } from "node:test";
import type { Page } from "playwright-core";
import { assertAccessible, card, eventually, newPage, press, settled, site, typeSheet } from "../support/browser.ts";

const SAMPLE = readFileSync(new URL("../formats/archive-1.json", import.meta.url), "utf8");

async function visit(t: TestContext, script = ""): Promise<Page> {
  const page = await newPage(t);
  await page.addInitScript(script);
  await page.goto(site);
  await settled(page);
  return page;
}

async function openFile(page: Page, buffer: Buffer, notice: RegExp): Promise<void> {
  await press(page, "My sheets");
  await page.locator("[type=file]").setInputFiles({ name: "all.json", mimeType: "application/json", buffer });
  await eventually(async () => assert.match(await page.getByRole("alert").innerText(), notice));
}

test("the sample of version 1 is imported once, with its steps, and Download all writes it again", async (t) => {
  const page = await visit(t);
  await openFile(page, Buffer.from(SAMPLE), /Added 2 sheets/);
  const savedByWindows = Buffer.from(`\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`, "utf16le");
  await openFile(page, savedByWindows, /Added 0 sheets.*had 2 sheets/);
  await press(page, "My sheets");
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download all")]);
  assert.equal(readFileSync(await file.path(), "utf8"), SAMPLE);
  await page.locator(".open-sheet", { hasText: "Homework 3" }).click();
  await eventually(async () => assert.equal(await card(page, 2).locator(".step-count").innerText(), "2 of 6"));
});

test("an import keeps the visitor's sheets, and a bad file adds nothing", async (t) => {
  const page = await visit(t);
  await typeSheet(page, "# Homework 3\nx");
  await openFile(page, Buffer.from(SAMPLE.slice(0, -40)), /all\.json: it is cut short/);
  await openFile(page, Buffer.from(SAMPLE.replace('"version": 1', '"version": 2')), /newer version/);
  await openFile(page, Buffer.from(SAMPLE.replace('"source": "#', '"text": "#')), /sheet 2 in it has no text/);
  await openFile(page, Buffer.from(SAMPLE), /Added 2 sheets/);
  await press(page, "My sheets");
  await page.getByRole("dialog").waitFor();
  const names = await page.locator(".open-sheet strong").allTextContents();
  assert.deepEqual(names.sort(), ["Gröbner", "Homework 3", "Homework 3"]);
});

for (const isGranted of [true, false]) {
  test(`the first edit asks for lasting storage, and My sheets ${isGranted ? "is calm" : "warns"}`, async (t) => {
    const page = await visit(
      t,
      `window.requests = 0;
       navigator.storage.persist = async () => ++requests > 0 && ${isGranted};
       navigator.storage.persisted = async () => requests > 0 && ${isGranted};`,
    );
    assert.equal(await page.evaluate("requests"), 0);
    await typeSheet(page, "x");
    await typeSheet(page, "x + 1");
    assert.equal(await page.evaluate("requests"), 1);
    await press(page, "My sheets");
    await page.getByRole("dialog").waitFor();
    await assertAccessible(page);
    assert.equal(await page.getByText("has not promised to keep").count(), isGranted ? 0 : 1);
  });
}
