import assert from "node:assert/strict";
import { after, type TestContext } from "node:test";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core";
import { onPath } from "./product.ts";
import { site } from "./servers.ts";
import { eventually } from "./waiting.ts";

export { host, hostFiles, site } from "./servers.ts";
export { eventually };

export const PHONE: BrowserContextOptions = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const browser: Browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? onPath("chromium"),
  args: ["--disable-quic", "--enable-unsafe-swiftshader"],
});
after(() => browser.close());

/**
 * A page in a new profile. An uncaught error or a breach of the content security policy fails the test, if `counts`
 * says that it is ours.
 */
export async function newPage(
  t: TestContext,
  options: BrowserContextOptions = {},
  counts = (_fault: string) => true,
): Promise<Page> {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 900 },
    serviceWorkers: "block",
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  context.setDefaultTimeout(30_000);
  const faults: string[] = [];
  context.on("weberror", (fault) => faults.push(String(fault.error().stack)));
  context.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults.filter(counts), []);
  });
  return context.newPage();
}

/** The playground showing a sheet, once all of it is evaluated. */
export async function openSheet(t: TestContext, source: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await newPage(t, options);
  await page.goto(`${site}#sheet=${encodeURIComponent(source)}`);
  await settled(page);
  return page;
}

/** Waits until the results are those of the text. */
export async function settled(scope: Page | Locator): Promise<void> {
  await scope.locator('.results[data-state="settled"]').first().waitFor({ state: "attached" });
}

/** The card of the statement that starts on a line. */
export function card(scope: Page | Locator, line: number): Locator {
  return scope.locator(`.card[data-line="${line}"]`);
}

/** The text of the sheet. */
export function sheetText(scope: Page | Locator): Promise<string> {
  return scope.locator("staircase-playground").evaluate((element) => Reflect.get(element, "source"));
}

/** Replaces the sheet through the editor. */
export async function typeSheet(scope: Page | Locator, source: string): Promise<void> {
  await scope.getByRole("textbox", { name: "Sheet", exact: true }).fill(source);
}

/** The formulas in a part of the page, as LaTeX without spacing, joined by `|`. */
export async function formulas(scope: Locator): Promise<string> {
  const sources = await scope.locator("annotation").allTextContents();
  return sources.join("|").replace(/\\allowbreak|\\[ ,;]|\{\}|\s/g, "");
}

export function press(scope: Page | Locator, name: string): Promise<void> {
  return scope.getByRole("button", { name, exact: true }).click();
}

/** Waits until a formula in a part of the page has this LaTeX in it. */
export function shows(scope: Locator, latex: string): Promise<void> {
  return eventually(async () => {
    const shown = await formulas(scope);
    assert.ok(shown.includes(latex), `${latex} is not in ${shown}`);
  });
}

/** What a button puts on the clipboard. */
export async function copiedBy(scope: Locator, name: string): Promise<string> {
  await scope.page().evaluate(() => navigator.clipboard.writeText(""));
  await press(scope, name);
  let text = "";
  await eventually(async () => {
    text = await scope.page().evaluate(() => navigator.clipboard.readText());
    assert.ok(text);
  });
  return text;
}

export async function assertAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`)),
    [],
  );
}
