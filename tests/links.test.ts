import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { LinkError, readLink, writeLink } from "../web/links/link.ts";
import { titleOf } from "../web/sheet/state.ts";
import { DIVISION } from "./support/sheets.ts";

const SAMPLE = readFileSync(new URL("formats/link-1.txt", import.meta.url), "utf8").trim();
const STATE = { source: DIVISION, steps: { 2: 3 }, practice: [2] };
const pack = (content: string | Uint8Array) => `v1=${deflateSync(content).toString("base64url")}`;

let seed = 20;
function below(bound: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % bound;
}
const pick = <Item>(items: readonly Item[]) => items[below(items.length)];
const textOf = (pieces: readonly string[], most: number) =>
  Array.from({ length: below(most) }, () => pick(pieces)).join("");

test("a link of version 1 opens, with its options", async () => {
  const link = await readLink(`#${SAMPLE}&readonly&step=last&theme=dark`);
  assert.deepEqual(link?.state, STATE);
  assert.deepEqual(link?.settings, {
    readonly: true,
    resultsOnly: false,
    firstStep: -1,
    practice: false,
    present: false,
    theme: "dark",
  });
});

test("a link written by hand keeps its plus signs and ampersands", async () => {
  assert.equal((await readLink("#sheet=x+y%0A%23%20a&b&practice"))?.state.source, "x+y\n# a&b");
  assert.equal(await readLink("#section-2"), undefined);
});

test("a link survives a line break in it and a full stop after it", async () => {
  assert.deepEqual((await readLink(`${SAMPLE.slice(0, 40)}%0A${SAMPLE.slice(40)}).`))?.state, STATE);
});

test("any text comes back from its link", async () => {
  for (let round = 0; round < 200; round++) {
    const state = { ...STATE, source: textOf([...'xy^+ \n#&%="\\\0é𝑥', "\ud800", "&readonly"], 400) };
    assert.deepEqual((await readLink(await writeLink(state)))?.state, state);
  }
});

test("a link cut short anywhere says so, and a newer one says that", async () => {
  for (let end = 2; end < SAMPLE.length; end++)
    await assert.rejects(readLink(SAMPLE.slice(0, end)), /cut short/, `at ${end}`);
  await assert.rejects(readLink("sheet=x%E2%8"), /cut short/);
  await assert.rejects(readLink("v2=anything"), /newer version/);
});

test("a changed character never gives another sheet", async () => {
  for (let round = 0; round < 1000; round++) {
    const at = 3 + below(SAMPLE.length - 3);
    const link = await readLink(SAMPLE.slice(0, at) + pick([..."Aaz09-_.%"]) + SAMPLE.slice(at + 1)).catch(
      (error) => error,
    );
    if (!(link instanceof LinkError)) assert.deepEqual(link.state, STATE);
  }
});

test("generated fragments give a well-formed sheet, nothing, or a LinkError", async () => {
  const values = [
    '"x"',
    "1",
    "-7",
    "1e99",
    "0.5",
    "null",
    "true",
    "[]",
    '[1,"2",null]',
    '{"1":2,"__proto__":{"3":4},"5":"6"}',
  ];
  const pieces = [
    "v1=",
    "v",
    "0",
    "99999999999999999999",
    "sheet=",
    "%",
    "%C3",
    "%00",
    "&",
    "&step=",
    "=",
    "#",
    "eJw",
    "\ud800",
  ];
  for (let round = 0; round < 2000; round++) {
    const json = `{"source":${pick(['"x"', ...values])},"steps":${pick(values)},"practice":${pick(values)}}`;
    const fragment = pick([
      textOf(pieces, 8),
      pack(json),
      pack(pick(values)),
      pack(Uint8Array.from({ length: below(40) }, () => below(256))),
    ]);
    const link = await readLink(fragment).catch((error) => void assert.ok(error instanceof LinkError, fragment));
    if (!link) continue;
    assert.equal(typeof link.state.source, "string");
    assert.ok([...Object.values(link.state.steps), ...link.state.practice].every(Number.isSafeInteger), fragment);
    assert.equal(Object.getPrototypeOf(link.state.steps), Object.prototype);
  }
});

test("a small link that would inflate to 100 MB is refused", async () => {
  await assert.rejects(readLink(pack(`{"source":"${"x".repeat(100 << 20)}"}`)), /more than 16 MB/);
});

test("a sheet's title passes over its dialect line", () => {
  assert.equal(titleOf("dialect sage\n# Circles\nx^2 + y^2"), "Circles");
  assert.equal(titleOf("dialect sage\nx^2 + y^2"), "x^2 + y^2");
});
