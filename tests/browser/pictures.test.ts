import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import type { Locator, Page } from "playwright-core";
import {
  assertAccessible,
  card,
  copiedBy,
  eventually,
  formulas,
  openSheet,
  PHONE,
  settled,
  sheetText,
} from "../support/browser.ts";

const ENVELOPE = "envelope((x - t)^2 + (y - t^2)^2 - 4, t)";

const button = (scope: Page | Locator, name: string) => scope.getByRole("button", { name, exact: true });

async function textComesToMatch(page: Page, pattern: RegExp) {
  for (let tries = 0; tries < 200 && !pattern.test(await sheetText(page)); tries++) await page.waitForTimeout(50);
  assert.match(await sheetText(page), pattern);
  await settled(page);
}

async function centreOf(page: Page) {
  const box = await page.locator(".surface").first().boundingBox();
  assert.ok(box);
  const { x, y, width, height } = box;
  return { x: x + width / 2, y: y + height / 2, width };
}

test("an envelope shows its equation, family and singular points, and its slider edits the sheet", async (t) => {
  const page = await openSheet(t, ENVELOPE);
  await button(page, "(0, 17/4)").waitFor();
  assert.match(await formulas(card(page, 1)), /16x\^\{?6/);
  assert.ok(String(await page.locator("path.family").getAttribute("d")).split("M").length > 15);
  assert.match(String(await page.locator(".surface svg").getAttribute("aria-label")), /3 singular points/);
  const member = await page.locator("path.member").getAttribute("d");
  await page.getByRole("slider", { name: "t" }).press("Home");
  await textComesToMatch(page, /, t, at = -[\d.]+\)$/);
  assert.notEqual(await page.locator("path.member").getAttribute("d"), member);
  await assertAccessible(page);
});

test("dragging and keys write the window into the sheet, and Reset goes back to the typed one", async (t) => {
  const page = await openSheet(t, "plot(y = x^2, x = -2..2, y = -2..2)");
  await dragLeft(page);
  await textComesToMatch(page, /^plot\(y = x\^2, x = -1\.\.3, y = -2\.\.2\)$/);
  await page.keyboard.press("-");
  await textComesToMatch(page, /x = -2\.\.4, y = -3\.\.3/);
  await button(page, "Reset").click();
  await textComesToMatch(page, /x = -2\.\.2, y = -2\.\.2/);
});

async function dragLeft(page: Page) {
  await page.locator("path.curve").first().waitFor();
  const { x, y, width } = await centreOf(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - width / 4, y, { steps: 5 });
  await page.mouse.up();
}

const WINDOW = String.raw`x = [-\d.]+\.\.[-\d.]+, y = [-\d.]+\.\.[-\d.]+`;

for (const [typed, written] of [
  ["plot y = x^2", String.raw`plot\(y = x\^2`],
  ["p = V(x y - 1)", String.raw`p = plot\(x y - 1`],
  ["I = <x y - 1>\nI.plot()", String.raw`I = <x y - 1>\nplot\(I`],
]) {
  test(`dragging the picture of ${JSON.stringify(typed)} writes it as a call with a window`, async (t) => {
    const page = await openSheet(t, typed);
    await dragLeft(page);
    await textComesToMatch(page, new RegExp(`^${written}, ${WINDOW}\\)$`));
    assert.equal(await page.locator(".error").count(), 0);
  });
}

for (const ranges of ["(x, -2, 2), (y, -2, 2)", "-2..2, -2..2"]) {
  test(`a window typed as ${ranges} is replaced by a drag, and comes back as typed`, async (t) => {
    const page = await openSheet(t, `plot(y = x^2, ${ranges})`);
    await dragLeft(page);
    await textComesToMatch(page, /^plot\(y = x\^2, x = -1\.\.3, y = -2\.\.2\)$/);
    await button(page, "Reset").click();
    await eventually(async () => assert.equal(await sheetText(page), `plot(y = x^2, ${ranges})`));
  });
}

test("a picture translated from another system is redrawn as it moves, and its text stays", async (t) => {
  const source = "f = x + y\nPlot[x^2/20, {x, -2, 2}]";
  const page = await openSheet(t, source);
  const curve = page.locator("path.curve").first();
  const description = async () => String(await page.locator(".surface svg").getAttribute("aria-label"));
  assert.match(await description(), /x from -2 to 2 /);
  const legend = await formulas(page.locator(".legend"));
  const gapAtRight = async () => {
    const box = await curve.boundingBox();
    assert.ok(box);
    const { x, width } = await centreOf(page);
    return x + width / 2 - (box.x + box.width);
  };
  await dragLeft(page);
  // The old drawing alone would now end a quarter of the width sooner.
  await eventually(async () => {
    assert.match(await description(), /x from -1 to 3 /);
    assert.ok(Math.abs(await gapAtRight()) < 10);
  });
  assert.equal(await formulas(page.locator(".legend")), legend);
  await button(page, "Reset").click();
  await eventually(async () => assert.match(await description(), /x from -2 to 2 /));
  assert.equal(await sheetText(page), source);
});

