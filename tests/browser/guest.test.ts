// A sheet as a guest: in a frame of fixed height, on a slide, and on a phone. tests/hosts has the real tools.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { type TestContext, test } from "node:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import {
  eventually,
  hostFiles,
  newPage,
  PHONE,
  press,
  settled,
  sheetText,
  shows,
  site,
  typeSheet,
} from "../support/browser.ts";
import { SITE } from "../support/product.ts";
import { BUCHBERGER, DIVISION } from "../support/sheets.ts";

const WIDGET = `<script src="${site}widget.js"></script>`;

async function openHost(t: TestContext, body: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await newPage(t, options);
  const head = '<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">';
  await page.goto(await hostFiles({ "index.html": head + body }));
  return page;
}

function frame(source: string, height: number): string {
  return `<iframe src="${site}embed.html#sheet=${encodeURIComponent(source)}" width="100%" height="${height}"></iframe>`;
}

/** A slide with the markup of reveal.js, half as large again as it is laid out. */
function slide(source: string): string {
  return `${WIDGET}<script>heard = []; addEventListener("keydown", ({ key }) => heard.push(key))</script>
    <div class="reveal"><div class="slides" style="width: 800px; height: 560px; transform: scale(1.5); transform-origin: 0 0">
      <section class="present"><h2>Title</h2><script type="text/staircase">${source}</script><p id="last">Last</p></section>
    </div></div>`;
}

test("in a short frame the sheet scrolls inside its border, and says that there is more", async (t) => {
  const page = await openHost(t, frame(BUCHBERGER, 300), PHONE);
  const sheet = page.frameLocator("iframe").locator("staircase-sheet");
  await settled(sheet);
  const more = sheet.getByRole("button", { name: "More below" });
  await more.click();
  const area = sheet.locator(".scroll-area");
  await eventually(async () => assert.ok(await area.evaluate((element) => element.scrollTop > 100)));
  assert.equal(await sheet.evaluate(() => document.documentElement.scrollHeight), 300);
  await eventually(async () => {
    await area.evaluate((element) => element.scrollTo(0, element.scrollHeight));
    assert.equal(await more.count(), 0);
  });
});

