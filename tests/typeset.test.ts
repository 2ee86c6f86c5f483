import assert from "node:assert/strict";
import { test } from "node:test";
import { polynomialOf, runOf } from "../web/typeset/polynomials.ts";
import { factorLatex, polynomialLatex, termCount } from "../web/typeset/sum.ts";
import type { Cell } from "../web/wire.ts";
import { run } from "./support/product.ts";

async function lastCell(source: string): Promise<Cell> {
  const cell = (await run({ source })).cells.at(-1);
  assert.ok(cell && !cell.error, cell?.error?.message);
  return cell;
}

async function typeset(source: string) {
  const polynomial = polynomialOf(await lastCell(source));
  assert.ok(polynomial);
  return polynomial;
}

test("a coefficient that is a sum stays one term, and has brackets as a factor", async () => {
  const constant = await typeset("ring QQ(a)[x]\na + 1");
  assert.equal(termCount(constant), 1);
  assert.equal(polynomialLatex(constant), "a + 1");
  assert.equal(factorLatex(constant, 9), "(a + 1)");
  assert.equal(polynomialLatex(await typeset("ring QQ(a)[x]\nx - a - 1")), String.raw`x {} - \left(a + 1\right)`);
});

test("a parameter does not run into a variable whose name is a word", async () => {
  assert.equal(polynomialLatex(await typeset("ring QQ(a)[mass]\na*mass")), String.raw`a\,\mathit{mass}`);
});

test("a long number may break across lines, and a very long one is abridged", async () => {
  assert.equal(polynomialLatex(await typeset("10^30 x")), `1${"0".repeat(23)}\\allowbreak 0000000x`);
  assert.match(polynomialLatex(await typeset("10^300 x")), /^10{7}\\ldots.*\(285 more digits\).*0{8}x$/);
});

test("a short run is typeset whole, and a long one counts the terms that it leaves out", async () => {
  for (const power of [5, 14]) {
    const division = runOf(await lastCell(`divide((x + y + z + 1)^${power}, [x^2 - yz + 1, y^3 - z - 2, z^4 - x])`));
    assert.ok(division?.type === "division");
    const rests = division.steps.map(({ p }) => p);
    for (const p of rests.slice(0, -1)) assert.equal(termCount(p), p.text.split(/ [+-] /).length);
    assert.equal(
      rests.some(({ more }) => more > 0),
      power === 14,
    );
  }
});

test("a cell is abridged when any part of its formula is", async () => {
  assert.equal((await lastCell("(x + y + z + 1)^20")).abridged, true);
  assert.equal((await lastCell("factor(10^200 x + 1)")).abridged, true);
  assert.equal((await lastCell("[x, 10^200]")).abridged, true);
  assert.equal((await lastCell("10^100 x")).abridged, undefined);
});

test("the power of a product has brackets in a certificate", async () => {
  const { details } = await lastCell("radical_member(xy, <x^2, y^3>)");
  assert.ok(JSON.stringify(details).includes(String.raw`\\left(xy\\right)^{2}`));
});