test("the wheel is the page's until the picture is clicked", async (t) => {
  const page = await openSheet(t, "plot(x y - 1)");
  await page.locator("path.curve").waitFor();
  const isTaken = () =>
    page
      .locator(".surface")
      .evaluate((surface) => !surface.dispatchEvent(new WheelEvent("wheel", { deltaY: 99, cancelable: true })));
  assert.equal(await isTaken(), false);
  await page.locator(".surface").click();
  assert.equal(await isTaken(), true);
  await textComesToMatch(page, /x = .+, y = /);
});

test("two fingers zoom on a phone", async (t) => {
  const page = await openSheet(t, "plot(x y - 1, x = -4..4, y = -4..4)", PHONE);
  await page.locator("path.curve").waitFor();
  await page.locator(".surface").scrollIntoViewIfNeeded();
  const { x, y } = await centreOf(page);
  const device = await page.context().newCDPSession(page);
  const fingers = (gap: number) => [-gap, gap].map((offset, id) => ({ x, y: y + offset, id }));
  await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(30) });
  for (const gap of [40, 50, 60])
    await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(gap) });
  await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await textComesToMatch(page, /x = -2(\.0\d*)?\.\./);
});

test("an extra variable becomes a slider, which moves bases and plots in a window that holds still", async (t) => {
  const page = await openSheet(t, "plot(x^2 + y^2 - a^2)\ngroebner(x - a)");
  await button(page, "Add a = slider(-2, 2)").click();
  await page.locator("path.curve").waitFor();
  await page.getByRole("slider", { name: "a" }).press("End");
  await textComesToMatch(page, /^a = slider\(-2, 2, at = 2\)\nplot\(.+, x = -1\.5\.\.1\.5, /);
  assert.match(await formulas(card(page, 3)), /x-2/);
  await button(page, "Play a").click();
  await textComesToMatch(page, /at = 1\.\d+/);
  await button(page, "Pause a").click();
});

test("pictures save as SVG and PNG and copy as TikZ", async (t) => {
  const page = await openSheet(t, "plot(y - x^2, x - y^2)\nstaircase(<x^2, y^2, x z, z^3>)");
  for (const line of [1, 2]) {
    const saved = async (name: string) => {
      const [file] = await Promise.all([page.waitForEvent("download"), button(card(page, line), name).click()]);
      return readFile(await file.path());
    };
    const drawing = String(await saved("Save as SVG"));
    assert.match(drawing, /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*<desc>\w.*<path/s);
    assert.doesNotMatch(drawing, /var\(|NaN/);
    assert.equal((await saved("Save as PNG")).subarray(1, 4).toString(), "PNG");
    await button(card(page, line), "Copy as TikZ").click();
    await card(page, line).getByText("Copied").waitFor();
    assert.match(
      await page.evaluate("navigator.clipboard.readText()"),
      /^\\begin\{tikzpicture\}.*\\path.* -- .*\\end\{tikzpicture\}/s,
    );
  }
  await assertAccessible(page);
});

test("a rounded point is not passed off as exact, and a point of two curves is listed once", async (t) => {
  const page = await openSheet(t, "plot([1/3, 1.9364916731], y^2 = x^3, x^2 = y^3, [1/8, 2])");
  await button(page, "≈ (1/3, 1.93649)").waitFor();
  await button(page, "(1/8, 2)").waitFor();
  await page.getByText("1 singular point (also intersection) in view").waitFor();
  assert.equal(await button(page, "(0, 0)").count(), 1);
});

test("moving a picture rewrites a method call, and a range typed with an ellipsis", async (t) => {
  const page = await openSheet(t, "I = <x^2 - y>\nP = I.plot(x = -3…3, y = -3..3)");
  await button(page, "Zoom in").click();
  await textComesToMatch(page, /\nP = plot\(I, x = -2\.\.2, y = -2\.\.2\)$/);
});

test("a region is shaded, described and exported, and follows the window", async (t) => {
  const page = await openSheet(t, "plot(y >= x^2 and x^2 + y^2 < 4, x = -4..4, y = -4..4)");
  const isShaded = (x: number, y: number, half: number) =>
    page.locator(".surface path.region").evaluate(
      (path: SVGPathElement, [across, down]) => {
        const { width, height } = (path.ownerSVGElement as SVGSVGElement).viewBox.baseVal;
        return path.isPointInFill(new DOMPoint(across * width, down * height));
      },
      [(1 + x / half) / 2, (1 - y / half) / 2],
    );
  assert.deepEqual(
    [await isShaded(0.3, 1, 4), await isShaded(1.5, 1, 4), await isShaded(0.3, 2.2, 4)],
    [true, false, false],
  );
  assert.ok(await page.locator("path.excluded").getAttribute("stroke-dasharray"));
  assert.match(String(await page.locator(".surface svg").getAttribute("aria-label")), /shaded region.*dashed border/);
  assert.match(await copiedBy(card(page, 1), "Copy as TikZ"), /fill=scwarm, opacity=0\.2.*dash pattern/s);
  await assertAccessible(page);
  await page.locator(".surface").dblclick();
  await textComesToMatch(page, /x = -2(\.\d+)?\.\.|x = -1\.9\d*\.\./);
  assert.deepEqual([await isShaded(0.3, 1.8, 2), await isShaded(1.5, 1, 2)], [true, false]);
});