test("a frame that follows the posted height grows and shrinks with the sheet", async (t) => {
  const docs = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
  const [follow] = docs.match(/addEventListener\("message"[^`]*/) ?? [];
  const page = await openHost(t, `<script>${follow}</script>${frame(BUCHBERGER, 100)}`);
  const sheet = page.frameLocator("iframe").locator("staircase-sheet");
  const height = async () => Number(await page.locator("iframe").getAttribute("height"));
  await settled(sheet);
  await eventually(async () => assert.ok((await height()) > 400 && !(await sheet.locator(".scrolls").count())));
  await typeSheet(sheet, "");
  await eventually(async () => assert.ok((await height()) < 300));
});

test("on a scaled slide a plot follows the pointer", async (t) => {
  const page = await openHost(t, slide("plot(x^2 + y^2 - 1, x = -2..2, y = -1..1)"));
  await page.locator("path.curve").first().waitFor({ state: "attached" });
  const picture = page.locator(".figure svg").first();
  await picture.hover();
  const box = await picture.boundingBox();
  assert.ok(box);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width * 0.75, box.y + box.height / 2, { steps: 4 });
  await page.mouse.up();
  await eventually(async () => assert.match(await sheetText(page), /x = -(3|3\.0[0-2]\d*|2\.9[89]\d*)\.\./));
});

test("a sheet fits its slide, and passes on the keys that it does not use", async (t) => {
  const page = await openHost(t, slide(BUCHBERGER));
  await press(page, "Next step");
  for (const key of ["ArrowRight", " ", "PageDown", "n"]) await page.keyboard.press(key);
  await page.getByRole("textbox", { name: "Sheet" }).click();
  for (const key of ["ArrowLeft", "PageUp"]) await page.keyboard.press(key);
  assert.deepEqual(await page.evaluate("heard"), ["PageDown", "n", "PageUp"]);
  await page.locator(".scroll-area.scrolls").waitFor();
  const overhang =
    'last.getBoundingClientRect().bottom - document.querySelector(".slides").getBoundingClientRect().bottom';
  await eventually(async () => assert.ok((await page.evaluate<number>(overhang)) <= 0));
});

test("the name of the language, as nbconvert repeats it, is no line of the sheet", async (t) => {
  const block = (text: string) => `<pre><code class="language-staircase">${text}</code></pre>`;
  const page = await openHost(t, WIDGET + block("staircase\nx + 1\n") + block("staircase(x^2, y^2)\n"));
  const sources = await page
    .locator("staircase-sheet")
    .evaluateAll((all) => all.map((one) => Reflect.get(one, "source")));
  assert.deepEqual(sources, ["x + 1", "staircase(x^2, y^2)"]);
});

test("anywidget.js keeps a sheet and its model in step, until it is taken away", async (t) => {
  const page = await openHost(
    t,
    `<main></main><script type="module">
      import widget from "${site}anywidget.js";
      const traits = new Map([["source", "(x + 1)^2"]]);
      const events = new EventTarget();
      window.saved = [];
      window.model = {
        get: (name) => traits.get(name),
        set: (name, value) => traits.set(name, value) && events.dispatchEvent(new Event("change:" + name)),
        save_changes: () => saved.push(traits.get("source")),
        on: (event, listener) => events.addEventListener(event, listener),
        off: (event, listener) => events.removeEventListener(event, listener),
      };
      window.remove = widget.render({ model, el: document.querySelector("main") });
    </script>`,
  );
  const sheet = page.locator("staircase-sheet");
  await shows(sheet, "x^{2}+2x+1");
  await typeSheet(sheet, "y");
  await page.evaluate('model.set("source", "(z + 1)^2"); model.set("results_only", true)');
  await shows(sheet, "z^{2}+2z+1");
  assert.equal(await sheet.getByRole("textbox").count(), 0);
  assert.deepEqual(await page.evaluate("saved"), ["y"]);
  await page.evaluate("remove()");
  assert.equal(await sheet.count(), 0);
});

test("the built styles stop an iPhone from enlarging text", () => {
  const read = (file: string) => readFileSync(path.join(SITE, file), "utf8");
  const [pageStyles] = read("index.html").match(/assets\/page-\w+\.css/) ?? [""];
  const { script } = JSON.parse(read("release.json"));
  for (const file of [pageStyles, script, "widget.js", "embed.js", "notes.css"]) {
    assert.ok(/-webkit-text-size-adjust: ?100%/.test(read(file)), file);
  }
});

test("no field on a phone has text so small that an iPhone would zoom in on it", async (t) => {
  const page = await newPage(t, PHONE);
  await page.goto(`${site}#sheet=${encodeURIComponent(DIVISION)}&practice`);
  await page.getByLabel("Your answer").waitFor();
  await page.getByRole("textbox", { name: "Sheet" }).waitFor();
  const assertLargeFields = async () => {
    const fields = page.locator(
      "textarea, select, [contenteditable], input:not([type=range], [type=checkbox], [type=file])",
    );
    const isSmall = (field: Element) => Number.parseFloat(getComputedStyle(field).fontSize) < 16;
    for (const field of await fields.all()) {
      assert.equal(await field.evaluate(isSmall), false, await field.evaluate((element) => element.outerHTML));
    }
  };
  await assertLargeFields();
  for (const name of ["Examples", "Export", "Embed", "Share"]) {
    // On a phone some of these are inside a menu.
    await page.locator("nav button", { hasText: name }).dispatchEvent("click");
    await page.locator("dialog :is(textarea, [type=search])").first().waitFor();
    await assertLargeFields();
    await page.keyboard.press("Escape");
    await page.locator("dialog").waitFor({ state: "detached" });
  }
});

test("the attribute `present` covers the page, and after Escape the Present button does so again", async (t) => {
  const page = await openHost(t, slide(DIVISION).replace('type="text/staircase"', 'type="text/staircase" present'));
  const presentation = page.getByRole("dialog", { name: "Presentation" });
  await settled(page);
  assert.deepEqual(await presentation.boundingBox(), { x: 0, y: 0, ...page.viewportSize() });
  await page.keyboard.press("PageDown");
  await eventually(async () => assert.equal(await page.locator(".step-count").first().innerText(), "1 of 6"));
  assert.deepEqual(await page.evaluate("heard"), []);
  await page.keyboard.press("Escape");
  await presentation.waitFor({ state: "detached" });
  await press(page, "Present");
  await presentation.waitFor();
});
