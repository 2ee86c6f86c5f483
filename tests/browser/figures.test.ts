import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import {
  assertAccessible,
  card,
  eventually,
  newPage,
  openSheet,
  press,
  settled,
  sheetText,
  shows,
  site,
} from "../support/browser.ts";

const hasText = (page: Page, wanted: RegExp) => eventually(async () => assert.match(await sheetText(page), wanted));

/** The share of the canvas that surfaces cover. */
function coverage(page: Page): Promise<number> {
  return page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => {
    const data = canvas.width
      ? canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data
      : undefined;
    return data ? data.filter((alpha, i) => i % 4 === 3 && alpha > 0).length / canvas.width ** 2 : 0;
  });
}

test("a sphere is ray-cast at its true size, follows its slider, and keeps its view in the text", async (t) => {
  const page = await openSheet(
    t,
    "r = slider(1, 2, at = 2, step = 1)\nplot(x^2 + y^2 + z^2 - r^2, x = -2..2, y = -2..2, z = -2..2)",
  );
  // The cube's diagonal spans 0.98 of the picture.
  const covers = (radius: number) =>
    eventually(async () =>
      assert.ok(Math.abs((await coverage(page)) - (Math.PI / 4) * ((0.98 * radius) / 2 / Math.sqrt(3)) ** 2) < 0.005),
    );
  await covers(2);
  await page.getByRole("slider").fill("0");
  await covers(1);
  await page.getByRole("application").press("ArrowLeft");
  await press(page, "Zoom in");
  await covers(1.5);
  await hasText(page, /view = \[40, 20, 1\.5\]\)$/);
  await page.getByText("A numerical picture").waitFor();
  await assertAccessible(page);
});

test("a surface with nothing to show says so", async (t) => {
  const page = await openSheet(t, "plot(x^2 + y^2 + z^2 + 1)");
  await page.getByText("No real points found").waitFor();
});

test("the Plot button draws an ideal of space in space", async (t) => {
  const page = await openSheet(t, "ring QQ[x,y,z]\nI = <x, y>");
  await press(page, "Plot");
  await page.getByRole("application", { name: "Picture in space" }).waitFor();
});

test("without WebGL the picture says so, and still shows its curves", async (t) => {
  const page = await newPage(t);
  await page.addInitScript("HTMLCanvasElement.prototype.getContext = () => null");
  await page.goto(`${site}#sheet=${encodeURIComponent("plot(x^2 - y^2z)")}`);
  await page.getByText("no WebGL2").waitFor();
  assert.match((await page.locator(".wire").first().getAttribute("d")) ?? "", /^M.*L/);
});

test("dragging an arm's target solves for it, and writes it in the sheet", async (t) => {
  const page = await openSheet(t, "arm(2, 1, target = [1.5, 1])");
  const target = page.getByRole("button", { name: "Move the target" });
  await target.waitFor();
  assert.equal(await page.locator(".configuration").count(), 2);
  await assertAccessible(page);
  await target.dragTo(page.locator(".surface"));
  await page.getByText("out of reach").waitFor();
  await hasText(page, /^arm\(2, 1, target = \[0, 0\]\)$/);
  await settled(page);
  await target.press("Shift+ArrowRight");
  await target.press("Shift+ArrowRight");
  await page.getByText("1 real configuration.").waitFor();
  await hasText(page, /target = \[1, 0\]/);
});

test("the hand of an arm can be turned", async (t) => {
  const page = await openSheet(t, "arm(2, 2, 1, target = [2, 2], direction = [1, 0])");
  await page.getByRole("button", { name: "Move the hand’s direction" }).press("Shift+ArrowUp");
  await hasText(page, /^arm\(2, 2, 1, target = \[2, 2\], direction = \[0\.\d+, 0\.\d+\]\)$/);
  await settled(page);
  assert.equal(await page.locator(".configuration").count(), 2);
});

test("an arm with a joint to spare says so, and offers to fix its hand", async (t) => {
  const page = await openSheet(t, "arm(2, 2, 1, target = [2, 2])");
  await page.getByText("infinitely many solutions").waitFor();
  await press(page, "Fix the hand’s direction");
  await page.getByText("2 real configurations.").waitFor();
  await hasText(page, /direction = \[1, 0\]\)$/);
});

test("a theorem's free points move, and the others follow", async (t) => {
  const page = await openSheet(
    t,
    "A = (0, 0)\nB = (u1, 0)\nC = (u2, u3)\nD = (x1, x2)\nprove([parallel(A, B, C, D), parallel(A, C, B, D)], equal_length(A, B, C, D), [u1, u2, u3], at = [4, 1, 3])",
  );
  const drawn = () => page.locator(".concluded").last().getAttribute("d");
  const before = await drawn();
  assert.equal(await page.locator(".handle").count(), 2);
  await page.getByRole("button", { name: "Move C" }).press("ArrowUp");
  await hasText(page, /, \[u1, u2, u3\], at = \[4, 1, 3\.1\]\)$/);
  assert.notEqual(await drawn(), before);
  await assertAccessible(page);
});

test("dragging a control point redraws the Bézier curve, and rewrites that point alone", async (t) => {
  const page = await openSheet(t, "B = bezier((0, 0), (1, 4), (4, 0))");
  const point = page.getByRole("button", { name: "Move control point 1" });
  await point.waitFor();
  await assertAccessible(page);
  const before = await page.locator("path.curve").getAttribute("d");
  await point.dragTo(page.locator(".surface"));
  await hasText(page, /^B = bezier\(\(0, 0\), \(2, 2\), \(4, 0\)\)$/);
  await settled(page);
  assert.notEqual(await page.locator("path.curve").getAttribute("d"), before);
  await shows(card(page, 1), "x=4t");
});

test("a parametric surface covers just what its parameters reach", async (t) => {
  const window = "x = -2..2, y = -2..2, z = -2..2, view = [0, 90, 1]";
  const page = await openSheet(t, `plot((r cos(t), r sin(t), 0), r = 0..2, t = 0..pi, ${window})`);
  // Half a disc is seen from above. The cube's diagonal spans 0.98 of the picture.
  const share = (Math.PI / 8) * (0.98 / Math.sqrt(3)) ** 2;
  await eventually(async () => assert.ok(Math.abs((await coverage(page)) - share) < 0.005));
});

test("a figure marks equal angles and the point of a tangent, and sets a prime as one", async (t) => {
  const page = await openSheet(
    t,
    "O, A, A', B, C = (0, u1), (0, 0), (u2, 0), (x1, u3), (x2, u4)\nprove([on_circle(B, O, A), on_circle(C, O, A)], [tangent(A, A', O, A), equal_angle(A', A, B, A, C, B)], at = [2.5, 4, 2, 4.5])",
  );
  await page.locator("text.name", { hasText: "A′" }).waitFor();
  assert.equal(await page.locator(".equal-angle").count(), 2);
  assert.equal(await page.locator(".touching").count(), 1);
});
