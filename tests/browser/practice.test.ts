import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { type TestContext, test } from "node:test";
import type { Locator } from "playwright-core";
import { writeLink } from "../../web/links/link.ts";
import {
  assertAccessible,
  card,
  copiedBy,
  eventually,
  formulas,
  newPage,
  openSheet,
  PHONE,
  press,
  shows,
  site,
} from "../support/browser.ts";
import { BUCHBERGER, DIVISION } from "../support/sheets.ts";

const ready = (run: Locator) => run.locator('.practice[aria-busy="false"]').waitFor();

async function practise(t: TestContext, source: string) {
  const run = card(await openSheet(t, source), 2);
  await press(run, "Your turn");
  await ready(run);
  const feedback = async () => {
    await ready(run);
    return (await run.locator(".feedback").allTextContents()).join();
  };
  const type = async (reply: string) => {
    await run.getByLabel("Your answer").fill(reply);
    await run.getByLabel("Your answer").press("Enter");
    return feedback();
  };
  const choose = async (name: string) => {
    await press(run, name);
    return feedback();
  };
  return { run, type, choose };
}

test("another valid choice of divisor leads to another remainder", async (t) => {
  const { run, type, choose } = await practise(t, DIVISION);
  for (const [lead, divisor, term] of [
    ["y x^2", "f1", "x"],
    ["xy^2", "f2", "x"],
  ]) {
    assert.match(await type(lead), /^Right/);
    assert.match(await choose(divisor), /^Right/);
    assert.match(await type(term), /^Right/);
  }
  await type("2x");
  assert.match(await choose("None: move it to the remainder"), /^Right/);
  await type("y^2");
  await choose("f2");
  await type("1");
  assert.match(await choose("Stop: the rest is remainder"), /^Right/);
  assert.equal(await formulas(run.locator(".prompt")), "2x+1|x+y+1");
  await shows(run.locator(".conclusion"), "=x\\cdot(xy-1)+(x+1)\\cdot(y^{2}-1)+(2x+1)");
  assert.match(await copiedBy(run, "Copy your solution as LaTeX"), /r = 2x \{\} \+ 1/);
});

test("wrong moves in a division are diagnosed, and the hint comes before the answer", async (t) => {
  const { run, type, choose } = await practise(t, "ring QQ[x,y] lex\ndivide(-2x^2 + y^3, [y^2 - 1, x + y])");
  assert.match(await type("y^3"), /leading term in grlex with x > y, but the order here is lex/);
  assert.match(await type("2x^2"), /sign mistake/);
  assert.match(await type("x^2"), /includes its coefficient/);
  assert.doesNotMatch(await type("x^^"), /Right|Not yet/);
  assert.match(await choose("Stop: the rest is remainder"), /stopping early/);
  await type("-2x^2");
  assert.match(await choose("f1"), /does not divide/);
  assert.match(await choose("None: move it to the remainder"), /Too early/);
  await choose("f2");
  assert.match(await type("2x"), /sign mistake/);
  assert.equal(await run.getByRole("button", { name: "Show the answer" }).count(), 0);
  await choose("Hint");
  await assertAccessible(run.page());
  await choose("Show the answer");
  assert.equal(await formulas(run.locator(".feedback")), "-2x|-2x^{2}-2xy");
  await choose("Take back");
  assert.match(await run.locator(".prompt").innerText(), /What term joins/);
});

test("Buchberger's algorithm goes on from any pair, and ends on the reduced basis", async (t) => {
  const { run, type, choose } = await practise(t, BUCHBERGER);
  assert.match(await choose("None: this is a Gröbner basis"), /stopping early/);
  await choose("f1, f2");
  assert.match(await choose("Skip it, by a criterion"), /No criterion applies/);
  assert.match(await type("2x^3y - 4xy^2 + x^2"), /sign mistake/);
  await type("-x^2");
  assert.match(await type("0"), /No choice of divisors/);
  assert.match(await type("x^2"), /joins the list/);
  await choose("f2, f3");
  await type("x - 2y^2");
  await type("x - 2y^2");
  await choose("f1, f3");
  await type("-2xy");
  await type("-2xy");
  assert.match(await choose("None: this is a Gröbner basis"), /^Right/);
  await shows(run.locator(".prompt"), "x^{2},xy,y^{2}-\\frac{1}{2}x");
});

