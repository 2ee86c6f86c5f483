import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { copiedBy, hostFiles, newPage, openSheet, press, settled, sheetText, typeSheet } from "../support/browser.ts";
import { HOSTILE } from "../support/sheets.ts";

const SOURCE = [...HOSTILE.map((text) => `# ${text}`), "x + 1", ...HOSTILE].join("\n");

async function assertInert(page: Page): Promise<void> {
  assert.equal(await page.evaluate("window.hacked"), undefined);
  assert.equal(
    await page.locator(".results :is(img, script, a), dialog li :is(img, script, a), [href^=javascript]").count(),
    0,
  );
}

test("markup in comments, statements and names stays text, even without the policy", async (t) => {
  const page = await openSheet(t, "", { bypassCSP: true });
  await typeSheet(page, SOURCE);
  await settled(page);
  assert.ok((await page.locator(".prose").first().textContent())?.includes(HOSTILE[0]));
  await press(page, "My sheets");
  await page.getByRole("button", { name: /^Rename/ }).click();
  await page.keyboard.type(`${HOSTILE[0]}\n`);
  assert.equal(await page.title(), `${HOSTILE[0]} · Staircase`);
  await assertInert(page);
});

test("markup stays text in both embedding snippets", async (t) => {
  const author = await openSheet(t, SOURCE);
  await press(author, "Embed");
  const dialog = author.getByRole("dialog");
  const snippets = [await copiedBy(dialog, "Copy widget code"), await copiedBy(dialog, "Copy frame code")];
  const page = await newPage(t, { viewport: { width: 900, height: 2400 } });
  await page.goto(await hostFiles({ "index.html": `<!doctype html><meta charset="utf-8"><body>${snippets.join("")}` }));
  await settled(page);
  assert.equal(await sheetText(page), SOURCE);
  assert.equal(await sheetText(page.frameLocator("iframe").locator("body")), SOURCE);
  await assertInert(page);
});

test("the site's policy allows nothing inline", async (t) => {
  const page = await openSheet(t, "x");
  const policy = (await page.locator("meta[http-equiv]").getAttribute("content")) ?? "";
  assert.match(policy, /^default-src 'none'/);
  assert.doesNotMatch(policy, /'unsafe-|\*|https?:/);
});
