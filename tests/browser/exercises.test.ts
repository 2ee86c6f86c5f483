import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import type { Locator } from "playwright-core";
import {
  assertAccessible,
  card,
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

const BASIS = "ring QQ[x,y] grlex\nexercise(groebner(<xy - 1, y^2 - 1>))";

async function answer(exercise: Locator, text: string): Promise<string> {
  await exercise.getByLabel("Your answer").fill(text);
  await exercise.getByLabel("Your answer").press("Enter");
  await exercise.locator('.exercise[aria-busy="false"]').waitFor();
  return exercise.locator(".feedback").innerText();
}

test("an exercise previews the answer, judges it on Enter, and keeps the tries", async (t) => {
  const page = await openSheet(t, BASIS);
  const exercise = card(page, 2);
  await exercise.getByLabel("Your answer").fill("x^2/2, y");
  await shows(exercise.locator(".reply-preview"), "\\frac{x^{2}}{2},y");
  assert.doesNotMatch(await formulas(exercise), /x-y/);
  assert.match(await answer(exercise, "xy - 1, y^2 - 1"), /^Not yet.*leaves the remainder/s);
  assert.match(await answer(exercise, "x - <b>"), /is not defined/);
  assert.equal(await exercise.getByLabel("Your answer").inputValue(), "x - <b>");
  assert.match(await answer(exercise, "y^2 - 1, x - y"), /^Right/);
  await assertAccessible(page);
  await page.reload();
  await exercise.locator(".feedback.right").waitFor();
  assert.equal(await exercise.getByLabel("Your answer").inputValue(), "y^2 - 1, x - y");
  await exercise.getByText("Earlier tries (1)").waitFor();
});

test("a verdict does not outlive its question", async (t) => {
  const page = await openSheet(t, "exercise(degree(x^2))");
  assert.match(await answer(card(page, 1), "2"), /^Right/);
  await typeSheet(page, "exercise(degree(x^3))");
  await card(page, 1).locator(".feedback.wrong").waitFor();
});

test("the answer is shown only on request, after a try", async (t) => {
  const exercise = card(await openSheet(t, BASIS), 2);
  await exercise.getByLabel("Your answer").waitFor();
  assert.equal(await exercise.getByRole("button", { name: /Show the answer|Another/ }).count(), 0);
  await answer(exercise, "x");
  await press(exercise, "Show the answer");
  await shows(exercise.locator(".shown"), "x-y");
});

test("Another writes a seed and then rewrites it, and starts afresh", async (t) => {
  const source = "# Degrees\nf = x^random(1..1000)\nexercise(degree(f))";
  const page = await openSheet(t, source);
  const exercise = page.locator("staircase-exercise");
  await answer(exercise, "0");
  for (const seed of [2, 3]) {
    const before = await formulas(exercise.locator(".question"));
    await press(exercise, "Another");
    await eventually(async () => assert.equal(await sheetText(page), source.replace("\n", `\nseed ${seed}\n`)));
    await settled(page);
    assert.notEqual(await formulas(exercise.locator(".question")), before);
    assert.equal(await exercise.locator(".feedback").count(), 0);
    assert.equal(await exercise.getByLabel("Your answer").inputValue(), "");
  }
});

test("check gives its verdict with a typeset witness", async (t) => {
  const page = await openSheet(t, "ring QQ[x,y] grlex\ncheck(groebner(<xy - 1, y^2 - 1>), [xy - 1, y^2 - 1])");
  assert.match(await card(page, 2).locator(".feedback").innerText(), /^Not right/);
  await shows(card(page, 2).locator(".feedback"), "S(g_{1},g_{2})");
});

test("a stored link opens with its tries and its help", async (t) => {
  const page = await newPage(t);
  const sample = readFileSync(new URL("../formats/link-1-attempts.txt", import.meta.url), "utf8");
  await page.goto(`${site}#${sample.trim()}`);
  await card(page, 2).locator(".feedback.right").waitFor();
  await card(page, 2).getByText("Earlier tries (1)").waitFor();
  assert.equal(await card(page, 3).locator(".summary").innerText(), "Help taken: 1 hint and 1 shown answer.");
});