test("a remainder that some order of dividing leaves is accepted, and no other", async (t) => {
  // S(f1, f2) = x*y^2, which leaves y by f3 and x by f4.
  const { type, choose } = await practise(t, "ring QQ[z,x,y] lex\nbuchberger([z + xy^2, z, xy - 1, y^2 - 1])");
  await choose("f1, f2");
  assert.match(await type("xy^2"), /^Right/);
  assert.match(await type("xy^2"), /stopping early/);
  assert.match(await type("x + 1"), /No choice of divisors/);
  assert.match(await type("x"), /joins the list/);
});

test("a link can start in practice mode, which gives nothing away", async (t) => {
  const page = await newPage(t);
  await page.goto(`${site}#sheet=${encodeURIComponent(DIVISION)}&practice`);
  await page.getByLabel("Your answer").waitFor();
  assert.doesNotMatch(await formulas(card(page, 2)), /x\+y\+1/);
  await press(page, "Watch instead");
  await page.getByRole("slider").waitFor();
});

test("moves survive a reload, and those in a link are judged before they count", async (t) => {
  const { run, type, choose } = await practise(t, DIVISION);
  await type("x^2y");
  await choose("f1");
  await run.page().reload();
  await ready(run);
  assert.match(await run.locator(".prompt").innerText(), /What term joins/);
  const opening = async (fragment: string) => {
    const page = await newPage(t);
    await page.goto(`${site}#${fragment}`);
    await ready(card(page, 2));
    return page.locator(".prompt").innerText();
  };
  const sample = readFileSync(new URL("../formats/link-1-moves.txt", import.meta.url), "utf8");
  assert.match(await opening(sample.trim()), /leading term of what is left/);
  const forged = await writeLink({ source: DIVISION, steps: {}, practice: [2], moves: { 2: ["x^2*y", "2", "x"] } });
  assert.match(await opening(forged), /leading term of the dividend/);
});

test("a multiple is named, and the copied solution tells the truth about it and about the help", async (t) => {
  const { run, type, choose } = await practise(t, "ring QQ[x,y] grlex\nbuchberger([x^2, xy + y])");
  await choose("f1, f2");
  assert.match(await type("y*f1 - x*f2"), /^Right/);
  assert.match(await type("17y"), /^A multiple\. Yours is/);
  assert.equal(await formulas(run.locator(".feedback")), "17|y|17y|f_{3}");
  await choose("Hint");
  await choose("Show the answer");
  await choose("Take back");
  await choose("None: this is a Gröbner basis");
  assert.equal(await run.locator(".summary").innerText(), "Help taken: 1 hint and 1 shown answer.");
  const solution = await copiedBy(run, "Copy your solution as LaTeX");
  assert.match(solution, /remainder on division by the list is \$y\$\. The multiple \$17y\$/);
  assert.match(solution, /1 hint and 1 shown answer/);
});

test("a remainder can be worked as a long division", async (t) => {
  const { run, type, choose } = await practise(t, "ring QQ[x,y] grlex\nbuchberger([x^2, xy + y])");
  await choose("f1, f2");
  await type("-xy");
  await choose("Work it as a long division");
  await run.locator(".long-division").waitFor();
  await type("-xy");
  await choose("f2");
  await type("-1");
  assert.match(await choose("Stop: the rest is remainder"), /joins the list/);
  await shows(run.locator(".basis"), "f_{3}");
});

test("on a phone the polynomials asked about stay above the keyboard", async (t) => {
  const page = await newPage(t, PHONE);
  await page.goto(`${site}#sheet=${encodeURIComponent(BUCHBERGER)}&practice`);
  await press(page, "f1, f2");
  await page.getByLabel("Your answer").focus();
  await page.setViewportSize({ width: 360, height: 360 });
  await shows(page.locator(".about"), "f_{1}=x^{3}-2xy");
  for (const part of [page.locator(".about"), page.locator(".prompt"), page.getByLabel("Your answer")]) {
    await eventually(async () => {
      const box = await part.boundingBox();
      assert.ok(box && box.y >= 0 && box.y + box.height <= 360, JSON.stringify(box));
    });
  }
});
