import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { type TestContext, test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  assertAccessible,
  card,
  copiedBy,
  eventually,
  formulas,
  hostFiles,
  newPage,
  openSheet,
  press,
  settled,
  sheetText,
  shows,
  site,
  typeSheet,
} from "../support/browser.ts";
import { RUNAWAY, SITE, scratchFolder } from "../support/product.ts";
import { DIVISION } from "../support/sheets.ts";

const WIDGET = `<script src="${site}widget.js"></script>`;
const SQUARE = "x^{2}+2x+1";
const sheet = (source: string, attributes = "") => `<script type="text/staircase" ${attributes}>${source}</script>`;

async function notes(t: TestContext, body: string, files: Record<string, string | Uint8Array> = {}) {
  const page = await newPage(t, { viewport: { width: 800, height: 2400 } });
  await page.goto(await hostFiles({ "index.html": `<!doctype html><meta charset="utf-8">${WIDGET}${body}`, ...files }));
  return { page, sheets: page.locator("staircase-sheet") };
}

test("a sheet comes from a script, a child script or a file, on another origin", async (t) => {
  const { sheets } = await notes(
    t,
    `${sheet("(x + 1)^2")}<p>Text</p>
     <staircase-sheet>${sheet("\n    I = <x, y>\n\n    I^2\n  ")}</staircase-sheet>
     <staircase-sheet src="sheet.txt"></staircase-sheet><staircase-sheet src="missing.txt"></staircase-sheet>`,
    { "sheet.txt": Buffer.from("\ufeff(y − 1)²", "utf16le") },
  );
  await shows(sheets.nth(0), SQUARE);
  await settled(sheets.nth(1));
  assert.equal(await sheetText(sheets.nth(1)), "I = <x, y>\n\nI^2");
  await shows(sheets.nth(2), "y^{2}-2y+1");
  assert.match(await sheets.nth(3).getByRole("alert").innerText(), /missing\.txt.*404/);
});

test("attributes make it read-only, hide the text, set the step, and start practice", async (t) => {
  const { sheets } = await notes(
    t,
    ["readonly step=3", "results-only step=last", "practice"].map((given) => sheet(DIVISION, given)).join(""),
  );
  assert.equal(await sheets.nth(0).locator(".step-count").innerText(), "3 of 6");
  await sheets.nth(0).getByRole("textbox").pressSequentially("z");
  assert.equal(await sheetText(sheets.nth(0)), DIVISION);
  assert.equal(await sheets.nth(1).locator(".step-count").innerText(), "6 of 6");
  assert.equal(await sheets.nth(1).getByRole("textbox").count(), 0);
  await sheets.nth(2).getByLabel("Your answer").waitFor();
});

test("a read-only sheet's slider moves its results, until Reset", async (t) => {
  const { sheets } = await notes(t, sheet("a = slider(1, 3, step = 1)\n(x + a)^2", "readonly"));
  await shows(sheets, SQUARE);
  await sheets.getByRole("slider").press("End");
  await shows(sheets, "x^{2}+6x+9");
  await press(sheets, "Reset");
  await shows(sheets, SQUARE);
});

test("a sheet uses the definitions of an earlier one, and takes them along to the playground", async (t) => {
  const { page, sheets } = await notes(
    t,
    sheet("f = x + 1", "id=first") + sheet("f = y") + sheet("f^2", "continues=first"),
  );
  await shows(sheets.nth(2), SQUARE);
  await typeSheet(sheets.nth(0), "f = x + 3");
  await shows(sheets.nth(2), "x^{2}+6x+9");
  const [playground] = await Promise.all([
    page.context().waitForEvent("page"),
    sheets.nth(2).getByRole("link", { name: "Open in Staircase" }).click(),
  ]);
  assert.equal(await sheetText(playground), "f = x + 3\nf^2");
});

