import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import type { Locator, Page } from "playwright-core";
import {
  assertAccessible,
  card,
  eventually,
  formulas,
  openSheet,
  PHONE,
  press,
  settled,
  sheetText,
  shows,
} from "../support/browser.ts";

import { run } from "../support/product.ts";

const SHEET = "ring QQ[x,y] lex\nf = x^2y + y^2\ndivide(f, [xy - 1])\nI = <f, x - y>\nlt(f)";

const opacity = (part: Locator) => part.evaluate((element) => getComputedStyle(element).opacity);
const fadesTo = (part: Locator, wanted: string) => eventually(async () => assert.equal(await opacity(part), wanted));

/** Where each card is, and how tall. */
function layout(page: Page): Promise<number[][]> {
  return page
    .locator(".card")
    .evaluateAll((cards: HTMLElement[]) => cards.map((one) => [one.offsetTop, one.offsetHeight]));
}

async function editing(t: TestContext, source: string, line: number): Promise<Page> {
  const page = await openSheet(t, source);
  await page
    .locator(".cm-line")
    .nth(line - 1)
    .click();
  await page.keyboard.press("End");
  return page;
}

test("a definition takes one line", async (t) => {
  const page = await openSheet(t, `${SHEET}\ng = (x + y)^2\nA, B = (0, 0), (1, 2)`);
  for (const line of [2, 4, 6, 7])
    assert.ok(((await card(page, line).boundingBox())?.height ?? 99) < 52, `line ${line}`);
});

test("buttons show on the card that has the pointer or the focus, and nothing moves", async (t) => {
  const page = await openSheet(t, SHEET);
  const before = await layout(page);
  const parts = [card(page, 4).locator(".actions"), card(page, 4).locator(".card-tools")];
  for (const part of parts) assert.equal(await opacity(part), "0");
  await card(page, 4).hover();
  for (const part of parts) await fadesTo(part, "1");
  assert.equal(await opacity(card(page, 2).locator(".actions")), "0");
  assert.deepEqual(await layout(page), before);
  await assertAccessible(page);
  await page.mouse.move(0, 0);
  await fadesTo(parts[0], "0");
  await card(page, 4).getByRole("button", { name: "Solve" }).focus();
  await fadesTo(parts[0], "1");
});

test("on a phone a hidden button cannot be pressed, and a tap on its card shows it", async (t) => {
  const page = await openSheet(t, "I = <x^2 - y, xy - 1>", PHONE);
  const button = page.getByRole("button", { name: "Gröbner basis" });
  const place = await button.boundingBox();
  assert.ok(place);
  await page.touchscreen.tap(place.x + place.width / 2, place.y + place.height - 4);
  assert.equal(await sheetText(page), "I = <x^2 - y, xy - 1>");
  await card(page, 1).tap();
  await button.tap();
  assert.match(await sheetText(page), /\ngroebner\(I\)$/);
});

test("a line and its card highlight each other", async (t) => {
  const page = await editing(t, SHEET, 2);
  const linked = (line: number, text: string) =>
    eventually(async () => {
      assert.equal(await page.locator(".card.linked").getAttribute("data-line"), String(line));
      const band = await page.locator(".linked-lines").boundingBox();
      const written = await page.locator(".cm-line").filter({ hasText: text }).boundingBox();
      assert.ok(band && written && Math.abs(band.y - written.y) < 1 && Math.abs(band.height - written.height) < 1);
    });
  await linked(2, "f = x^2y + y^2");
  await page.keyboard.press("ArrowDown");
  await linked(3, "divide(f, [xy - 1])");
  await card(page, 5).hover();
  await linked(5, "lt(f)");
  await page.locator(".cm-line").nth(3).hover();
  await linked(4, "I = <f, x - y>");
});

