import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, card, eventually, openSheet, PHONE, press, sheetText, shows } from "../support/browser.ts";

const CUSP = "ring QQ[x,y] grevlex\nI = <x^2 - y^3>\ngroebner_fan(I)\ngroebner(I)";
/** This point is inside the second cone, counted from the corner of its bounding box. */
const INSIDE = { position: { x: 250, y: 150 } };

test("pointing at a cone shows its basis and staircase, and a click writes its order into the ring line", async (t) => {
  const page = await openSheet(t, CUSP);
  const fan = card(page, 3).locator("staircase-chart");
  await shows(fan, "\\underline{y^{3}}-x^{2}");
  const other = fan.getByRole("button", { name: /^Cone 2/ });
  await other.hover(INSIDE);
  await shows(fan, "\\underline{x^{2}}-y^{3}");
  await fan.getByRole("img", { name: /corners at x²/ }).waitFor();
  assert.equal(await sheetText(page), CUSP);
  await assertAccessible(page);

  await other.click(INSIDE);
  await eventually(async () => assert.match(await sheetText(page), /^ring QQ\[x,y\] weights\(2,1\)\n/));
  await shows(card(page, 4), "x^{2}-y^{3}");
});

test("the keyboard reaches every cone, and a sheet without a ring line gets one", async (t) => {
  const page = await openSheet(t, "groebner_fan(<y - x^2, z - x^3>)");
  const fan = page.locator("staircase-chart");
  await fan.getByRole("button", { name: /^Cone 1/ }).focus();
  await page.keyboard.press("ArrowLeft");
  await fan.getByText("Cone 6 has the weights").waitFor();
  await page.keyboard.press("Enter");
  await eventually(async () => assert.match(await sheetText(page), /^ring QQ\[x,y,z\] weights\(\d+,\d+,\d+\)\n/));
});

test("the path of a walk grows by a wall at each step", async (t) => {
  const page = await openSheet(t, "ring QQ[x,y] lex\nwalk(<x^2 - y^3>)", PHONE);
  const segments = async () => (await page.locator("staircase-chart .path").getAttribute("d"))?.split("L").length;
  await eventually(async () => assert.equal(await segments(), 1));
  await press(page, "Next step");
  await eventually(async () => assert.equal(await segments(), 2));
  await shows(card(page, 2), "(3,2)");
});