test("it has a source property, a change event, and Reset", async (t) => {
  const listen = "<script>heard = []; addEventListener('change', (event) => heard.push(event.target.source))</script>";
  const { page, sheets } = await notes(t, `${listen}<staircase-sheet></staircase-sheet>`);
  await sheets.evaluate((element) => Object.assign(element, { source: "(x + 1)^2" }));
  await shows(sheets, SQUARE);
  await typeSheet(sheets, "y");
  await press(sheets, "Reset");
  await shows(sheets, SQUARE);
  assert.deepEqual(await page.evaluate("heard"), ["y", "(x + 1)^2"]);
});

test("it follows the host's dark mode, and no style crosses either way", async (t) => {
  const style =
    "<style>* { letter-spacing: 9px; font-style: italic } h2 { display: none } .night { color: oklch(0.9 0 0) }</style>";
  const { page, sheets } = await notes(t, `${style}<p class="card">Host</p>${sheet("x")}${sheet("y", "theme=light")}`);
  const look = (index: number) =>
    card(sheets.nth(index), 1).evaluate((element) => {
      const { backgroundColor, letterSpacing, fontStyle } = getComputedStyle(element);
      return `${backgroundColor} ${letterSpacing} ${fontStyle}`;
    });
  assert.equal(await look(0), "rgb(255, 255, 255) normal normal");
  await page.evaluate(() => document.body.classList.add("night"));
  await eventually(async () => assert.equal(await look(0), "rgb(30, 31, 35) normal normal"));
  assert.equal(await look(1), "rgb(255, 255, 255) normal normal");
  assert.equal(await page.locator("p.card").evaluate((element) => getComputedStyle(element).borderTopWidth), "0px");
});

test("on paper it has its text and results and no controls", async (t) => {
  const { page, sheets } = await notes(t, sheet(DIVISION, "step=last"));
  await settled(sheets);
  await page.emulateMedia({ media: "print" });
  assert.equal(await sheets.locator(".plain-source").innerText(), DIVISION);
  assert.ok(await sheets.locator(".conclusion").isVisible());
  assert.equal(await sheets.getByRole("button").count(), 0);
});

const FAR_DOWN = '<div style="height: 9000px"></div>';

test("the keys for printing wait for the sheets that nobody has scrolled to", async (t) => {
  const record = `<script>print = () => {
    const { shadowRoot } = document.querySelector("staircase-sheet").shadowRoot.querySelector("staircase-playground");
    document.title = shadowRoot.querySelector("staircase-plot").shadowRoot.querySelectorAll("path.curve").length + " curves";
  }</script>`;
  const { page } = await notes(t, record + FAR_DOWN + sheet("solve(x^2 + y^2 - 4, xy - 1)"));
  await page.keyboard.press("Control+p");
  await eventually(async () => assert.equal(await page.title(), "2 curves"));
});

test("an eager sheet starts out of view, and another says on paper that it has not", async (t) => {
  const { page, sheets } = await notes(t, FAR_DOWN + sheet("(x + 1)^2", "eager") + sheet("y"));
  await shows(sheets.nth(0), SQUARE);
  await page.emulateMedia({ media: "print" });
  const text = sheets.nth(1).locator("pre");
  assert.match(await text.evaluate((element) => getComputedStyle(element, "::after").content), /Print again/);
});

test("thirty sheets start as they come into view, with one download and one worker", async (t) => {
  const page = await newPage(t);
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const body = Array.from({ length: 30 }, (_, i) => `<div style="height: 1500px"></div>${sheet(`(x + ${i + 1})^2`)}`);
  const origin = await hostFiles({ "index.html": WIDGET + body.join("") });
  await page.goto(origin);
  assert.deepEqual(requests, [origin, `${site}widget.js`]);
  for (let i = 0; i < 30; i++) {
    const widget = page.locator("staircase-sheet").nth(i);
    await widget.evaluate((element) => element.scrollIntoView());
    await shows(widget, `+${(i + 1) ** 2}`);
  }
  assert.equal(requests.filter((url) => /staircase-\w+\.wasm$/.test(url)).length, 1);
  assert.equal(page.workers().length, 1);
  assert.deepEqual(
    requests.filter((url) => ![origin, site, "blob:"].some((start) => url.startsWith(start))),
    [],
  );
});

