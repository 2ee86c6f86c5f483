// reveal.js scales a slide of a fixed size to the window, and listens for keys on the whole page.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import path from "node:path";
import { type TestContext, test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { eventually, press, settled, sheetText, shows, typeSheet } from "../support/browser.ts";
import { folderWith, host, site } from "../support/servers.ts";
import { BUCHBERGER } from "../support/sheets.ts";
import { fenced, openHost, quarto, TOOLS, WIDGET } from "./tools.ts";

const PLOT = "plot(x^2 + y^2 - 1, x = -2..2, y = -1..1)";
const FRAME = `<iframe src="${site}embed.html#sheet=${encodeURIComponent(BUCHBERGER)}" width="900" height="500"></iframe>`;
const HALL = { viewport: { width: 1920, height: 1080 } };

function revealDeck(): string {
  const folder = folderWith({
    "index.html": `<!doctype html><meta charset="utf-8">${WIDGET}
      <link rel="stylesheet" href="reveal/reveal.css"><link rel="stylesheet" href="reveal/theme/white.css">
      <div class="reveal"><div class="slides">
        <section><h2>A plot</h2><script type="text/staircase" results-only>${PLOT}</script></section>
        <section data-markdown><textarea data-template>## A long run\n\n${fenced("staircase", BUCHBERGER)}\nThe last line.</textarea></section>
        <section><h2>A frame</h2>${FRAME}</section>
        <section><h2>The end</h2></section>
      </div></div>
      <script src="reveal/reveal.js"></script>
      <script src="reveal/plugin/markdown.js"></script><script src="reveal/plugin/highlight.js"></script>
      <script>Reveal.initialize({ transition: "none", plugins: [RevealMarkdown, RevealHighlight] })</script>`,
  });
  cpSync(path.join(TOOLS, "node/node_modules/reveal.js/dist"), path.join(folder, "reveal"), { recursive: true });
  return folder;
}

function quartoDeck(): string {
  const slides = [
    `---\nformat: revealjs\ninclude-in-header:\n  text: ${WIDGET}\n---`,
    `## A plot\n\n${fenced("{.staircase .results-only}", PLOT)}`,
    `## A long run\n\n${fenced("staircase", BUCHBERGER)}\nThe last line.`,
    `## A frame\n\n${FRAME}`,
    "## The end",
  ];
  const folder = folderWith({ "index.qmd": slides.join("\n\n") });
  quarto(folder, "render", "index.qmd");
  return folder;
}

function isOnSlide(page: Page, index: number): Promise<void> {
  return eventually(async () => assert.equal(await page.evaluate("Reveal.getIndices().h"), index));
}

async function boxOf(part: Locator): Promise<{ x: number; y: number; width: number; height: number }> {
  const box = await part.boundingBox();
  assert.ok(box);
  return box;
}

for (const [name, buildDeck] of Object.entries({ "reveal.js": revealDeck, "Quarto's slides": quartoDeck })) {
  const address = host(buildDeck());
  const openSlide = async (t: TestContext, index: number) => {
    const page = await openHost(t, await address, HALL);
    await page.waitForFunction("window.Reveal?.isReady()");
    await page.evaluate(`Reveal.slide(${index})`);
    return { page, sheet: page.locator("section.present staircase-sheet") };
  };

  test(`${name}: a plot follows the pointer on a scaled slide`, async (t) => {
    const { page, sheet } = await openSlide(t, 0);
    assert.ok((await page.evaluate<number>("Reveal.getScale()")) > 1.3);
    await sheet.locator("path.curve").first().waitFor({ state: "attached" });
    const picture = sheet.locator(".figure svg").first();
    await picture.hover();
    const { x, y, width, height } = await boxOf(picture);
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.75, y + height / 2, { steps: 4 });
    await page.mouse.up();
    // A quarter of the picture is one unit.
    await eventually(async () => {
      const [, left] = (await sheetText(sheet)).match(/x = (\S+?)\.\./) ?? [];
      assert.ok(Math.abs(Number(left) + 3) < 0.03, `the window starts at ${left}`);
    });
  });

  test(`${name}: a long run stays on its slide, above the text that follows`, async (t) => {
    const { page, sheet } = await openSlide(t, 1);
    await press(sheet, "Last step");
    await sheet.locator(".scroll-area.scrolls").waitFor();
    await eventually(async () => {
      const stage = await boxOf(page.locator(".slides"));
      const heading = await boxOf(page.getByRole("heading", { name: "A long run" }));
      const last = await boxOf(page.locator("section.present p", { hasText: "The last line." }));
      assert.ok(heading.y >= stage.y - 1 && last.y + last.height <= stage.y + stage.height + 1);
      assert.ok((await boxOf(sheet)).height > stage.height / 2);
    });
  });

  test(`${name}: the page keys reach the deck, and a sheet keeps the keys that it uses`, async (t) => {
    const { page, sheet } = await openSlide(t, 1);
    await settled(sheet);
    await press(sheet, "Next step");
    await page.keyboard.press("ArrowRight");
    await eventually(async () => assert.equal(await sheet.locator(".step-count").innerText(), "2 of 12"));
    await page.keyboard.press("PageUp");
    await isOnSlide(page, 0);
    await page.keyboard.press("ArrowRight");
    await isOnSlide(page, 1);
    await typeSheet(sheet, "");
    await page.keyboard.type("(n + p)^2 + b");
    await shows(sheet, "2np");
    await page.keyboard.press("Escape");
    await isOnSlide(page, 1);
    await page.keyboard.press("PageDown");
    await isOnSlide(page, 2);
    await page.frameLocator("section.present iframe").getByRole("button", { name: "Next step" }).click();
    await page.keyboard.press("PageDown");
    await isOnSlide(page, 3);
  });
}
