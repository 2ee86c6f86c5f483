import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import katex from "katex";
import { book } from "../web/build/book.ts";
import { helpEntries, reference } from "../web/build/reference.ts";
import { breakable } from "../web/typeset/breakable.ts";
import type { Cell, TraceStep } from "../web/wire.ts";
import { ROOT, run } from "./support/product.ts";

const read = (file: string) => readFileSync(path.join(ROOT, file), "utf8");
const gallery = readdirSync(path.join(ROOT, "static/examples")).map((name) => [name, read(`static/examples/${name}`)]);

const inProse = (text: string) => [...text.matchAll(/\$([^$]+)\$/g)].map(([, latex]) => latex);

function formulasOf({ latex = "", input = "", details = [], value, typeset, typeset_notes = [] }: Cell): string[] {
  const sentences = [
    ...typeset_notes,
    ...(typeset?.type === "exercise" ? [typeset.question, typeset.instruction] : []),
  ];
  const steps = (value as { steps?: Partial<TraceStep>[] } | undefined)?.steps ?? [];
  const inBlocks = [...details, ...steps]
    .flatMap(({ blocks = [] }) => blocks)
    .flatMap((block) => (block.kind === "chart" ? [block, ...block.cones].flatMap(({ blocks }) => blocks) : block))
    .flatMap((block) => {
      if (block.kind === "math") return block.lines;
      if (block.kind === "table") return [block.head, ...block.rows].flat().flatMap(inProse);
      return block.kind === "prose" ? inProse(block.text) : [];
    });
  return [
    latex,
    input,
    ...sentences.flatMap(inProse),
    ...inBlocks,
    ...steps.flatMap(({ summary = "" }) => inProse(summary)),
  ];
}

/** Each statement has an answer before the page would pause it, and all the mathematics can be typeset. */
async function assertRuns(sheets: string[][]): Promise<void> {
  const problems: string[] = [];
  for (const [name, source] of sheets) {
    const { cells } = await run({ source, seconds: 10 });
    assert.ok(cells.length, `${name} is empty`);
    for (const { error } of cells) if (error) problems.push(`${name}:${error.line}: ${error.message}`);
    for (const latex of [...inProse(source), ...cells.flatMap(formulasOf)]) {
      assert.doesNotThrow(() => katex.renderToString(breakable(latex), { strict: "ignore" }), `${name}: ${latex}`);
    }
  }
  assert.deepEqual(problems, []);
}

test("every sheet of the gallery runs", () => assertRuns(gallery));

test("the gallery reaches all ten chapters, and then the projects", () => {
  const chapters = new Set(gallery.map(([, source]) => source.match(/^## ([^.]+)\./)?.[1]));
  assert.deepEqual([...chapters], ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "Appendix D"]);
});

test("every example in the help runs", () =>
  assertRuns(helpEntries().map(({ signature, example }) => [signature, example])));

test("every sheet in the README and the guides runs", () => {
  const sheets = ["README.md", "docs/guide.md", "docs/exercises.md", "docs/projects.md"].flatMap((file) =>
    [...read(file).matchAll(/^```staircase\n(.*?)^```/gms)].map(([, source]) => [file, source]),
  );
  assert.ok(sheets.length);
  return assertRuns(sheets);
});

test("docs/reference.md is that of the table of operations", () => {
  assert.ok(read("docs/reference.md") === reference(), "it is out of date: run `cargo xtask docs`");
});

test("docs/book.md is that of the operations and the gallery", () => {
  assert.ok(read("docs/book.md") === book(), "it is out of date: run `cargo xtask docs`");
});
