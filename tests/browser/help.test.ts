import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { helpEntries } from "../../web/build/reference.ts";
import { GLOSSARY } from "../../web/page/help/glossary.ts";
import { USING } from "../../web/page/help/using.ts";
import { card, eventually, openSheet, press, sheetText, shows, typeSheet } from "../support/browser.ts";

/** A query, and the entry that must come first. */
const ANSWERS = [
  ["S-polynomial", /^S-polynomial\s+CLO 2\.6/],
  ["s polynomials", /^S-polynomial\s/],
  ["graph", /^Graph of an equation\s+CLO 1\.2/],
  ["Nullstellensatz", /^Nullstellensatz\s+CLO 4\.1/],
  ["keyboard", /^Keyboard\s/],
  ["what is an ideal", /^Ideal\s+CLO 1\.4/],
  ["groebner bases", /^Gröbner basis\s+CLO 2\.5/],
  ["colon ideal", /^Ideal quotient\s+CLO 4\.4/],
  ["how do I compute a resultant?", /^Resultant\s/],
  ["SPOLY", /^spoly\(f, g\)\s+CLO 2\.6/],
] as const;

test("help finds concepts, synonyms and questions", async (t) => {
  const page = await openSheet(t, "x");
  await press(page, "Help");
  for (const [query, first] of ANSWERS) {
    await page.getByRole("searchbox").fill(query);
    await eventually(async () => assert.match(await page.locator(".help-entry").first().innerText(), first));
  }
  await page.getByRole("searchbox").fill("zebra");
  await page.getByText("Nothing matches").waitFor();
});

test("help stays beside the sheet while that is edited, and leads from a concept to an example", async (t) => {
  const page = await openSheet(t, "x");
  await press(page, "Help");
  await page.getByRole("searchbox").fill("S-polynomial");
  await typeSheet(page, "(x + 1)^2");
  await shows(card(page, 1), "x^{2}+2x+1");
  const help = await page.getByRole("region", { name: "Help" }).boundingBox();
  const result = await card(page, 1).boundingBox();
  assert.ok(help && result && result.x + result.width <= help.x);
  await press(page.locator(".help-entry").first(), "spoly");
  await press(page, "Try spoly(f, g)");
  assert.match(await sheetText(page), /spoly\(/);
  await page.keyboard.press("Escape");
  await page.getByRole("searchbox").waitFor({ state: "detached" });
  assert.equal(await page.locator(":focus").innerText(), "Help");
});

test("each concept has a section, a short definition that can be typeset, and operations that exist", () => {
  const names = new Set(helpEntries().map(({ signature }) => signature.split("(")[0]));
  const concepts = GLOSSARY.flatMap((chapter) => chapter.concepts);
  for (const { term, section } of concepts) assert.match(section ?? "", /^(\d+\.\d+|Appendix D)$/, term);
  for (const { term, definition, operations } of [...concepts, ...USING]) {
    for (const [, latex] of definition.matchAll(/\$([^$]+)\$/g)) katex.renderToString(latex);
    assert.ok(definition.length <= 160, `${term} is long`);
    for (const name of operations) assert.ok(names.has(name), `${term} names ${name}`);
  }
});
