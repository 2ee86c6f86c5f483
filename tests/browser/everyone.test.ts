import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import {
  assertAccessible,
  card,
  eventually,
  openSheet,
  PHONE,
  press,
  settled,
  sheetText,
  shows,
  typeSheet,
} from "../support/browser.ts";
import { BUCHBERGER, DIVISION } from "../support/sheets.ts";

const MIXTURE = `## A heading\n# Prose, $x^2$.\n${DIVISION}\n${BUCHBERGER}\nf = (x + 2y + 3)^9\nI = <x^2 - y, y^2>\nmember(x^4, I)\nlt(0)\neuclid(x^4 - 1, x^6 - 1)`;
const DIALOGS = ["Examples", "My sheets", "Export", "Embed", "Share"];

async function eachScreen(page: Page, check: () => Promise<void>): Promise<void> {
  await typeSheet(page, MIXTURE);
  await settled(page);
  for (const line of [4, 6]) await card(page, line).getByRole("slider").fill("3");
  await check();
  await press(page, "Help");
  await page.getByText("2. Division and Gröbner bases").click();
  await check();
  await page.getByRole("searchbox").fill("divide");
  await page.getByRole("button", { name: /^Try/ }).first().waitFor();
  await check();
  await press(page, "Close the help");
  const menu = page.getByRole("button", { name: "Menu" });
  for (const name of DIALOGS) {
    if (name !== "Examples" && (await menu.isVisible())) await menu.click();
    await press(page, name);
    await page.getByRole("dialog").locator(".dialog-body p").first().waitFor({ state: "attached" });
    await check();
    await page.keyboard.press("Escape");
  }
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds no violation in the ${colorScheme} theme`, async (t) => {
    const page = await openSheet(t, "", { colorScheme });
    assert.equal(await page.locator("html").getAttribute("data-theme"), colorScheme);
    await eachScreen(page, () => assertAccessible(page));
  });
}

test("at 360 px nothing overflows, a long polynomial wraps, and buttons suit a thumb", async (t) => {
  const page = await openSheet(t, "", PHONE);
  await eachScreen(page, async () => {
    const wide = await page
      .locator("html, dialog, .card")
      .evaluateAll((all) => all.filter((one) => one.scrollWidth > Math.min(360, one.clientWidth + 1)).length);
    assert.equal(wide, 0);
    const heights = await page
      .getByRole("button")
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().height));
    assert.ok(Math.min(...heights) >= 40, `a button is ${Math.min(...heights)} px high`);
  });
  assert.equal(await card(page, 7).locator("staircase-scroller[tabindex]").count(), 0);
});

test("a phone has a row of keys for powers, brackets and the variables, under the result of the line", async (t) => {
  const page = await openSheet(t, "ring QQ[u,v]\n", PHONE);
  await page.getByRole("button", { name: "Edit the sheet" }).tap();
  await page.keyboard.press("Control+End");
  for (const key of "<u^") await page.locator(".keys").getByRole("button", { name: key, exact: true }).tap();
  assert.equal(await sheetText(page), "ring QQ[u,v]\n<u^>");
  await page.keyboard.type("2 + uu>");
  await shows(page.locator(".peek"), "2u^{2}");
});

test("the keyboard alone gets through the editor to a stepper, whose steps are announced", async (t) => {
  const page = await openSheet(t, DIVISION);
  await page.getByRole("textbox", { name: "Sheet" }).waitFor();
  const next = page.getByRole("button", { name: "Next step" });
  await eventually(async () => {
    await page.keyboard.press("Tab");
    assert.ok(await next.evaluate((button) => button.matches(":focus")));
  });
  await page.keyboard.press("End");
  assert.match(await page.locator(".sentence[aria-live=polite]").innerText(), /Nothing is left to divide/);
  assert.equal(await sheetText(page), DIVISION);
});