test("a runaway sheet does not hold up the others", async (t) => {
  const { sheets } = await notes(t, sheet(RUNAWAY) + sheet("(x + 1)^2"));
  await shows(sheets.nth(1), SQUARE);
  await press(sheets.nth(0), "Stop");
});

test("it works in a sandboxed frame, under the policy that the docs give", async (t) => {
  const origin = new URL(site).origin;
  const policy = `default-src 'none'; script-src ${origin} 'wasm-unsafe-eval'; connect-src ${origin}; font-src ${origin}; worker-src blob:; img-src data: blob:`;
  const inner = `<meta http-equiv="Content-Security-Policy" content="${policy}">${WIDGET}${sheet("x")}`;
  const { page } = await notes(t, '<iframe sandbox="allow-scripts" src="inner.html" width=700 height=600></iframe>', {
    "inner.html": inner,
  });
  const widget = page.frameLocator("iframe").locator("staircase-sheet");
  await typeSheet(widget, "(x + 1)^2");
  await shows(widget, SQUARE);
});

test("the single-file build works from a disk", async (t) => {
  const folder = scratchFolder();
  copyFileSync(path.join(SITE, "widget-standalone.js"), path.join(folder, "widget-standalone.js"));
  writeFileSync(path.join(folder, "notes.html"), `<script src="widget-standalone.js"></script>${sheet("(x + 1)^2")}`);
  const page = await newPage(t);
  await page.goto(pathToFileURL(path.join(folder, "notes.html")).href);
  await shows(page.locator("staircase-sheet"), SQUARE);
  await page.getByRole("textbox", { name: "Sheet" }).waitFor();
  assert.equal(await page.getByRole("option").first().textContent(), "ℚ");
});

test("both snippets of the Embed button work, and the frame posts its height", async (t) => {
  const author = await openSheet(t, DIVISION);
  await press(author, "Embed");
  await author.getByLabel("Start at the last step").check();
  await shows(author.frameLocator("iframe").locator(".conclusion"), "x+y+1");
  const dialog = author.getByRole("dialog");
  const [widget, frame] = [await copiedBy(dialog, "Copy widget code"), await copiedBy(dialog, "Copy frame code")];
  const listen = "<script>addEventListener('message', ({ data }) => { window.posted = data })</script>";
  const { page, sheets } = await notes(
    t,
    listen + widget + frame.replace("<iframe", '<iframe sandbox="allow-scripts"'),
  );
  const framed = page.frameLocator("iframe").locator("staircase-sheet");
  await shows(sheets.locator(".conclusion"), "x+y+1");
  await shows(framed.locator(".conclusion"), "x+y+1");
  await eventually(async () => {
    const { subject, height } = await page.evaluate<{ subject: string; height: number }>("posted");
    assert.equal(subject, "lti.frameResize");
    await page.locator("iframe").evaluate((frame, wanted) => frame.setAttribute("height", `${wanted}`), height);
    const area = await framed.locator(".scroll-area").boundingBox();
    const content = await framed.locator("staircase-playground").boundingBox();
    assert.ok(area && content && area.height >= content.height && area.height <= content.height + 1);
  });
});

test("the sample notes run, and say what the sheets show", async (t) => {
  const page = await newPage(t, { viewport: { width: 900, height: 5000 } });
  await page.goto(`${site}notes.html`);
  const sheets = await page.locator("staircase-sheet").all();
  for (const widget of sheets) await settled(widget);
  assert.equal(sheets.length, 5);
  assert.equal(await page.locator(".card.failed").count(), 0);
  assert.equal(await formulas(sheets[0].locator(".preview")), "r=x-y");
  await assertAccessible(page);
});
