import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import type { Locator, Page } from "playwright-core";
import {
  assertAccessible,
  card,
  eventually,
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

const MACAULAY2 = "R = QQ[x,y] -- two variables\nI = ideal(x^2 - y, x*y - 1)\ndim I";
const SAGE = "R.<x,y> = QQ[]\nF = [x + y^2, y]\nF[0]";

const editorOf = (scope: Page | Locator) => scope.getByRole("textbox", { name: "Sheet", exact: true });

function coloured(page: Page, kind: string, words: string[]): Promise<void> {
  return eventually(async () => assert.deepEqual(await page.locator(`.token-${kind}`).allTextContents(), words));
}

function hasText(scope: Page | Locator, text: string): Promise<void> {
  return eventually(async () => assert.equal(await sheetText(scope), text));
}

/** Widgets on a page of notes, each with its attributes and its text. */
async function widgets(t: TestContext, ...sheets: [string, string][]): Promise<Locator> {
  const elements = sheets.map(
    ([attributes, text]) => `<script type="text/staircase" eager ${attributes}>${text}</script>`,
  );
  const page = await newPage(t);
  await page.goto(await hostFiles({ "index.html": `<script src="${site}widget.js"></script>${elements.join("")}` }));
  return page.locator("staircase-sheet");
}

test("the editor colours what the engine has read, in the sheet's dialect", async (t) => {
  const page = await openSheet(t, MACAULAY2);
  await coloured(page, "comment", ["-- two variables"]);
  await coloured(page, "setting", ["QQ"]);
  await coloured(page, "number", ["2", "1"]);
  await typeSheet(page, "ring QQ[x,y] lex\nlt(x --y) # a note");
  await coloured(page, "comment", ["# a note"]);
  await coloured(page, "keyword", ["ring"]);
  await coloured(page, "operation", ["lt"]);
  await coloured(page, "setting", ["QQ", "lex"]);
});

test("colours follow the text until the engine has read it again", async (t) => {
  const page = await openSheet(t, "lt(x) # note");
  await coloured(page, "comment", ["# note"]);
  // With the clock stopped, the pause in typing never ends.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 1000);
  await editorOf(page).press("Control+End");
  await page.keyboard.type("s\n7");
  await editorOf(page).press("Control+Home");
  await page.keyboard.type("y + ");
  await coloured(page, "comment", ["# notes"]);
  await coloured(page, "operation", ["lt"]);
  await coloured(page, "number", []);
  await page.clock.resume();
  await coloured(page, "number", ["7"]);
});

test("the open call is explained, and a comment gets neither that nor completion", async (t) => {
  const page = await openSheet(t, "");
  await editorOf(page).pressSequentially("groebner(lt(x), ");
  await page.locator(".call-help", { hasText: /^groebner\(/ }).waitFor();
  await typeSheet(page, "dialect macaulay2\n-- see groebner(");
  await coloured(page, "comment", ["-- see groebner("]);
  assert.equal(await page.locator(".call-help").count(), 0);
  await editorOf(page).pressSequentially("elimin", { delay: 150 });
  await settled(page);
  assert.equal(await page.getByRole("listbox").count(), 0);
  await editorOf(page).pressSequentially("\nelimin");
  await page.getByRole("option", { name: /^eliminate/ }).waitFor();
});

test("the dialect menu shows what was detected, and adds or rewrites the first line", async (t) => {
  const page = await openSheet(t, "F = [x, y]\nF[1]");
  const menu = page.getByLabel("Dialect");
  assert.equal(await menu.inputValue(), "staircase");
  await shows(card(page, 2), "F[1]|x");
  await menu.selectOption("sage");
  await hasText(page, "dialect sage\nF = [x, y]\nF[1]");
  await shows(card(page, 3), "F[1]|y");
  await menu.selectOption("staircase");
  await hasText(page, "dialect staircase\nF = [x, y]\nF[1]");
  await shows(card(page, 3), "F[1]|x");
  await page.getByLabel("Monomial order").selectOption("lex");
  await hasText(page, "dialect staircase\nring QQ[x,y] lex\nF = [x, y]\nF[1]");
  await typeSheet(page, MACAULAY2);
  await eventually(async () => assert.equal(await menu.inputValue(), "macaulay2"));
  await settled(page);
  await assertAccessible(page);
});

test("a ring control keeps the dialect that the ring line showed, and one undo takes it back", async (t) => {
  const page = await openSheet(t, SAGE);
  await shows(card(page, 3), "y^{2}+x");
  await editorOf(page).waitFor();
  await page.getByLabel("Monomial order").selectOption("lex");
  await hasText(page, "dialect sage\nring R = QQ[x,y] lex\nF = [x + y^2, y]\nF[0]");
  await shows(card(page, 4), "F[0]|x+y^{2}");
  await editorOf(page).press("Control+z");
  await hasText(page, SAGE);
});

test("a ring control adds its line below another system's declarations", async (t) => {
  const setup = "from sympy import *\nx, y = symbols('x y')";
  const page = await openSheet(t, `${setup}\nexpand((x + y)**2)`);
  await press(page, "Swap x and y");
  await hasText(page, `dialect sympy\n${setup}\nring QQ[y,x] lex\nexpand((x + y)**2)`);
  await shows(card(page, 5), "y^{2}+2yx+x^{2}");
  assert.equal(await page.locator(".card.failed").count(), 0);
});

test("a widget that continues another has its dialect", async (t) => {
  const sheets = await widgets(t, ["", SAGE], ["continues", "F[1]"], ["continues", "dialect maple\nF[1]"]);
  await shows(sheets.nth(1), "F[1]|y");
  const menu = sheets.nth(1).getByLabel("Dialect");
  assert.equal(await menu.inputValue(), "sage");
  assert.ok(await menu.isDisabled());
  assert.match(await sheets.nth(2).locator(".card.failed").first().innerText(), /first/);
});

test("an error's fix is a button that edits the sheet, even outside the statement", async (t) => {
  const page = await openSheet(t, "ring QQ[x,y] lex\ngroebnr(x - y)\nx + z");
  await card(page, 2)
    .getByRole("button", { name: /groebner/ })
    .click();
  await hasText(page, "ring QQ[x,y] lex\ngroebner(x - y)\nx + z");
  await settled(page);
  assert.equal(await card(page, 3).locator(".fix").count(), 1);
  await card(page, 3).locator(".fix").click();
  await eventually(async () => assert.match(await sheetText(page), /^ring QQ\[x,y, ?z\] lex\n/));
  await shows(card(page, 3), "x+z");
});

test("a fix follows edits elsewhere, and goes once its place is typed in", async (t) => {
  const page = await openSheet(t, "y\ngroebnr(x)\ngroebnr(y)");
  await editorOf(page).waitFor();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 1000);
  await editorOf(page).press("Control+Home");
  await page.keyboard.type("x + ");
  await editorOf(page).press("Control+End");
  await editorOf(page).press("Home");
  await page.keyboard.press("Delete");
  await page.clock.runFor(100);
  await eventually(async () => assert.equal(await card(page, 3).locator(".fix").count(), 0));
  await card(page, 2).locator(".fix").dispatchEvent("click");
  await hasText(page, "x + y\ngroebner(x)\nroebnr(y)");
});

test("a widget offers a fix only in text that its reader may edit", async (t) => {
  const sheets = await widgets(
    t,
    ["", "ring QQ[x,y] lex"],
    ["continues", "groebnr(x)\nx + z"],
    ["readonly", "groebnr(x)"],
  );
  await card(sheets.nth(1), 3).locator(".error").waitFor();
  assert.doesNotMatch((await card(sheets.nth(1), 3).locator(".fix").allInnerTexts()).join(), /ring/);
  await card(sheets.nth(2), 1).locator(".error").waitFor();
  assert.equal(await sheets.nth(2).locator(".fix").count(), 0);
  await card(sheets.nth(1), 2).locator(".fix").click();
  await hasText(sheets.nth(1), "groebner(x)\nx + z");
  await press(sheets.nth(1), "Reset");
  await hasText(sheets.nth(1), "groebnr(x)\nx + z");
});
