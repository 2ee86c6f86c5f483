import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  card,
  copiedBy,
  eventually,
  formulas,
  newPage,
  openSheet,
  press,
  settled,
  sheetText,
  shows,
  site,
  typeSheet,
} from "../support/browser.ts";
import { RUNAWAY } from "../support/product.ts";
import { ENVELOPE } from "../support/sheets.ts";

test("the first visit shows a working example", async (t) => {
  const page = await newPage(t);
  await page.goto(site);
  await settled(page);
  assert.equal(await page.locator(".card").count(), 4);
  assert.equal(await page.locator(".card.failed").count(), 0);
});

test("results follow typing, and an error is underlined and spoils nothing else", async (t) => {
  const page = await openSheet(t, "");
  await page.getByRole("textbox", { name: "Sheet" }).click();
  await page.keyboard.type("f = (x + y)^2\ngroebnr(f)\nlt(f)");
  await shows(card(page, 1), "x^{2}+2xy+y^{2}");
  await shows(card(page, 3), "x^{2}");
  assert.match(await card(page, 2).innerText(), /groebner/);
  assert.equal(await page.locator(".problem").innerText(), "groebnr");
});

test("completion gives the signature and a sentence of help", async (t) => {
  const page = await openSheet(t, "");
  await page.getByRole("textbox", { name: "Sheet" }).click();
  await page.keyboard.type("divi");
  const option = page.getByRole("option", { name: /^divide/ });
  assert.match(await option.innerText(), /divide\(f, F\)\s+\w.+\./);
  await option.click();
  assert.equal(await sheetText(page), "divide()");
});

test("the ring controls edit the ring line, and the edit can be undone", async (t) => {
  const page = await openSheet(t, "lt(x + 7y^2)");
  await page.getByLabel("Monomial order").selectOption("lex");
  await settled(page);
  assert.equal(await sheetText(page), "ring QQ[x,y] lex\nlt(x + 7y^2)");
  await press(page, "Swap x and y");
  await settled(page);
  await page.getByLabel("Field").selectOption("GF(3)");
  await settled(page);
  assert.equal(await sheetText(page), "ring GF(3)[y,x] lex\nlt(x + 7y^2)");
  assert.match(await formulas(card(page, 2)), /[|=]y\^\{2\}$/);
  await page.getByRole("textbox", { name: "Sheet" }).press("Control+z");
  assert.doesNotMatch(await sheetText(page), /GF/);
});

test("a card's buttons add lines, and results copy as text and as LaTeX", async (t) => {
  const page = await openSheet(t, "ring QQ[x,y] lex\nI = <x^2 - y, xy - 1>");
  await press(card(page, 2), "Gröbner basis");
  await shows(card(page, 3), "y^{3}-1");
  assert.match(await sheetText(page), /\ngroebner\(I\)$/);
  assert.match(await copiedBy(card(page, 3), "Copy as text"), /x - y\^2, y\^3 - 1/);
  assert.match(await copiedBy(card(page, 3), "Copy as LaTeX"), /y\^\{3\} - 1/);
});

test("comments show as prose with mathematics", async (t) => {
  const page = await openSheet(t, "## Circles\n# The curve $x^2 + y^2 = 1$\n# costs \\$5.\nx");
  await page.getByRole("heading", { name: "Circles" }).waitFor();
  assert.equal(await formulas(page.locator(".prose p")), "x^2+y^2=1");
  assert.match(await page.locator(".prose p").innerText(), /^The curve .* costs \$5\.$/s);
});

test("an envelope shows its equation and its picture", async (t) => {
  const page = await openSheet(t, ENVELOPE);
  await shows(card(page, 2), "x^{6}");
  await card(page, 2).locator("svg path").first().waitFor({ state: "attached" });
  await card(page, 2).getByRole("slider").first().waitFor();
});

test("a runaway computation can be stopped, and the rest of the sheet is answered", async (t) => {
  const page = await openSheet(t, "");
  const source = `${RUNAWAY}\n(a + b)^2`;
  await typeSheet(page, source);
  await press(card(page, 2), "Stop");
  await shows(card(page, 3), "a^{2}+2ab+b^{2}");
  await card(page, 2).getByRole("button", { name: "Go on" }).waitFor();
  assert.equal(await sheetText(page), source);
});

test("after ten seconds a statement pauses and offers to go on", async (t) => {
  const page = await openSheet(t, RUNAWAY);
  assert.match(await card(page, 2).innerText(), /Paused/);
  await press(card(page, 2), "Go on");
  await card(page, 2).getByRole("button", { name: "Stop" }).waitFor();
  await typeSheet(page, "(x + 1)^2");
  await shows(card(page, 1), "x^{2}+2x+1");
});

test("a huge result is a summary that unfolds and downloads whole", async (t) => {
  const page = await openSheet(t, "(x + y + z + 1)^40");
  await press(page, "Show in full");
  assert.match(await page.locator(".portion").innerText(), /^x\^40 \+ 40\*x\^39\*y/);
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: /^Download/ }).click(),
  ]);
  assert.equal(readFileSync(await file.path(), "utf8").split(" + ").length, (43 * 42 * 41) / 6);
});

test("long generators get a line each, and a huge basis is counted", async (t) => {
  const page = await openSheet(
    t,
    "# $5 or $6\nring QQ[x,y,z] lex\nI = <(x + y)^6, (x - z)^5>\ngroebner(x^5 + y^4 + z^3 - 1, x^3 + y^3 + z^2 - 1)",
  );
  assert.equal(await page.locator(".prose").innerText(), "$5 or $6");
  assert.match(
    await formulas(card(page, 3).locator(".generators")),
    /^I=\\langlex\^\{6\}\+6x.*\+y\^\{6\},\|x\^\{5\}-5x.*-z\^\{5\}\\rangle\\subseteq/,
  );
  assert.match(await card(page, 4).innerText(), /8 polynomials with [\d,]+ terms in all/);
  assert.equal(await card(page, 4).locator(".generators .formula").count(), 6);
});

test("the sheet exports as a script for another system", async (t) => {
  const page = await openSheet(t, "ring QQ[x,y] lex\nI = <x^2 - y, xy - 1>\ngroebner(I)");
  await press(page, "Export");
  await press(page, "Macaulay2");
  await eventually(async () => assert.match(await page.getByLabel("script").inputValue(), /MonomialOrder/));
});

test("a ring pasted from Sage keeps its name when a control rewrites it", async (t) => {
  const page = await openSheet(t, "R.<x,y> = PolynomialRing(QQ)\nR.ideal(x + y^2)");
  await page.getByLabel("Monomial order").selectOption("lex");
  await shows(card(page, 3), "x+y^{2}\\rangle\\subseteq");
  assert.equal(await sheetText(page), "dialect sage\nring R = QQ[x,y] lex\nR.ideal(x + y^2)");
});

test("a list of polynomials offers what an ideal does, and a point offers nothing", async (t) => {
  const page = await openSheet(t, "A = (x, y)\nx^2 - y, xy - 1");
  await press(card(page, 2), "More ▾");
  await press(card(page, 2), "Eliminate x");
  await shows(card(page, 3), "y^{3}-1");
  assert.equal(await card(page, 1).locator("staircase-actions").count(), 0);
});