test("a half-typed line keeps its last result, dimmed, and no card moves", async (t) => {
  const page = await openSheet(t, SHEET);
  await press(page, "Next step");
  await page.locator(".cm-line").nth(1).click();
  const before = await layout(page);
  const shown = await formulas(page.locator(".results"));
  // The first of these takes in the line below it.
  for (const keys of [" +", " (", "x^"]) {
    await page.keyboard.type(keys);
    await settled(page);
    assert.deepEqual(await layout(page), before, `after ${keys}`);
    assert.equal(await formulas(page.locator(".results")), shown);
    for (const line of [2, 3, 4, 5]) await fadesTo(card(page, line).locator(".answer"), "0.4");
  }
  assert.match(await card(page, 2).getByRole("status").innerText(), /Expected/);
  assert.match(await card(page, 5).getByRole("heading").innerText(), /before this edit/);
  await assertAccessible(page);
  await page.keyboard.type("3");
  await shows(card(page, 5), "x^{3}");
  await settled(page);
  assert.equal(await page.locator(".stale").count(), 0);
  assert.match(await page.locator(".step-count").innerText(), /^1 of/);
});

test("once the cursor leaves a wrong line, no old result stands for it", async (t) => {
  const page = await editing(t, SHEET, 2);
  await page.keyboard.type("^");
  await page.keyboard.type("?");
  await settled(page);
  assert.equal(await page.locator(".card.held").count(), 4);
  await page.keyboard.press("ArrowUp");
  await eventually(async () => assert.equal(await page.locator(".card.failed").count(), 4));
  assert.equal(await formulas(page.locator(".results")), "");
});

test("the fix of an error can be pressed while its line is still being typed", async (t) => {
  const page = await editing(t, "groebner(x^2 - y, xy - 1)", 1);
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Delete");
  await page.locator(".typed-error .fix").click();
  assert.equal(await sheetText(page), "groebner(x^2 - y, xy - 1)");
  await eventually(async () => assert.equal(await page.locator(".stale, .failed").count(), 0));
});

test("no error shows while the list of completions is open", async (t) => {
  const page = await editing(t, "ring QQ[x,y]\n", 2);
  await page.keyboard.type("groeb");
  await page.getByRole("listbox").waitFor();
  await settled(page);
  assert.equal(await page.locator(".error, .problem").count(), 0);
  await page.keyboard.press("Escape");
  await card(page, 2).locator(".error").waitFor();
  assert.equal(await page.locator(".problem").count(), 1);
});

test("brackets close themselves, and typing a whole line still gives that line", async (t) => {
  const page = await editing(t, "", 1);
  const after = async (keys: string) => {
    await page.keyboard.press("Control+a");
    await page.keyboard.press("Delete");
    await page.keyboard.type(keys);
    return sheetText(page);
  };
  assert.equal(await after("lt(x"), "lt(x)");
  assert.equal(await after("I = <x, (y"), "I = <x, (y)>");
  assert.equal(await after("I <= J"), "I <= J");
  assert.equal(await after("# a (b"), "# a (b");
  const whole = [
    "divide(x^2, [x(y + 1), y])",
    "member(x, <x, y>)",
    "<x> == <y>",
    "R.<x,y> = QQ[]",
    "f[{x -> 1}]",
    "I = <x,\ny>",
  ];
  for (const line of whole) assert.equal(await after(line), line);
  await after("lt(");
  await page.keyboard.press("Backspace");
  assert.equal(await sheetText(page), "lt");
});

test("every offer on a card adds a line that the engine can read", async (t) => {
  const page = await openSheet(t, "ring QQ[x,y]\nf = x^2 - y\nI = <f, xy - 1>\ng = xy");
  const lines: string[] = [];
  for (const line of [3, 4]) {
    await press(card(page, line), "More ▾");
    const titles = await card(page, line)
      .locator(".actions [title]")
      .evaluateAll((all: HTMLElement[]) => all.map(({ title }) => title));
    lines.push(...titles.map((title) => title.replace("Adds ", "")));
  }
  assert.ok(lines.length > 20);
  const { cells } = await run({ source: [await sheetText(page), ...lines].join("\n") });
  assert.deepEqual(
    cells.flatMap(({ error }) => error?.message ?? []),
    [],
  );
});
