import assert from "node:assert/strict";
import { test } from "node:test";
import { card, openSheet, settled, shows } from "../support/browser.ts";

test("a sheet of 500 statements typesets the cards in view, and all of them on paper", async (t) => {
  const page = await openSheet(t, Array.from({ length: 500 }, (_, i) => `(x + ${i + 1})^2`).join("\n"));
  assert.ok((await page.locator(".card:has(.katex)").count()) < 100);
  assert.match((await card(page, 300).textContent()) ?? "", /x\^2 \+ 600\*x \+ 90000/);
  await card(page, 300).evaluate((element) => element.scrollIntoView());
  await shows(card(page, 300), "600x+90000");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await page.locator(".card:has(.katex)").count(), 500);
});

test("edits that replace cards leave no nodes behind", async (t) => {
  const page = await openSheet(t, "x");
  const debug = await page.context().newCDPSession(page);
  const nodesAfter = async (edits: number) => {
    for (let i = 0; i < edits; i++) {
      await page.getByRole("textbox", { name: "Sheet" }).press("Control+a");
      await page.keyboard.insertText(i % 2 ? `divide(x^3y + ${i}, [xy - 1])` : `\n\n\n<x^2 - ${i}y, xy>\n(x + y)^5`);
      await settled(page);
    }
    await debug.send("HeapProfiler.collectGarbage");
    return (await debug.send("Memory.getDOMCounters")).nodes;
  };
  const before = await nodesAfter(4);
  const after = await nodesAfter(30);
  assert.ok(after < before + 20, `${before} nodes became ${after}`);
});
