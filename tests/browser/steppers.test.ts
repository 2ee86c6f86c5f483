import assert from "node:assert/strict";
import { test } from "node:test";
import { card, eventually, formulas, openSheet, press, sheetText, shows } from "../support/browser.ts";
import { BUCHBERGER, DIVISION } from "../support/sheets.ts";

test("division steps by buttons, arrow keys and slider, and ends on the identity", async (t) => {
  const division = card(await openSheet(t, DIVISION), 2);
  const count = division.locator(".step-count");
  assert.equal(await count.innerText(), "0 of 6");
  await press(division, "Next step");
  await division.page().keyboard.press("ArrowRight");
  assert.equal(await count.innerText(), "2 of 6");
  assert.match(await division.locator(".sentence").innerText(), /moves to the remainder/);
  await division.getByRole("slider").fill("3");
  assert.equal(await formulas(division.locator("mark")), "y^{2}|y^{2}");
  await press(division, "Last step");
  await shows(division.locator(".conclusion"), "=(x+y)\\cdot(xy-1)+1\\cdot(y^{2}-1)+(x+y+1)");
  await press(division, "Previous step");
  assert.equal(await count.innerText(), "5 of 6");
  await press(division, "First step");
  assert.equal(await count.innerText(), "0 of 6");
});

test("swapping the divisors edits the sheet and changes the remainder", async (t) => {
  const page = await openSheet(t, DIVISION);
  await press(page, "Last step");
  await page.getByRole("button", { name: "Swap divisors 1 and 2" }).first().click();
  await shows(card(page, 2).locator(".conclusion"), "+(2x+1)");
  assert.match(await sheetText(page), /\[y\^2 - 1, xy - 1\]/);
});

test("Buchberger shows the list, the pairs, a division on request, and the reduced basis", async (t) => {
  const run = card(await openSheet(t, BUCHBERGER), 2);
  await press(run, "Next step");
  await shows(run.locator(".sentence"), "S(f_{1},f_{2})=yf_{1}-xf_{2}=-x^{2}");
  assert.equal(await formulas(run.locator(".pair.current")), "f_{3}");
  await run.getByRole("img", { name: /Staircase .* x\^2$/ }).waitFor();
  await run.getByText("Show this division").click();
  await shows(run.locator("staircase-inner-division .conclusion"), "+(-x^{2})");
  await run.getByRole("button", { name: "Last step" }).first().click();
  await shows(run.locator(".conclusion"), "g_{3}=|y^{2}|-\\frac{1}{2}x");
});

test("Euclid's algorithm ends on the gcd", async (t) => {
  const run = card(await openSheet(t, "euclid(x^4 - 1, x^6 - 1)"), 1);
  await press(run, "Last step");
  await shows(run.locator(".conclusion"), "\\gcd(f,g)=x^{2}-1");
});

test("a run of thousands of steps draws only the part in view", async (t) => {
  const run = card(await openSheet(t, "divide(x^3000, [x - 1])"), 1);
  await run.getByRole("slider").fill("2500");
  await eventually(async () => assert.equal(await run.locator(".step-count").innerText(), "2500 of 3001"));
  await shows(run.locator(".tableau"), "x^{500}");
  assert.ok((await run.locator(".katex").count()) < 200);
});

test("the term in play stays in a division whose coefficients are long", async (t) => {
  const page = await openSheet(t, "divide(x^12, [x - 123456789])");
  await card(page, 1).getByRole("slider").fill("11");
  await shows(card(page, 1).locator(".tableau mark"), "x");
});
