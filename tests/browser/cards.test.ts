import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import type { Locator } from "playwright-core";
import { assertAccessible, card, formulas, openSheet, press, shows } from "../support/browser.ts";

const example = (name: string) => readFileSync(new URL(`../../static/examples/${name}.txt`, import.meta.url), "utf8");
const heading = async (scope: Locator) =>
  (await scope.locator("h2").textContent())?.replaceAll("\u00a0", " ").trim() ?? "";

test("a result names the order or the space that it depends on", async (t) => {
  const lines = [
    "ring QQ[x,y,z] lex",
    "lt(x + y^2)",
    "ring QQ[y,x,z] grlex",
    "lt(x + y^2)",
    "dim(eliminate(<x - z>, z))",
  ];
  const page = await openSheet(t, [...lines, "solve([x, y, z])", "factor(x)"].join("\n"));
  assert.match(await heading(card(page, 2)), /lex with x > y > z$/);
  assert.match(await heading(card(page, 4)), /grlex with y > x > z$/);
  assert.match(await heading(card(page, 5)), /in ℂ² with coordinates y, x$/);
  assert.match(await heading(card(page, 6)), /in ℂ³ with coordinates y, x, z$/);
  assert.doesNotMatch(await heading(card(page, 7)), /with/);
});

test("solutions are a table under their variables, and notes are typeset", async (t) => {
  const page = await openSheet(t, "solve([(x^2 - 2)(x - 1)^2, y - x^2])\nring QQ(a)[x]\nsolve((a^2 - 1)x - 1)");
  const table = card(page, 1).locator(".solutions table");
  assert.equal(await formulas(table.locator("thead")), "x|y");
  assert.equal(await formulas(table.locator("tbody tr").first()), "-\\sqrt{2}\\approx-1.414214|2");
  assert.deepEqual(await table.locator("td:last-child").allTextContents(), ["1", "2", "1"]);
  await shows(card(page, 3).locator(".note").last(), "a+1");
  await assertAccessible(page);
});

test("a bare equation in x and y draws itself, and other lines do not", async (t) => {
  const page = await openSheet(t, "y^2 = x^3 + x^2\ny = 1/x\nx^2 + y^2\nx + y = z");
  for (const line of [1, 2]) await card(page, line).locator("path.curve").waitFor({ state: "attached" });
  for (const line of [3, 4]) assert.equal(await card(page, line).locator("figure").count(), 0);
});

test("a plot shows coordinates, marks singular points solidly, lists each once, and has no idle dashes", async (t) => {
  const plot = card(await openSheet(t, "plot(y^2 = x^3 + x^2, y = x/2, x = 1, x = -2..2, y = -2..2)"), 1);
  const box = await plot.locator(".surface").boundingBox();
  assert.ok(box);
  await plot.page().mouse.move(box.x + 0.75 * box.width, box.y + 0.75 * box.height);
  assert.match(
    await plot.locator("staircase-coordinates span").innerText(),
    /^x = (1|0\.99|1\.01), y = −(1|0\.99|1\.01)$/,
  );
  assert.equal(await plot.locator("path.singular").first().getAttribute("fill"), "var(--sc-warm)");
  const listed = await plot.locator(".marks button").allTextContents();
  assert.deepEqual(
    listed.filter((text) => text === "(0, 0)"),
    ["(0, 0)"],
  );
  await plot.getByText("1 singular point (also intersection)").first().waitFor();
  assert.equal(await plot.locator("[stroke-dasharray]").count(), 0);
});

test("the steppers keep their list in view, and a name means one polynomial", async (t) => {
  const calls = [
    "f4([x^3 - 2xy, x^2y - 2y^2 + x])",
    "f5([x^2 + xy, x^2 + y])",
    "hilbert_driven([x^2 - yz, xy - z^2])",
    "wu([x^2 - y, xy - z, x + z - 1], x^3 - z, [y, x])",
    "fglm(<x^2 - y, y^2 - x, z>)",
  ];
  const page = await openSheet(t, `ring QQ[x,y,z] lex\n${calls.join("\n")}`);
  for (const line of calls.map((_, i) => i + 2)) {
    const next = card(page, line).getByRole("button", { name: "Next step" });
    const meanings = new Map<string, string>();
    await card(page, line).scrollIntoViewIfNeeded();
    for (let isLast = false; !isLast; await next.click({ force: true })) {
      isLast = (await next.getAttribute("aria-disabled")) === "true";
      for (const named of (await formulas(card(page, line).locator(".listing"))).split("|")) {
        const [name, polynomial] = named.split("=");
        assert.ok(polynomial, `line ${line} has a step without its list`);
        assert.equal(meanings.get(name) ?? polynomial, polynomial, `${name} on line ${line}`);
        meanings.set(name, polynomial);
      }
    }
  }
});

test("the dots of FGLM have a key", async (t) => {
  const walk = card(await openSheet(t, "ring QQ[x,y] lex\nfglm(<x^2 + y^2 - 1, x + y^2 - 2>)"), 2);
  await press(walk, "Next step");
  await walk.getByText("Found to be standard").waitFor();
  await assertAccessible(walk.page());
});

for (const [name, rightAngles] of [
  ["06c-thales", 1],
  ["06d-parallelogram", 0],
  ["06f-altitudes", 3],
] as const) {
  test(`${name} has its figure, with its right angles and no name on another`, async (t) => {
    const figure = (await openSheet(t, example(name))).locator("staircase-theorem");
    await figure.locator("text.name").first().waitFor();
    assert.equal(await figure.locator(".right-angle").count(), rightAngles);
    const spots = await figure
      .locator(".surface text")
      .evaluateAll((texts) => texts.map((text) => ["x", "y"].map((axis) => Number(text.getAttribute(axis)))));
    for (const [i, [x, y]] of spots.entries()) {
      for (const [a, b] of spots.slice(0, i)) assert.ok(Math.hypot(x - a, y - b) > 16);
    }
  });
}

test("an arm out of reach stays drawn", async (t) => {
  const page = await openSheet(
    t,
    "arm(2, 1, target = [5, 0])\narm(2, 1, target = [0.2, 0])\narm(2, 1, target = [2, 0])",
  );
  const joints = async (line: number) => {
    const outline = await card(page, line).locator("path.nearest").getAttribute("d");
    return (outline ?? "").split(/[ML]/).slice(1).map(Number.parseFloat);
  };
  const [base, elbow, hand] = await joints(1);
  assert.ok(base < elbow && elbow < hand, "it stretches towards a far target");
  const folded = await joints(2);
  assert.ok(folded[0] < folded[2] && folded[2] < folded[1], "it folds back towards a near one");
  assert.deepEqual(await joints(3), []);
});
